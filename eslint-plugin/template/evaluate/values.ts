/** What an expression may be, as far as the source tells. */
import type { Place, Range } from '../../text/range.js';
import type { Call, FunctionExpression, Instance, Markup, Primitive, SourceModule } from '../tree.js';
import type { Condition } from './conditions.js';
import type { Evaluator } from './evaluator.js';
import type { Frame } from './frame.js';
import type { LoopRun } from './identity.js';

/** Where the author can mend a value: the outermost prop or argument that it came through. */
export interface Blame {
  place: Place;
  /** `place` is the inside of a literal. */
  isLiteral?: boolean;
  /** The prop's name, and the whole attribute. */
  prop?: string;
  attribute?: Range;
  /** The prop was not given, and `place` is the tag that lacks it. */
  isAbsent?: boolean;
}

interface Traced {
  blame?: Blame | undefined;
}

interface Identified extends Traced {
  id: string;
}

export interface Known extends Traced {
  kind: 'known';
  value: Primitive;
  /** The literal that spells all of it. */
  origin?: Place | undefined;
  /** What an unknown that is made from it depends on. */
  loops?: readonly LoopRun[] | undefined;
}

export interface Unknown extends Identified {
  kind: 'unknown';
  loops: readonly LoopRun[];
  /** It may differ each time it is read, as a call's result may. */
  isVolatile: boolean;
  /** It stems from a parameter of a function that nothing was seen to call. */
  isFromCaller: boolean;
  /** A global, or an export of a module that is not part of the site. `name` may be dotted. */
  external?: { from: string | undefined; name: string };
  /** It is a prop that a spread may well give, so its default is no better a guess. */
  isSpread?: boolean;
  /** It is the left side of a `&&` that failed. */
  isFalsy?: boolean;
  /** Whatever the evaluator's host attaches to a call's result. */
  note?: unknown;
}

/** A string with holes. */
export interface Pattern extends Traced {
  kind: 'pattern';
  parts: (string | Unknown)[];
}

export interface Option {
  when: Condition;
  value: Value;
}

/** The options exclude each other. With none, the code throws. */
export interface Choice extends Traced {
  kind: 'choice';
  options: Option[];
}

export interface Item extends Option {
  /** Not empty where the item stands for any number of items. */
  loops: readonly LoopRun[];
}

export interface List extends Identified {
  kind: 'list';
  items: Item[];
  /** Sorted in an order that is not known. */
  isShuffled?: boolean;
}

export interface Fields extends Identified {
  kind: 'fields';
  fields: Map<string, Value>;
  /** Stands for further fields that are not known. */
  rest?: Unknown | undefined;
  /** The file of the literal, whose code may assign some of the fields. */
  writer?: SourceModule | undefined;
  /** For props: the tag that would have to give a missing one. */
  tag?: Place | undefined;
  /** Where the literal writes the name of each field that holds a text. */
  keyPlaces?: Map<string, Place>;
  /** What calling it does, for a function that has fields too. */
  callable?: Value;
}

interface Code extends Identified {
  frame: Frame;
  /** A module's top level made it. */
  isTopLevel?: boolean;
}

export interface Closure extends Code {
  kind: 'closure';
  node: FunctionExpression;
  /** A package's function wraps it, and gives it props of its own. */
  isWrapped?: boolean;
  statics?: Map<string, Value>;
}

export interface Invocation {
  evaluator: Evaluator;
  args: Value[];
  node: Call;
  frame: Frame;
}

/** A function, or a component, that the linter itself supplies. */
export interface Native extends Identified {
  kind: 'native';
  call(invocation: Invocation): Value;
  note?: unknown;
}

/** Stands for an import until it is needed, so that a table of routes does not depend on every page. */
export interface Lazy extends Identified {
  kind: 'lazy';
  load(evaluator: Evaluator): Value;
}

export interface MarkupValue extends Code {
  kind: 'markup';
  node: Markup;
  /** The further props that its elements are given. */
  added?: Value[];
}

export type Value =
  | Known
  | Unknown
  | Pattern
  | Choice
  | List
  | Fields
  | Closure
  | Native
  | Lazy
  | MarkupValue
  | (Identified &
      (
        | { kind: 'instance'; node: Instance; frame: Frame; writers: SourceModule[] }
        /** A ref, a computed value or a signal. */
        | { kind: 'box'; value: Value }
        | { kind: 'namespace'; module: SourceModule }
      ));
