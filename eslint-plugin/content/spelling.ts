import { distance } from 'fastest-levenshtein';

const ZERO_WIDTH = /[\u200b\u2060\ufeff]/g;
const ANY_SPACE = /[\s\u200b\u2060]/g;

/** A key without zero-width spaces, and without spaces at its ends or beside its dots. */
export function withoutStraySpaces(key: string): string {
  if (key.search(ANY_SPACE) < 0) return key;
  const segments = key.replace(ZERO_WIDTH, '').split('.');
  return segments.map((segment) => segment.trim()).join('.');
}

/** Equal for keys that differ only by case or spaces. */
export function foldKey(key: string): string {
  return key.replace(ANY_SPACE, '').toLowerCase();
}

function isSwapOfNeighbours(a: string, b: string): boolean {
  let first = 0;
  while (first < a.length && a[first] === b[first]) first++;
  return a[first] === b[first + 1] && a[first + 1] === b[first] && a.slice(first + 2) === b.slice(first + 2);
}

/** The length of the longer key's segments that the other does not share at either end. */
function differingLength(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  while (left.length > 0 && left.at(-1) === right.at(-1)) {
    left.pop();
    right.pop();
  }
  const first = left.findIndex((segment, index) => segment !== right[index]);
  const shared = first < 0 ? left.length : first;
  return Math.max(left.slice(shared).join('.').length, right.slice(shared).join('.').length);
}

const MOST_SLIPS = 3;

/** A long shared prefix must not make two short words look alike, so only the differing part counts. */
function slipsAllowed(length: number): number {
  if (length < 3) return 0;
  if (length < 6) return 1;
  return length < 12 ? 2 : MOST_SLIPS;
}

/** How many slips of the hand turn `meant` into `written`; undefined when it is no plausible typo. */
export function typoDistance(written: string, meant: string): number | undefined {
  if (Math.abs(written.length - meant.length) > MOST_SLIPS) return undefined;
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  const edits = distance(a, b);
  if (edits === 0) return 0;
  // `item3` is not a misspelt `item1`.
  if (edits > MOST_SLIPS || a.replace(/\d+/g, '0') === b.replace(/\d+/g, '0')) return undefined;
  const slips = edits === 2 && isSwapOfNeighbours(a, b) ? 1 : edits;
  return slips <= slipsAllowed(differingLength(a, b)) ? slips : undefined;
}
