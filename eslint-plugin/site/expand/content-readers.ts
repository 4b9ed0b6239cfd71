/** Finds a site's own text functions: those that read the content which the build injects. */
import type { Closure } from '../../template/evaluate/values.js';
import type { Expression, FunctionExpression, Spread } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import type { Shape } from './text-calls.js';

export const CONTENT_GLOBAL = '__DCS_CONTENT__';

const shapes = new WeakMap<FunctionExpression, Shape | undefined>();

function readsContent(node: FunctionExpression): boolean {
  const parts = new Set<Expression | Spread>([node.body]);
  for (const part of parts) {
    if (
      (part.kind === 'global' && part.name === CONTENT_GLOBAL) ||
      (part.kind === 'literal' && part.value === CONTENT_GLOBAL)
    )
      return true;
    // A function that only calls a text function is a helper, and is followed like any other.
    if (part.kind === 'function' && shapeOf(part)) continue;
    for (const inner of partsOf(part)) parts.add(inner);
    if (part.kind === 'variable' && part.variable.init && part.variable.init !== node)
      parts.add(part.variable.init);
  }
  return false;
}

function shapeByNames({ parameters }: FunctionExpression): Shape | undefined {
  const position = (name: RegExp): number | undefined => {
    const index = parameters.findIndex((parameter) => name.test(parameter.name));
    return index < 0 ? undefined : index;
  };
  const key = position(/key/i);
  if (key === undefined) return parameters.length === 3 ? { page: 0, key: 1, fallback: 2 } : undefined;
  const page = position(/page|slug/i) ?? (key === 1 && parameters.length === 3 ? 0 : undefined);
  return { key, page, fallback: position(/fallback|default/i) ?? Math.max(key, page ?? 0) + 1 };
}

function shapeOf(node: FunctionExpression): Shape | undefined {
  if (!shapes.has(node)) {
    shapes.set(node, undefined);
    const shape = shapeByNames(node);
    if (shape && readsContent(node)) shapes.set(node, shape);
  }
  return shapes.get(node);
}

export function contentReaderShape({ node, frame }: Closure): Shape | undefined {
  if (!shapes.has(node) && !frame.module.text.includes(CONTENT_GLOBAL)) shapes.set(node, undefined);
  return shapeOf(node);
}
