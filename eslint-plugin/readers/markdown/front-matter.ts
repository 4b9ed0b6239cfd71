import { loadAll } from 'js-yaml';
import * as build from '../../template/build.js';
import type { Expression, Primitive } from '../../template/tree.js';
import type { Range } from '../../text/range.js';

const FENCED = /^---[ \t]*\r?\n((?:[^]*?\n)?)---[ \t]*(?=\r?\n|$)/;
/** Aliases can make a short text stand for any number of values. */
const MAX_VALUES = 10_000;

function toExpression(data: unknown, range: Range, budget: { left: number }): Expression {
  if (--budget.left < 0) return build.unknown(range);
  const read = (item: unknown): Expression => toExpression(item, range, budget);
  if (Array.isArray(data)) return { kind: 'array', items: data.map(read), ...range };
  if (typeof data !== 'object' || data === null) return build.literal(data as Primitive, range);
  return build.object(
    Object.entries(data).map(([name, value]) => [name, read(value)]),
    range,
  );
}

/** The front matter's value, and the offset at which the Markdown starts. */
export function readFrontMatter(text: string): { value: Expression; end: number } {
  const [fenced = '', source = ''] = FENCED.exec(text) ?? [];
  // Empty, since a value here has no place of its own that an edit could change.
  const range = { start: 0, end: 0 };
  try {
    const [data] = source.trim() === '' ? [] : loadAll(source);
    return { value: toExpression(data ?? {}, range, { left: MAX_VALUES }), end: fenced.length };
  } catch {
    // Other tools allow other things in front matter.
    return { value: build.unknown(range), end: fenced.length };
  }
}
