import { NO_LOOPS, type LoopRun } from '../../template/evaluate/identity.js';
import { derived } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import { escapePattern } from '../../text/escape-pattern.js';

/** A text key or a section id, known in whole, in part, or not at all. */
export interface Key {
  /** With `*` for each hole. */
  text: string;
  isExact: boolean;
  /** The known pieces around the holes. */
  pieces: string[];
  /** Equal for two keys that are surely equal. Undefined where that cannot be told. */
  identity: string | undefined;
  /** The loops that it varies with. */
  loops: readonly LoopRun[];
  /** A hole is filled by a caller that the site does not have. */
  isFromCaller: boolean;
}

function exactKey(text: string): Key {
  return { text, isExact: true, pieces: [text], identity: text, loops: NO_LOOPS, isFromCaller: false };
}

/** Takes one option of a value. A valueless attribute, which is `true` in JSX, is the empty key. */
export function keyOf(value: Value): Key {
  if (value.kind === 'known') return exactKey(value.value === true ? '' : String(value.value));
  const parts = value.kind === 'pattern' ? value.parts : [derived('', [value])];
  const pieces = [''];
  for (const part of parts) {
    if (typeof part === 'string') pieces[pieces.length - 1] += part;
    else if (pieces.length === 1 || pieces.at(-1) !== '') pieces.push('');
  }
  const { loops, isVolatile, isFromCaller } = derived('', [value]);
  const isComparable = !isVolatile && pieces.some(Boolean);
  const identity = isComparable
    ? parts.map((part) => (typeof part === 'string' ? part : `\0${part.id}\0`)).join('')
    : undefined;
  return { text: pieces.join('*'), isExact: false, pieces, identity, loops, isFromCaller };
}

/** Frameworks leave out an attribute with such a value. */
export function isAbsent(value: Value): boolean {
  return value.kind === 'known'
    ? value.value == null || value.value === false
    : value.kind === 'unknown' && value.isFalsy === true;
}

/** Whether enough of it is known to look for. A wrapper's `${prefix}.title` is checked where it is used. */
export function isCheckable({ isExact, isFromCaller, pieces }: Key): boolean {
  return isExact || (!isFromCaller && pieces.some((piece) => /[^.]/.test(piece)));
}

export function patternOf({ pieces }: Key): RegExp {
  const escaped = pieces.map(escapePattern);
  // Each hole but the last takes the least that it can, for good, so that matching never backtracks far.
  const middle = escaped.slice(1, -1).map((piece, index) => `(?=(.*?${piece}))\\${index + 1}`);
  return new RegExp(
    pieces.length === 1 ? `^${escaped[0]}$` : `^${escaped[0]}${middle.join('')}.*${escaped.at(-1)}$`,
    's',
  );
}
