import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { MAX_DEPTH } from '../limits.js';

export interface ParseFailure {
  reason: string;
  position: number;
}

const OFFSET_FIELDS = [
  'start',
  'valueStart',
  'valueEnd',
  'anchorStart',
  'anchorEnd',
  'tagStart',
  'tagEnd',
] as const;
const LONE_CLOSER = /^ *(?=[\]}][\]}, ]*(?:#|$))/gm;

function parseStrictly(text: string): Event[] | ParseFailure {
  try {
    // The parser also counts the innermost scalar, and a key that it tries on the way.
    return parseEvents(text, { maxDepth: MAX_DEPTH + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) return { reason: String(error), position: 0 };
    return { reason: error.reason, position: Math.min(error.mark?.position ?? 0, text.length) };
  }
}

function countBelow(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Parses a copy with each lone closing bracket one column further in, and gives the original's offsets. */
function parseWithClosersIndented(text: string): Event[] | ParseFailure {
  const added: number[] = [];
  const indented = text.replace(LONE_CLOSER, (indentation, offset: number) => {
    added.push(offset + added.length);
    return ` ${indentation}`;
  });
  const original = (offset: number): number => offset - countBelow(added, offset);
  const parsed = parseStrictly(indented);
  if (!Array.isArray(parsed)) return { ...parsed, position: original(parsed.position) };
  for (const event of parsed as Partial<Record<(typeof OFFSET_FIELDS)[number], number>>[]) {
    for (const field of OFFSET_FIELDS) {
      if (event[field] !== undefined) event[field] = original(event[field]);
    }
  }
  return parsed;
}

/**
 * The parser's events, or its complaint. People close a `[` or `{` in the column of its key, as in JSON.
 * js-yaml 4 and PyYAML accept that, so this does too, although js-yaml 5 does not.
 */
export function parse(text: string): Event[] | ParseFailure {
  const parsed = parseStrictly(text);
  if (Array.isArray(parsed) || parsed.reason !== 'deficient indentation') return parsed;
  return /[\]}]/.test(text.charAt(parsed.position)) ? parseWithClosersIndented(text) : parsed;
}
