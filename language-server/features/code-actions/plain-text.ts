/** Finds an element that holds only written text and has no marker. */
import { KEY } from '../../../eslint-plugin/site/expand/props.js';
import { attributeOf } from '../../../eslint-plugin/template/elements.js';
import type { Element } from '../../../eslint-plugin/template/tree.js';
import { contains, type Range } from '../../../eslint-plugin/text/range.js';
import { elementsIn } from '../../syntax/elements.js';
import { endOfTag } from '../../syntax/open-constructs.js';
import type { FileContext } from '../../workspace/context.js';

export interface PlainText {
  element: Element;
  /** As the page shows it. */
  text: string;
  /** Where it is written, without the space round it. */
  range: Range;
}

const NOT_EDITABLE = /^(?:title|script|style|textarea|option|noscript|desc|template|ng-.*|pre|code)$/;

/** A selection may take in the space round the element. */
function trimmed(source: string, { start, end }: Range): Range {
  const selected = source.slice(start, end);
  if (selected.trim() === '') return { start, end: start };
  return { start: end - selected.trimStart().length, end: start + selected.trimEnd().length };
}

export function plainTextAt({ site, document }: FileContext, selection: Range): PlainText | undefined {
  const source = document.text;
  const cursor = trimmed(source, selection);
  const around = elementsIn(site.sources.module(document.file)).filter((element) =>
    contains(element, cursor),
  );
  const element = around.at(-1);
  if (!element || around.some((one) => attributeOf(one, KEY)) || NOT_EDITABLE.test(element.tag))
    return undefined;
  const pieces = element.children.map((child) => (child.kind === 'text' ? child.text : undefined));
  const text = pieces
    .join('')
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/^ | $/g, '');
  const start = endOfTag(source, element.start);
  if (pieces.includes(undefined) || !/[\p{L}\p{N}]/u.test(text) || start === undefined) return undefined;

  const inside = source.slice(start, element.end).replace(/<\/[^<>]*>$/, '');
  // The tree has neither comments nor Markdown's code, and they would be lost.
  if (/<[!/a-z]|\{\s*\/\*/i.test(inside) || (document.file.endsWith('.md') && /[`*_[\\]/.test(inside)))
    return undefined;
  return { element, text, range: trimmed(source, { start, end: start + inside.length }) };
}
