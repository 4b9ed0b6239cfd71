import { Lines } from '../../text/lines.js';
import type { Range } from '../../text/range.js';

function isLineBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

/** A YAML file's text, with the layout that parser events leave out: lines, blanks and comments. */
export class YamlSource {
  readonly text: string;
  private lines: Lines | undefined;

  constructor(text: string) {
    this.text = text;
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  lineNumber(offset: number): number {
    return (this.lines ??= new Lines(this.text)).positionAt(offset).line;
  }

  lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && !isLineBreak(this.text[start - 1])) start--;
    return start;
  }

  /** Before the line break. */
  lineEnd(offset: number): number {
    let end = offset;
    while (end < this.text.length && !isLineBreak(this.text[end])) end++;
    return end;
  }

  /** The end of the line above the one that starts at `lineStart`. */
  endOfLineAbove(lineStart: number): number {
    return lineStart - (this.text.endsWith('\r\n', lineStart) ? 2 : 1);
  }

  column(offset: number): number {
    return offset - this.lineStart(offset);
  }

  onOneLine({ start, end }: Range): boolean {
    return this.lineNumber(start) === this.lineNumber(end);
  }

  /** From an offset to the last visible character of its line. */
  restOfLine(start: number): Range {
    return { start, end: start + this.text.slice(start, this.lineEnd(start)).trimEnd().length };
  }

  /** The next offset that is not blank, in a comment, or one of `punctuation`. */
  nextToken(offset: number, punctuation = ''): number {
    const skipped = ` \t\r\n${punctuation}`;
    let next = offset;
    while (next < this.text.length) {
      if (this.text[next] === '#') next = this.lineEnd(next);
      else if (skipped.includes(this.text[next]!)) next++;
      else break;
    }
    return next;
  }

  get lineBreak(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }
}
