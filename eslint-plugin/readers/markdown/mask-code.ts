/** Hides what Markdown shows as code, keeping every offset, so that Vue's parser sees only real markup. */
import type { default as MarkdownIt, Token } from 'markdown-it';
import { Lines } from '../../text/lines.js';
import { onDemand } from '../../text/on-demand.js';

const markdownIt = onDemand<typeof MarkdownIt | { default: typeof MarkdownIt }>('markdown-it');
let parser: InstanceType<typeof MarkdownIt> | undefined;

const COMPONENT_AT_LINE_START = /^([ \t>]*<\/?)(?:[A-Z]\w*|[a-z]\w*-[\w-]*)(?=[\s/>]|$)/gm;
const FENCE_LINE = /^ {0,3}(?:```|~~~)/m;
/** After one of these, a parser takes everything up to the end tag for text. */
const RAW_TEXT_TAG = /^<(?:script|style|textarea|title)\b/i;
const INSIDE_PRE_CODE = /(?<=<pre[^<>]*>\s*<code[^<>]*>)[^]*?(?=<\/code>)/g;
const LINK_AS_COMMENT = /^ {0,3}\[[^\]\n]+\]: +(?:#|<>) .*$/gm;
const V_PRE_CONTAINER = /^:{3,} *v-pre\b[^]*?(?:^:{3,}\s*$|$(?![^]))/gm;
/** The start of an interpolation, of a directive or of a component's name. */
const COMPILED_BY_VUE = /\{\{|(?<=\s)(?:[:@]|v-)(?=[\w:.-]+=)|(?<=<\/?)[A-Z]/g;

function tokenize(text: string, html: boolean): Token[] {
  if (!parser) {
    const loaded = markdownIt();
    parser = new ('default' in loaded ? loaded.default : loaded)();
  }
  // VitePress lets a component start a block as a `div` does, and takes `@click` and `#slot` for attributes.
  const asVitePress = text
    .replace(COMPONENT_AT_LINE_START, '$1div')
    .replace(/(?<=\s)[@#](?=[A-Za-z[])/g, ':');
  return parser.set({ html }).parse(asVitePress, {});
}

/** A fence with no blank line between it and a tag is no fence to Markdown, yet it is meant as one. */
function tokensOf(text: string): Token[] {
  const tokens = tokenize(text, true);
  if (!tokens.some(({ type, content }) => type === 'html_block' && FENCE_LINE.test(content))) return tokens;
  const fences = tokenize(text, false).filter(({ type }) => type === 'fence');
  const lines = text.split(/\r\n?|\n/);
  for (const { map } of fences) lines.fill('', ...map!);
  return [...fences, ...tokenize(lines.join('\n'), true)];
}

class Mask {
  private readonly characters: string[];

  constructor(readonly text: string) {
    this.characters = text.split('');
  }

  /** Code is still text to the element around it, so it becomes letters rather than spaces. */
  cover(start: number, end: number, filler = 'x'): void {
    for (let offset = start; offset < end && offset < this.text.length; offset++) {
      if (!/\s/.test(this.text.charAt(offset))) this.characters[offset] = filler;
    }
  }

  /** Covers each match between two offsets. */
  coverAll(pattern: RegExp, start: number, end: number, filler?: string): void {
    for (const { index, 0: found } of this.text.slice(start, end).matchAll(pattern)) {
      this.cover(start + index, start + index + found.length, filler);
    }
  }

  toString(): string {
    return this.characters.join('');
  }
}

/** The end of the next run of exactly these backticks. */
function afterTicks(text: string, ticks: string, from: number, opening: boolean): number {
  const run = new RegExp(`(?<![\`${opening ? '\\\\' : ''}])${ticks}(?!\`)`, 'g');
  run.lastIndex = from;
  return run.test(text) ? run.lastIndex : -1;
}

/** Inline tokens have no offsets, so each is found in turn. Returns where the last one ends. */
function coverInline(mask: Mask, tokens: Token[], start: number, end: number): number {
  const text = mask.text.slice(start, end);
  let cursor = 0;
  for (const token of tokens.flatMap((child) => child.children ?? child)) {
    if (token.type === 'html_inline') {
      // A tag's attributes may hold backticks of their own.
      const opening = text.indexOf(/^<\/?[\w-]*/.exec(token.content)?.[0] ?? '<', cursor);
      if (opening < 0) continue;
      cursor = Math.max(cursor, text.indexOf('>', opening + token.content.length - 1) + 1);
      // In the middle of a sentence, such a tag is only being named.
      if (RAW_TEXT_TAG.test(token.content)) mask.cover(start + opening, start + cursor);
    } else if (token.type === 'code_inline') {
      const opened = afterTicks(text, token.markup, cursor, true);
      const closed = opened < 0 ? -1 : afterTicks(text, token.markup, opened, false);
      if (closed < 0) continue;
      mask.cover(start + opened - token.markup.length, start + closed);
      cursor = closed;
    } else if (token.markup === 'autolink' && token.nesting === 1) {
      const link = /<[\w+.-]+[:@][^\s<>]*>/.exec(text.slice(cursor));
      if (!link) continue;
      const opening = cursor + link.index;
      cursor = opening + link[0].length;
      mask.cover(start + opening, start + cursor);
    }
  }
  mask.coverAll(/\\[<{]/g, start, end);
  return start + cursor;
}

/** Among tags, backticks round markup are meant as code, while others may be a template literal. */
function coverSamplesInHtml(mask: Mask, start: number, end: number): void {
  const html = mask.text.slice(start, end);
  for (const { index, 0: span } of html.matchAll(/(`+)[^`\n]+\1/g)) {
    if (/<|\{\{/.test(span)) mask.cover(start + index, start + index + span.length);
  }
  if (html.includes('</code>')) mask.coverAll(INSIDE_PRE_CODE, start, end);
}

export function maskCode(text: string): string {
  const mask = new Mask(text);
  const lines = new Lines(text);
  const lineCount = lines.positionAt(text.length).line;
  const startOf = (line: number): number =>
    line < lineCount ? lines.offsetAt({ line: line + 1, column: 0 }) : text.length;
  let quoteDepth = 0;
  let cursor = 0;
  let blockEnd = 0;
  for (const token of tokensOf(text)) {
    if (token.type.startsWith('blockquote_')) quoteDepth += token.nesting;
    // A table cell has no lines of its own, and goes on from the cell before it.
    if (token.map) [cursor, blockEnd] = [startOf(token.map[0]), startOf(token.map[1])];
    if (quoteDepth > 0 && token.map && token.nesting === 0) {
      // The quote's marker would end a tag that goes on over several lines.
      mask.coverAll(new RegExp(`^(?:[ \\t]*>){1,${quoteDepth}}`, 'gm'), cursor, blockEnd, ' ');
    }
    if (token.type === 'fence' || token.type === 'code_block') mask.cover(cursor, blockEnd);
    else if (token.type === 'html_block') coverSamplesInHtml(mask, cursor, blockEnd);
    else if (token.type === 'inline') cursor = coverInline(mask, token.children ?? [], cursor, blockEnd);
  }
  mask.coverAll(LINK_AS_COMMENT, 0, text.length, ' ');
  for (const { index, 0: container } of text.matchAll(V_PRE_CONTAINER)) {
    mask.coverAll(COMPILED_BY_VUE, index, index + container.length);
  }
  return mask.toString();
}
