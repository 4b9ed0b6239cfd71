import type { Blame } from '../../template/evaluate/values.js';
import type { Edit } from '../../text/range.js';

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
  const index = written === '' || !isLiteral ? -1 : from.lastIndexOf(written);
  if (index < 0) return undefined;
  const [before, after] = [from.slice(0, index), from.slice(index + written.length)];
  const middle = to.slice(before.length, to.length - after.length);
  const fits = to.startsWith(before) && to.endsWith(after) && middle !== '' && PLAIN_TEXT.test(middle);
  return fits ? { start: place.start, end: place.end, text: middle } : undefined;
}
