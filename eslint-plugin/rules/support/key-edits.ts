import type { Blame } from '../../template/evaluate/values.js';
import type { Edit } from '../../text/range.js';
import type { Suggestion } from './create-rule.js';

/** Text that means the same in any attribute or string literal. */
export const PLAIN_TEXT = /^[\p{L}\p{N} _.\-/:]*$/u;

/**
 * Turns the value `from` into `to`, if the blamed text spells the part in which they differ. A wrapper may add
 * the rest, as in `${page}.${textKey}`.
 */
export function respell(
  text: string,
  { place, isLiteral }: Blame,
  from: string,
  to: string,
): Edit | undefined {
  const written = text.slice(place.start, place.end);
  if (!isLiteral || written === '') return undefined;
  const index = from.lastIndexOf(written);
  if (index < 0) return undefined;
  const [before, after] = [from.slice(0, index), from.slice(index + written.length)];
  const middle = to.slice(before.length, to.length - after.length);
  const fits = to.startsWith(before) && to.endsWith(after) && middle !== '' && PLAIN_TEXT.test(middle);
  return fits ? { start: place.start, end: place.end, text: middle } : undefined;
}

/** A suggestion for each of `others` that the key can be turned into where it is blamed. */
export function keySuggestions(
  text: string,
  blame: Blame,
  key: string,
  others: string[],
): Suggestion<'useKey'>[] {
  return others.flatMap((other) => {
    const fix = respell(text, blame, key, other);
    return fix ? { messageId: 'useKey' as const, data: { key: other }, fix } : [];
  });
}

/** Adds text at an offset in a tag, unless its quotes would end the string that holds an Angular template. */
export function insertInTag(text: string, offset: number, added: string): Edit | undefined {
  const lineSoFar = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const isInDoubleQuotes = /\btemplate:\s*"(?:[^"\\]|\\.)*$/.test(lineSoFar);
  return isInDoubleQuotes ? undefined : { start: offset, end: offset, text: added };
}
