/** Past one of these, a source file gets one finding instead of being checked. */
import type { SourceError } from '../template/tree.js';

export const MAX_FILE_CHARACTERS = 5_000_000;
/** Names, literals and operators in one script. The parser's memory grows with these. */
export const MAX_TOKENS = 1_000_000;
/** Elements, comments and interpolations in one file. */
export const MAX_NODES = 100_000;
/** Line ends and marks such as `*` and `[` in Markdown that holds markup. Each may become a token. */
export const MAX_MARKDOWN_MARKS = 300_000;
/** Brackets, elements, template literals, and links such as `else if` and `=>` that hold all that follows. */
export const MAX_NESTING = 500;
/** Operators, members and calls in one expression. */
export const MAX_OPERATORS = 2_000;

function pastLimit(cause: string, offset: number): SourceError {
  const message = `${cause}. Split it up, or have annolint ignore the file.`;
  return { message, start: offset, end: offset };
}

function spelt(count: number): string {
  return count.toLocaleString('en');
}

export function tooLarge(): SourceError {
  return pastLimit(`The file is too large to check: the limit is ${MAX_FILE_CHARACTERS / 1e6} MB`, 0);
}

export function tooMany(limit: number, unit: string): SourceError {
  return pastLimit(`The file is too large to check: the limit is ${spelt(limit)} ${unit}`, 0);
}

export function tooManyNodes(): SourceError {
  return tooMany(MAX_NODES, 'elements and interpolations');
}

export function tooDeep(offset: number): SourceError {
  const limits = `${MAX_NESTING} levels or ${spelt(MAX_OPERATORS)} chained operators`;
  return pastLimit(`The code is nested too deeply to check: the limit is ${limits}`, offset);
}

/** By its message, which is all that the readers of embedded scripts pass on. */
export function isPastLimit({ message }: SourceError): boolean {
  return message.endsWith(pastLimit('', 0).message);
}
