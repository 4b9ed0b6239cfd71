import { EVENT_ID, parseEvents } from 'js-yaml';
import type { Comment } from '../template/tree.js';
import type { Range } from '../text/range.js';

function scalarRanges(text: string): Range[] {
  try {
    return parseEvents(text, {}).flatMap((event) =>
      event.type === EVENT_ID.SCALAR ? { start: event.valueStart, end: event.valueEnd } : [],
    );
  } catch {
    return [];
  }
}

/** The comments that speak to ESLint. The same words inside a text are text. */
export function yamlComments(text: string): Comment[] {
  const found = [...text.matchAll(/(?<!\S)#([ \t]*eslint[^\r\n]*)/g)];
  const scalars = found.length > 0 ? scalarRanges(text) : [];
  return found
    .filter(({ index }) => !scalars.some(({ start, end }) => start <= index && index < end))
    .map(({ index, 0: whole, 1: words = '' }) => ({
      text: words,
      isBlock: true,
      start: index,
      end: index + whole.length,
    }));
}
