import type { ControlFlow } from '../compilers/control-flow.js';
import * as build from '../template/build.js';
import type {
  Block,
  Comment,
  Expression,
  FunctionExpression,
  Scope,
  SourceError,
  SourceModule,
  Variable,
} from '../template/tree.js';
import { rangeOf, type Range } from '../text/range.js';

/** Ends the reading of a file that does not parse. */
export class UnreadableSource extends Error {
  constructor(readonly error: SourceError) {
    super(error.message);
  }
}

/** What a name that no block declares means in a template. */
export type Fallback = (name: string, range: Range) => Expression;

interface Names {
  variables: Map<string, Variable>;
  parent: Names | undefined;
}

/** The state of reading one file: the names in reach, and what the module has gathered so far. */
export class ModuleBuilder {
  readonly moduleScope: Scope = { parent: undefined };
  readonly exports = new Map<string, Expression>();
  readonly reexports: string[] = [];
  readonly imports = new Set<string>();
  readonly writtenProperties = new Set<string>();
  readonly comments: Comment[] = [];
  /** Variables that some code has read so far. A later assignment makes their value depend on time. */
  readonly readVariables = new Set<Variable>();

  scope: Scope = this.moduleScope;
  /** The tests of the `if` statements around the current one; undefined inside a loop. */
  guards: Expression[] | undefined = [];
  /** Turns the current parser's offsets into the file's. */
  toOffset: (parserOffset: number) => number = (offset) => offset;
  fallback: Fallback = build.global;
  /** In a Vue template, a ref stands for its value. */
  unboxes = false;
  /** Astro's slots, where JSX is Astro's. */
  astroSlots: Expression | undefined;
  private names: Names = { variables: new Map(), parent: undefined };
  private isUnread = false;

  constructor(
    readonly file: string,
    readonly text: string,
    readonly controlFlows: readonly ControlFlow[] = [],
  ) {}

  range(node: Range): Range {
    return { start: this.toOffset(node.start), end: this.toOffset(node.end) };
  }

  get wholeFile(): Range {
    return { start: 0, end: this.text.length };
  }

  /** A variable that no name reaches. */
  temporary(init?: Expression, name = ''): Variable {
    return { name, scope: this.scope, init, changes: false };
  }

  /** The current block's variable of that name, made if need be. */
  declare(name: string, init?: Expression): Variable {
    let variable = this.names.variables.get(name);
    if (!variable) this.names.variables.set(name, (variable = this.temporary(undefined, name)));
    if (init) variable.init = init;
    return variable;
  }

  find(name: string): Variable | undefined {
    for (let names: Names | undefined = this.names; names; names = names.parent) {
      const variable = names.variables.get(name);
      if (variable) return variable;
    }
    return undefined;
  }

  resolve(name: string, range: Range): Expression {
    const variable = this.find(name);
    if (variable) this.readVariables.add(variable);
    const value = variable ? build.read(variable, range) : this.fallback(name, range);
    return this.unboxes ? build.unary('unbox', value) : value;
  }

  importOf(specifier: string, name: string, { start, end }: Range): Expression {
    this.imports.add(specifier);
    return { kind: 'import', specifier, name, start, end };
  }

  /** `isolated` hides every outer name, as a template does that sees only its component's fields. */
  inBlock<Result>(work: () => Result, { isolated = false } = {}): Result {
    return this.with({ names: { variables: new Map(), parent: isolated ? undefined : this.names } }, work);
  }

  /** `body` gets the parameters, which have no names until it binds them. */
  inFunction(
    range: Range,
    parameterCount: number,
    body: (parameters: Variable[]) => Expression,
    name = '',
  ): FunctionExpression {
    const scope: Scope = { parent: this.scope };
    return this.with({ scope, guards: [], names: { variables: new Map(), parent: this.names } }, () => {
      const parameters = Array.from({ length: parameterCount }, () => this.temporary());
      return { kind: 'function', name, scope, parameters, body: body(parameters), ...rangeOf(range) };
    });
  }

  /** Changes part of the state for the time of `work`. */
  with<Result>(changes: Partial<State>, work: () => Result): Result {
    const { scope, guards, toOffset, fallback, unboxes, astroSlots, names } = this;
    Object.assign(this, changes);
    try {
      return work();
    } finally {
      this.scope = scope;
      this.guards = guards;
      this.toOffset = toOffset;
      this.fallback = fallback;
      this.unboxes = unboxes;
      this.astroSlots = astroSlots;
      this.names = names;
    }
  }

  finish(steps: Block['steps'], error?: SourceError): SourceModule {
    // Exports are evaluated with the body, so that one that nothing imports is still checked.
    const exported = Array.from(this.exports.values(), build.effect);
    return {
      file: this.file,
      text: this.text,
      scope: this.moduleScope,
      body: build.block([...steps, ...exported], this.wholeFile),
      exports: this.exports,
      reexports: this.reexports,
      imports: [...this.imports],
      writtenProperties: this.writtenProperties,
      comments: this.comments.sort((a, b) => a.start - b.start),
      error,
      isUnread: this.isUnread,
    };
  }

  /** Stands a component that is not known in for a file that is sound, but that no parser here takes. */
  leaveUnread(reason: string): Block['steps'] {
    const { wholeFile } = this;
    this.isUnread = true;
    const markup = build.markup([{ kind: 'opaque', reason, ...wholeFile }], wholeFile);
    this.exportValue(
      'default',
      this.inFunction(wholeFile, 0, () => markup),
    );
    return [];
  }

  /** Exports through a variable, so that every importer gets the same value. */
  exportValue(name: string, value: Expression): void {
    const variable: Variable = { name, scope: this.moduleScope, init: value, changes: false };
    this.exports.set(name, build.read(variable, value));
  }
}

type State = Pick<ModuleBuilder, 'scope' | 'guards' | 'toOffset' | 'fallback' | 'unboxes' | 'astroSlots'> & {
  names: Names;
};
