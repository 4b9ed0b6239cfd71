/** Finds the string under the cursor, and what it is given to, without parsing. */
import type { Range } from '../../../eslint-plugin/text/range.js';
import { openConstructs, type Construct } from '../../syntax/open-constructs.js';

export interface TypedString {
  /** The whole dotted word round the cursor. */
  range: Range;
  /** Empty for an attribute's value that has none. */
  quote: string;
  isClosed: boolean;
  /** What is open before the quote. */
  open: Construct[];
  /** The attribute that it is in, as the bare name: `textKey` or `data-text-key`. */
  attribute: { name: string; tag: string } | undefined;
  /** The call that it is an argument of. `head` is the text from the callee up to the quote. */
  call: { callee: string; argument: number; head: string } | undefined;
  /** The property or variable that it is the value of. */
  holder: string | undefined;
}

const MAX_LENGTH = 300;
const KEY_CHARACTER = String.raw`(?:[\p{L}\p{M}\p{N}_.-]|\$(?!\{))`;
const KEY_BEFORE = new RegExp(`(?<!${KEY_CHARACTER})${KEY_CHARACTER}*$`, 'u');
const KEY_AFTER = new RegExp(`^${KEY_CHARACTER}*`, 'u');
const BEFORE_STRING = /(?:[=(,{[?:|&"']|\breturn|=>)\s*$/;
const ATTRIBUTE_BEFORE = /\s(?::|v-bind:|\[?attr\.|\[)?([\w-]+)\]?\s*=\s*$/;

function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - MAX_LENGTH), offset);
}

function attributeOf(text: string, open: Construct[], quoteStart: number): TypedString['attribute'] {
  const index = open.findLastIndex(({ kind }) => kind === 'tag' || kind === 'element');
  const [tag, value] = [open[index], open[index + 1]];
  if (tag?.kind !== 'tag') return undefined;
  const name = ATTRIBUTE_BEFORE.exec(
    textBefore(text, value && 'start' in value ? value.start : quoteStart),
  )?.[1];
  return name === undefined ? undefined : { name, tag: tag.name };
}

function callOf(text: string, top: Construct | undefined, quoteStart: number): TypedString['call'] {
  if (top?.kind !== 'bracket' || top.closer !== ')') return undefined;
  const callee = /[\w$][\w$.]*$/.exec(textBefore(text, top.start))?.[0];
  return callee === undefined
    ? undefined
    : { callee, argument: top.commas, head: text.slice(top.start - callee.length, quoteStart) };
}

export function typedStringAt(text: string, offset: number): TypedString | undefined {
  const start = offset - (KEY_BEFORE.exec(textBefore(text, offset))?.[0].length ?? 0);
  const end = offset + KEY_AFTER.exec(text.slice(offset, offset + MAX_LENGTH))![0].length;
  const quote = /["'`]/.test(text.charAt(start - 1)) ? text.charAt(start - 1) : '';
  const quoteStart = start - quote.length;
  const before = textBefore(text, quoteStart);
  if (quote ? !BEFORE_STRING.test(before) : !before.endsWith('=')) return undefined;

  const open = openConstructs(text, quoteStart);
  const top = open.at(-1);
  const isClosingQuote =
    before.endsWith(quote) || open.some((one) => one.kind === 'quoted' && one.closer === quote);
  if (quote ? isClosingQuote : top?.kind !== 'tag' || /["'{]/.test(text.charAt(end))) return undefined;
  return {
    range: { start, end },
    quote,
    isClosed: quote !== '' && text.charAt(end) === quote,
    open,
    attribute: attributeOf(text, open, quoteStart),
    call: callOf(text, top, quoteStart),
    holder: top?.kind === 'tag' ? undefined : /([\w$]+)["']?\s*[:=]\s*$/.exec(before)?.[1],
  };
}
