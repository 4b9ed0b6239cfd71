/** Finishes half-typed markup, so that the site can say what the string under the cursor is for. */
import { closersOf } from '../../syntax/open-constructs.js';
import type { TypedString } from './typed-string.js';

const MAX_CLOSERS = 7;

/** The text with `word` as the string, in each way of closing what is open. The least changed come first. */
export function* repairs(text: string, typed: TypedString, word: string): Generator<string> {
  const { range, quote, isClosed, open, call } = typed;
  const rest = text.slice(range.end + Number(isClosed));
  // With only a page, a call that takes the page first would read no key, and leave no trace.
  const needsKey = call?.argument === 0 && !/^\s*,/.test(rest);
  const string = quote ? word + quote : `"${word}"`;
  const head = text.slice(0, range.start) + string + (needsKey ? `, ${quote}key${quote}` : '');
  const closers = closersOf(open).slice(0, MAX_CLOSERS);
  const endings = Array.from({ length: closers.length + 1 }, (_, count) => closers.slice(0, count).join(''));
  const restOfLine = /^[^\r\n]*/.exec(rest)![0];
  const laterLines = rest.slice(restOfLine.length);

  for (const ending of endings) yield head + ending + rest;
  if (restOfLine.trim() === '') return;
  // The editor may have closed the inner brackets by itself, or the rest of the line may be a fault of its own.
  for (let first = 1; first < closers.length; first++)
    for (let last = first + 1; last <= Math.min(closers.length, first + 3); last++)
      yield head + restOfLine + closers.slice(first, last).join('') + laterLines;
  for (const ending of endings) yield head + ending + laterLines;
}
