import type * as Lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { syntaxOf } from '../../eslint-plugin/readers/syntax.js';
import { readText } from '../../eslint-plugin/site/files/disk.js';
import { moduleAt } from '../../eslint-plugin/site/sites.js';
import type { Edit, Range } from '../../eslint-plugin/text/range.js';
import { differenceOf, inverseOf, rangeAfter } from './difference.js';

const BYTE_ORDER_MARK = '\uFEFF';
const FEW_LINES = 4;

function parses(file: string, text: string): boolean {
  try {
    return !syntaxOf(file) || !moduleAt(file, text)?.error;
  } catch {
    // Linting the text meets the same failure, and reports it. The rest of the site is spared.
    return false;
  }
}

/** A file as the client has it. Offsets leave out a byte-order mark, which a few clients send. */
export class Document {
  /** What the site reads: while the text does not parse, the last one that did. */
  analysedText: string;
  /** Turns `analysedText` into `text`, if they differ. */
  private pending: Edit | undefined;
  private lastParsed: string | undefined;
  private readonly source: TextDocument;

  constructor(
    readonly file: string,
    { uri, languageId, version, text }: Lsp.TextDocumentItem,
  ) {
    this.source = TextDocument.create(uri, languageId, version, text);
    this.analysedText = this.text;
  }

  get uri(): string {
    return this.source.uri;
  }

  get languageId(): string {
    return this.source.languageId;
  }

  get version(): number {
    return this.source.version;
  }

  get text(): string {
    return this.source.getText().slice(this.markLength);
  }

  /** Whether the site reads an earlier text. */
  get isAhead(): boolean {
    return this.pending !== undefined;
  }

  /** Whether all that was typed since `analysedText` is in a few lines, so that the rest means what it did. */
  get isSlightlyAhead(): boolean {
    if (!this.pending) return false;
    const { start, end, text } = this.pending;
    return [text, this.analysedText.slice(start, end)].every((part) => part.split('\n').length <= FEW_LINES);
  }

  get lineBreak(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  update(changes: Lsp.TextDocumentContentChangeEvent[], version: number): void {
    TextDocument.update(this.source, changes, version);
  }

  /** Chooses `analysedText`. A file that dropped out of its pages at each keystroke would upset all others. */
  settle(): void {
    const { file, text } = this;
    if (parses(file, text)) this.lastParsed = text;
    else this.lastParsed ??= [readText(file)].find((saved) => saved !== undefined && parses(file, saved));
    this.analysedText = this.lastParsed ?? text;
    this.pending = this.analysedText === text ? undefined : differenceOf(this.analysedText, text);
  }

  offsetAt(position: Lsp.Position): number {
    return Math.max(0, this.source.offsetAt(position) - this.markLength);
  }

  offsetsOf({ start, end }: Lsp.Range): Range {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionAt(offset: number): Lsp.Position {
    return this.source.positionAt(offset + this.markLength);
  }

  rangeOf({ start, end }: Range): Lsp.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** Where a range of `analysedText` is now. Undefined if it was typed over. */
  current(range: Range): Range | undefined {
    return this.pending ? rangeAfter(range, this.pending) : range;
  }

  /** As {@link current}, with the start of the typing for a range that is gone. */
  currentOrNear(range: Range): Range {
    const start = Math.min(range.start, this.pending?.start ?? 0);
    return this.current(range) ?? { start, end: start };
  }

  /** Where a position was in `analysedText`. Undefined if it is in what was typed since. */
  analysedOffsetAt(position: Lsp.Position): number | undefined {
    const start = this.offsetAt(position);
    if (!this.pending) return start;
    return rangeAfter({ start, end: start }, inverseOf(this.pending, this.analysedText))?.start;
  }

  private get markLength(): number {
    return this.source.getText().startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }
}
