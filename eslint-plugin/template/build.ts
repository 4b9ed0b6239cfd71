/** Short ways to make common expressions. */
import type { Range } from '../text/range.js';
import type { Block, Call, Expression, Literal, Markup, Primitive, TemplateNode, Variable } from './tree.js';

export function literal(value: Primitive, { start, end }: Range): Literal {
  return { kind: 'literal', value, start, end };
}

export function unknown({ start, end }: Range, inner: Expression[] = []): Expression {
  return { kind: 'unknown', inner, start, end };
}

export function read(variable: Variable, { start, end }: Range): Expression {
  return { kind: 'variable', variable, start, end };
}

export function global(name: string, { start, end }: Range): Expression {
  return { kind: 'global', name, start, end };
}

export function member(object: Expression, name: string | number, range: Range = object): Expression {
  return { kind: 'member', object, property: literal(name, range), start: range.start, end: range.end };
}

export function call(callee: Expression, args: Call['args'], { start, end }: Range = callee): Call {
  return { kind: 'call', callee, args, isNew: false, start, end };
}

export function unary(operator: string, operand: Expression, { start, end }: Range = operand): Expression {
  return { kind: 'unary', operator, operand, start, end };
}

export function binary(
  operator: string,
  left: Expression,
  right: Expression,
  range: Range = right,
): Expression {
  return { kind: 'binary', operator, left, right, start: range.start, end: range.end };
}

export function conditional(
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
  { start, end }: Range = test,
): Expression {
  return { kind: 'conditional', test, whenTrue, whenFalse, start, end };
}

export function withDefault(value: Expression, fallback: Expression | undefined): Expression {
  return fallback ? { kind: 'default', value, fallback, start: value.start, end: value.end } : value;
}

export function object(fields: Iterable<[string, Expression]>, range: Range): Expression {
  const entries = Array.from(fields, ([name, value]) => ({
    kind: 'property' as const,
    key: literal(name, value),
    value,
  }));
  return { kind: 'object', entries, start: range.start, end: range.end };
}

export function markup(nodes: TemplateNode[], { start, end }: Range): Markup {
  return { kind: 'markup', nodes, start, end };
}

export function block(steps: Block['steps'], { start, end }: Range): Block {
  return { kind: 'block', steps, start, end };
}

export function effect(expression: Expression): Block['steps'][number] {
  return { expression, returns: false };
}

export function result(expression: Expression): Block['steps'][number] {
  return { expression, returns: true };
}

/** A list that grew by `push` has room for 17 items. Most hold one or two, and a site keeps them all. */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.slice();
}

/** Whitespace is dropped: no rule can tell it from nothing. */
export function text(content: string): TemplateNode[] {
  return content.trim() === '' ? [] : [{ kind: 'text', text: content }];
}

export function output(value: Expression): TemplateNode {
  return { kind: 'output', value };
}

export function when(
  test: Expression,
  children: TemplateNode[],
  otherwise: TemplateNode[] = [],
): TemplateNode {
  return {
    kind: 'branch',
    arms: [
      { test, children },
      { test: undefined, children: otherwise },
    ],
  };
}
