/** The markup parsers search their open elements at each tag, so their time grows with the square of the depth. */
import type { SourceError } from '../../template/tree.js';
import { MAX_NESTING, MAX_NODES, tooDeep, tooManyNodes } from '../limits.js';

export interface MarkupDialect {
  /** Whether a `<li>` or a `<p>` ends the one before it. */
  impliesEnds: boolean;
  /** Whether `<div />` is closed. In HTML that holds only inside SVG and MathML. */
  closesItself: boolean;
  /** Finds each comment, tag and interpolation. Its groups are an end tag's slash, and a tag's name. */
  nodeStart: RegExp;
}

function namesIn(list: string): Set<string> {
  return new Set(list.split(' '));
}

export const VOID_TAGS = namesIn('area base br col embed hr img input link meta param source track wbr');
const RAW_TEXT = namesIn('script style textarea');
const ENDED_BY_NEXT = namesIn('a p li dt dd tr td th tbody option optgroup rt rp html head body');
/** An element in one of these does not end one outside it. */
const SCOPES = namesIn('ul ol dl table select template svg object button');
const FOREIGN = namesIn('svg math');

const TAG_PART = /=\s*(?:"[^"]*"|'[^']*')|=>|[<>{}]/g;

/** Where the tag ends. A `>` in quotes or braces belongs to a value. */
function endOfTag(text: string, from: number): number {
  let braces = 0;
  TAG_PART.lastIndex = from;
  for (let part; (part = TAG_PART.exec(text)?.[0]);) {
    if (part === '{' || part === '}') braces += part === '{' ? 1 : -1;
    else if (braces > 0) continue;
    else if (part === '>') return TAG_PART.lastIndex;
    else if (part === '<' && /[A-Za-z/]/.test(text.charAt(TAG_PART.lastIndex))) return TAG_PART.lastIndex - 1;
  }
  return text.length;
}

function indexOrEnd(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

function closeInScope(open: string[], name: string): void {
  const index = open.findLastIndex((other) => other === name || SCOPES.has(other));
  if (open[index] === name) open.length = index;
}

function isClosed(open: string[], name: string, { closesItself }: MarkupDialect): boolean {
  return closesItself || FOREIGN.has(name) || open.some((other) => FOREIGN.has(other));
}

/** Most files have too few tags to nest past the limit, and counting them is quick. */
function isSurelyWithinLimits(text: string): boolean {
  let tags = 0;
  for (let at = text.indexOf('<'); at >= 0 && tags <= MAX_NESTING; at = text.indexOf('<', at + 1)) tags++;
  return tags <= MAX_NESTING && text.length <= MAX_NODES;
}

/** The limit that a file's markup is past, if any. */
export function markupExcess(text: string, dialect: MarkupDialect): SourceError | undefined {
  if (isSurelyWithinLimits(text)) return undefined;
  const open: string[] = [];
  const search = new RegExp(dialect.nodeStart, 'g');
  let nodes = 0;
  for (let node; (node = search.exec(text));) {
    const [written, slash, writtenName] = node;
    const name = writtenName?.toLowerCase();
    if (slash) {
      if (open.includes(name!)) open.length = open.lastIndexOf(name!);
      continue;
    }
    if (++nodes > MAX_NODES) return tooManyNodes();
    if (written === '<!--') search.lastIndex = indexOrEnd(text, /-->/g, node.index);
    if (name === undefined) continue;

    const end = (search.lastIndex = endOfTag(text, search.lastIndex));
    if (VOID_TAGS.has(name) || (text.startsWith('/>', end - 2) && isClosed(open, name, dialect))) continue;
    if (RAW_TEXT.has(name)) search.lastIndex = indexOrEnd(text, new RegExp(`</${name}`, 'gi'), end);
    if (dialect.impliesEnds && ENDED_BY_NEXT.has(name)) closeInScope(open, name);
    if (open.push(name) > MAX_NESTING) return tooDeep(node.index);
  }
  return undefined;
}
