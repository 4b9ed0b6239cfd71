/** Hides what Markdown shows as code, keeping every offset, so that Vue's parser sees only real markup. */
import type { default as MarkdownIt, Token } from 'markdown-it';
import { Lines } from '../../text/lines.js';
import { onDemand } from '../../text/on-demand.js';

const markdownIt = onDemand<typeof MarkdownIt | { default: typeof MarkdownIt }>('markdown-it');
let parser: InstanceType<typeof MarkdownIt> | undefined;

function tokenize(text: string): Token[] {
  if (!parser) {
    const loaded = markdownIt();
    parser = new ('default' in loaded ? loaded.default : loaded)({ html: true });
  }
  // VitePress also takes `@click` and `#slot` for attribute names.
  return parser.parse(text.replace(/(?<=\s)[@#](?=[A-Za-z[])/g, ':'), {});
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
      if (opening >= 0) cursor = Math.max(cursor, text.indexOf('>', opening + token.content.length - 1) + 1);
    } else if (token.type === 'code_inline') {
      const opened = afterTicks(text, token.markup, cursor, true);
      const closed = opened < 0 ? -1 : afterTicks(text, token.markup, opened, false);
      if (closed < 0) continue;
      mask.cover(start + opened - token.markup.length, start + closed);
      cursor = closed;
    } else if (token.markup === 'autolink' && token.nesting === 1) {
      const link = /<[\w+.-]+[:@][^\s<>]*>/.exec(text.slice(cursor));
      if (link) mask.cover(start + cursor + link.index, start + (cursor += link.index + link[0].length));
    }
  }
  for (const escaped of text.matchAll(/\\[<{]/g))
    mask.cover(start + escaped.index, start + escaped.index + 2);
  return start + cursor;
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
  for (const token of tokenize(text)) {
    if (token.type.startsWith('blockquote_')) quoteDepth += token.nesting;
    // A table cell has no lines of its own, and goes on from the cell before it.
    if (token.map) [cursor, blockEnd] = [startOf(token.map[0]), startOf(token.map[1])];
    if (quoteDepth > 0 && token.map && token.nesting === 0) {
      // The quote's marker would end a tag that goes on over several lines.
      const marker = new RegExp(`^(?:[ \\t]*>){1,${quoteDepth}}`, 'gm');
      for (const found of text.slice(cursor, blockEnd).matchAll(marker)) {
        mask.cover(cursor + found.index, cursor + found.index + found[0].length, ' ');
      }
    }
    if (token.type === 'fence' || token.type === 'code_block') mask.cover(cursor, blockEnd);
    else if (token.type === 'inline') cursor = coverInline(mask, token.children ?? [], cursor, blockEnd);
  }
  return mask.toString();
}
