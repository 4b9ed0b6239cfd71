import type { Dialect } from './dialect.js';

export type Options = Readonly<Record<string, unknown>>;

export interface OptionSpec {
  /** Ends the sentence "It must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

/** A directive that the user declares to babel-plugin-transform-jsx-directives. */
export interface CustomDirective {
  name: string;
  type: 'attribute' | 'element';
}

/** What the build does to a file's JSX. */
export interface Features {
  dialects: readonly Dialect[];
  custom?: readonly CustomDirective[];
  litsx?: boolean;
  /** Whether further LitSX transforms prepare component tags and listeners for the template plugin. */
  litsxPreset?: boolean;
  dataBinding?: boolean;
  liveEdit?: boolean;
}

/** One build plugin. */
export interface Compiler {
  name: string;
  /** Further packages that are, or bring along, the same compiler. */
  aliases?: readonly string[];
  options: Readonly<Record<string, OptionSpec>>;
  /** Whether `options` is the whole list, so that another name is a mistake. */
  closed?: boolean;
  /** Gets only the options that passed their checks. */
  features(options: Options): Partial<Features>;
}

export function textOption(pattern: RegExp, expected: string): OptionSpec {
  return { expected, accepts: (value) => typeof value === 'string' && pattern.test(value) };
}

export const BOOLEAN_OPTION: OptionSpec = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
