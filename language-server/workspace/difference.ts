/** Compares two versions of a text. */
import type { Edit, Range } from '../../eslint-plugin/text/range.js';

/** A position cannot lie inside a CRLF or a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(offset - 1, offset + 1));
}

/** The one shortest edit that turns `before` into `after`. */
export function differenceOf(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  if (splitsPair(before, start)) start--;
  let shared = 0;
  while (shared < shorter - start && before.at(-1 - shared) === after.at(-1 - shared)) shared++;
  if (shared > 0 && splitsPair(before, before.length - shared)) shared--;
  return { start, end: before.length - shared, text: after.slice(start, after.length - shared) };
}

/** Where a range is after an edit. Undefined if one of its ends was replaced. */
export function rangeAfter({ start, end }: Range, edit: Edit): Range | undefined {
  const growth = edit.text.length - (edit.end - edit.start);
  if (end <= edit.start) return { start, end };
  if (start >= edit.end) return { start: start + growth, end: end + growth };
  return start <= edit.start && end >= edit.end ? { start, end: end + growth } : undefined;
}

/** The edit that undoes one. */
export function inverseOf(edit: Edit, before: string): Edit {
  return { start: edit.start, end: edit.start + edit.text.length, text: before.slice(edit.start, edit.end) };
}
