/** What a directive does, however a dialect spells it. */
export type Role =
  | 'if'
  | 'elseIf'
  | 'else'
  | 'for'
  | 'switch'
  | 'case'
  | 'default'
  | 'params'
  | 'show'
  | 'hide'
  | 'hidden'
  | 'classes'
  | 'classToggle'
  | 'styleProperty'
  | 'statePath'
  | 'hookPath'
  | 'stateKey'
  | 'dynamicProp'
  | 'dynamicEvent'
  | 'memo'
  | 'slot';

export interface DirectiveSpec {
  role: Role;
  /** In full, prefix included. */
  name: string;
  /** `code` needs braces and `text` needs quotes; `some` takes either, and `any` may also go without. */
  value: 'code' | 'text' | 'some' | 'none' | 'any';
  /** Whether the name only starts the attribute's name, as `$class-` does. */
  takesSuffix?: boolean;
  /** Whether a second one on an element works. */
  repeats?: boolean;
}

/** A way in which one compiler departs from what its directives seem to say. */
export type Quirk =
  | 'hoistsLoopCondition'
  | 'rejectsStringStyle'
  | 'dropsMiscasedStyle'
  | 'rejectsBareClassName'
  | 'resetsOwnDisplay'
  | 'mutatesStyle'
  | 'buildsWithBabel6'
  | 'crashesOnSpread'
  | 'claimsLongerNames'
  | 'needsTrueForClass'
  | 'needsMemberLiterals';

export interface Dialect {
  /** The package that compiles it. */
  compiler: string;
  /** What every name starts with, separator included. */
  prefix: string;
  directives: readonly DirectiveSpec[];
  /** Names that another major version knows, and that version. */
  retired?: { names: readonly string[]; version: number };
  /** With for and if on one element. */
  loopOutsideIf: boolean;
  /** Whether only an element breaks a chain. */
  looseChain: boolean;
  /** `array` calls `map` on the source. `any` also takes objects, and a source with no names before it. */
  loopsOver: 'array' | 'any';
  /** The object on which `useState` may be called. */
  hookOwner?: string;
  quirks: readonly Quirk[];
}

export function specNamed(dialect: Dialect, name: string): DirectiveSpec | undefined {
  if (!name.startsWith(dialect.prefix)) return undefined;
  return dialect.directives.find((spec) =>
    spec.takesSuffix ? name.startsWith(spec.name) : name === spec.name,
  );
}

export function nameFor(dialect: Dialect, role: Role): string | undefined {
  return dialect.directives.find((spec) => spec.role === role)?.name;
}

export function withPrefix(prefix: string, specs: readonly DirectiveSpec[]): DirectiveSpec[] {
  return specs.map((spec) => ({ ...spec, name: prefix + spec.name }));
}
