/** The neutral tree: what every reader makes of its syntax. Names are resolved, and types are gone. */
import type { Range } from '../text/range.js';

export type Primitive = string | number | boolean | null | undefined;

/** The identity of a module's top level or of one function. Each run of it has its own variables. */
export interface Scope {
  readonly parent: Scope | undefined;
}

export interface Variable {
  name: string;
  scope: Scope;
  /** Absent for a parameter. */
  init: Expression | undefined;
  /** Assigned or mutated where the reader cannot follow, so `init` is not always its value. */
  changes: boolean;
  /** What `Card.Header = …` adds to a function. */
  statics?: Map<string, Expression>;
}

/** A string's range leaves out its quotes. */
export interface Literal extends Range {
  kind: 'literal';
  value: Primitive;
}

export interface Spread extends Range {
  kind: 'spread';
  value: Expression;
}

export interface Property {
  kind: 'property';
  key: Expression;
  value: Expression;
}

export interface Call extends Range {
  kind: 'call';
  callee: Expression;
  args: (Expression | Spread)[];
  isNew: boolean;
}

/** A component takes its props and then its slots. */
export interface FunctionExpression extends Range {
  kind: 'function';
  name: string;
  scope: Scope;
  parameters: Variable[];
  rest?: Variable;
  body: Expression;
  /** Attributes that no prop takes land on the root element, as in Vue. */
  inheritsAttributes?: boolean;
  /** The CSS selector by which templates use it, as in Angular. */
  selector?: string;
  /** Gives attributes for each element that its selector matches, instead of markup. */
  isDirective?: boolean;
}

/** Statements. The first step that `returns` a value ends the block. */
export interface Block extends Range {
  kind: 'block';
  steps: { expression: Expression; returns: boolean }[];
}

/** `this` in a class or an options object. Fields may read each other in any order. */
export interface Instance extends Range {
  kind: 'instance';
  fields: Map<string, Variable>;
  /** Where other names are looked up. */
  base?: Expression;
  /** A file whose handlers may assign the fields too. */
  templateFile?: string;
}

export interface Markup extends Range {
  kind: 'markup';
  nodes: TemplateNode[];
}

/** `name` is `*` for the whole module. */
export interface Import extends Range {
  kind: 'import';
  specifier: string;
  name: string;
}

export type Expression =
  | Literal
  | Call
  | FunctionExpression
  | Block
  | Instance
  | Markup
  | Import
  | (Range &
      (
        | { kind: 'template'; parts: Expression[] }
        | { kind: 'variable'; variable: Variable }
        | { kind: 'global'; name: string }
        | { kind: 'member'; object: Expression; property: Expression }
        | { kind: 'array'; items: (Expression | Spread)[] }
        | { kind: 'object'; entries: (Property | Spread)[] }
        | { kind: 'rest'; object: Expression; without: string[] }
        /** `fallback` where `value` is undefined. */
        | { kind: 'default'; value: Expression; fallback: Expression }
        | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
        | { kind: 'binary'; operator: string; left: Expression; right: Expression }
        /** `box` and `unbox` wrap and unwrap a ref or a signal. */
        | { kind: 'unary'; operator: string; operand: Expression }
        /** Beyond the evaluator. `inner` is still searched for text calls and markup. */
        | { kind: 'unknown'; inner: Expression[] }
      ));

export interface Attribute extends Range {
  kind: 'attribute';
  name: string;
  value: Expression;
}

/** How an element meets a component: how it is found, and how props and children reach it. */
export type Convention = 'jsx' | 'vue' | 'astro' | 'angular' | 'html';

export interface SlotContent {
  name: Expression;
  /** Takes the slot's props. */
  content: FunctionExpression;
}

export interface Element extends Range {
  kind: 'element';
  convention: Convention;
  tag: string;
  tagRange: Range;
  /** What the tag stands for, unless it is a plain element. */
  component: Expression | undefined;
  attributes: (Attribute | Spread)[];
  /** Where the last written attribute ends, in a syntax whose reader leaves some out. */
  attributesEnd?: number | undefined;
  children: TemplateNode[];
  slots?: SlotContent[];
}

export interface Arm {
  /** Absent in the last arm of a chain that has an else. */
  test: Expression | undefined;
  children: TemplateNode[];
}

export interface Loop {
  kind: 'loop';
  source: Expression;
  /** Takes the item, its key, its index and the count. */
  body: FunctionExpression;
}

export interface Slot {
  kind: 'slot';
  slots: Expression;
  name: Expression;
  props: Expression | undefined;
  fallback: TemplateNode[];
  /** Takes the caller's children that match `selector`, or else those that match none of `others`. */
  projection?: { selector: string | undefined; others: string[] };
}

export type TemplateNode =
  | Element
  | Loop
  | Slot
  | { kind: 'text'; text: string }
  | { kind: 'output'; value: Expression }
  | { kind: 'branch'; arms: Arm[] }
  /** Markup that no reader takes. */
  | (Range & { kind: 'opaque'; reason: string });

export interface Comment extends Range {
  text: string;
  isBlock: boolean;
}

export interface SourceError extends Range {
  message: string;
}

export interface SourceModule {
  file: string;
  text: string;
  scope: Scope;
  body: Expression;
  /** A template file's component is its `default`. */
  exports: Map<string, Expression>;
  /** Specifiers of `export * from`. */
  reexports: string[];
  /** Every specifier that the file loads. */
  imports: string[];
  /** Property names that the file assigns or mutates somewhere. */
  writtenProperties: Set<string>;
  comments: Comment[];
  /** With an error, the rest is empty. */
  error: SourceError | undefined;
  /** A server-side template language decides what is shown, so nothing is known to be shown together. */
  hasForeignLogic?: boolean;
  /** The file has no fault, but what it holds is not known. */
  isUnread: boolean;
}

/** The export that holds a Markdown file's front matter. */
export const FRONT_MATTER = '$frontmatter';

/** A global that readers call with a directive and its inputs, for the attributes that it adds. */
export const HOST_ATTRIBUTES = '#hostAttributes';
