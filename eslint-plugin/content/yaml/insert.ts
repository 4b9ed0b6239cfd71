import type { Edit } from '../../text/range.js';
import type { YamlMap, YamlNode, YamlPair } from './nodes.js';
import type { YamlSource } from './source.js';
import { writeScalar, type CanEncode } from './write-scalar.js';

export interface NewPair {
  key: string;
  value: string | NewPair[];
}

export interface Layout {
  /** Spaces for each level. */
  step: number;
  canEncode: CanEncode | undefined;
}

/** YAML allows a longer key only after a `?`. */
const LONGEST_IMPLICIT_KEY = 1024;

/** Whether a blank line below this node would become part of its last value. */
function ownsBlankLines(node: YamlNode | undefined): boolean {
  if (node?.kind === 'map') return ownsBlankLines(node.pairs.at(-1)?.value);
  if (node?.kind === 'list') return ownsBlankLines(node.items.at(-1));
  return node?.kind === 'scalar' && node.style === 'keep';
}

/** Writes new pairs into a YAML file, in the layout of what is around them. */
export class Inserter {
  private readonly source: YamlSource;
  private readonly layout: Layout;
  private readonly lineBreak: string;

  constructor(source: YamlSource, layout: Layout) {
    this.source = source;
    this.layout = layout;
    this.lineBreak = source.lineBreak;
  }

  /** Adds to a map that has pairs, after one of them. */
  after(map: YamlMap, sibling: YamlPair, pairs: NewPair[]): Edit[] {
    if (map.flow) return this.afterInFlow(sibling, pairs);
    const indent = this.source.column(map.start);
    const spaced = !ownsBlankLines(sibling.value) && this.spacesOutMaps(map);
    const lines = pairs.flatMap((pair) => [
      ...(spaced && typeof pair.value !== 'string' ? [''] : []),
      ...this.blockLines([pair], indent),
    ]);
    return [this.linesAt(this.endOfPair(sibling, indent), lines)];
  }

  /** Turns a value that is blank, `{}` or an alias into a map. An alias stays, as a merge key. */
  asValue(parent: YamlMap, { value }: YamlPair, pairs: NewPair[]): Edit[] {
    const merge = value.kind === 'alias' ? [`<<: ${this.source.slice(value)}`] : [];
    if (!parent.flow && this.source.onOneLine(value)) {
      const indent = this.source.column(parent.start) + this.layout.step;
      const lines = [...merge.map((line) => ' '.repeat(indent) + line), ...this.blockLines(pairs, indent)];
      return [this.removal(value), this.linesAt(this.source.lineEnd(value.end), lines)];
    }
    const inside = [...merge, ...pairs.map((pair) => this.flowPair(pair))].join(', ');
    // Inserted rather than replaced, so that comments between the braces stay.
    if (value.kind === 'map') return [{ start: value.start + 1, end: value.start + 1, text: ` ${inside} ` }];
    const colon = this.source.text[value.start - 1] === ':' ? ' ' : ': ';
    return [
      { start: value.start, end: value.end, text: `${value.start === value.end ? colon : ''}{ ${inside} }` },
    ];
  }

  /** Fills a file that holds no more than comments and a blank or `{}` root. */
  asRoot(root: YamlNode | undefined, pairs: NewPair[]): Edit[] {
    const { text } = this.source;
    const lines = this.blockLines(pairs, 0);
    if (root && root.start < root.end && this.source.column(root.start) === 0) {
      return [{ start: root.start, end: root.end, text: lines.join(this.lineBreak) }];
    }
    const end = /(?<![^\r\n])\.\.\.(?!\S)/.exec(text)?.index ?? text.length;
    const added =
      this.source.column(end) === 0
        ? { start: end, end, text: lines.map((line) => line + this.lineBreak).join('') }
        : this.linesAt(end, lines);
    return root ? [this.removal(root), added] : [added];
  }

  private afterInFlow({ key, value }: YamlPair, pairs: NewPair[]): Edit[] {
    const { source } = this;
    const quotes = key.kind === 'scalar' && key.style === 'double' ? 'double' : undefined;
    const written = pairs.map((pair) => this.flowPair(pair, quotes));
    const lineEnd = source.lineEnd(value.end);
    const indentation = source.text.slice(source.lineStart(key.start), key.start);
    const rest = source.text.slice(value.end, lineEnd).trimStart();
    const comma = { start: value.end, end: value.end, text: ',' };
    if (indentation.trim() !== '' || !/^,?\s*(?:#|$)/.test(rest)) {
      return [{ ...comma, text: `, ${written.join(', ')}` }];
    }
    // One pair a line: the new ones go below the sibling's comma and comment.
    const hasComma = rest.startsWith(',');
    const lines = written.map(
      (pair, index) => `${indentation}${pair}${hasComma || index < written.length - 1 ? ',' : ''}`,
    );
    return [...(hasComma ? [] : [comma]), this.linesAt(lineEnd, lines)];
  }

  private flowPair({ key, value }: NewPair, quotes?: 'double'): string {
    const options = { quotes, flow: true, canEncode: this.layout.canEncode };
    const name = writeScalar(key, options);
    const written =
      typeof value === 'string'
        ? writeScalar(value, options)
        : `{ ${value.map((pair) => this.flowPair(pair, quotes)).join(', ')} }`;
    return `${name.length > LONGEST_IMPLICIT_KEY ? '? ' : ''}${name}: ${written}`;
  }

  private blockLines(pairs: NewPair[], indent: number): string[] {
    const { step, canEncode } = this.layout;
    const margin = ' '.repeat(indent);
    return pairs.flatMap(({ key, value }) => {
      const name = writeScalar(key, { canEncode });
      const head =
        name.length > LONGEST_IMPLICIT_KEY
          ? `${margin}? ${name}${this.lineBreak}${margin}:`
          : `${margin}${name}:`;
      if (typeof value === 'string') return `${head} ${writeScalar(value, { canEncode })}`;
      return [head, ...this.blockLines(value, indent + step)];
    });
  }

  /** Each line brings the break before it, so a file without a final newline stays without. */
  private linesAt(lineEnd: number, lines: string[]): Edit {
    return { start: lineEnd, end: lineEnd, text: lines.map((line) => this.lineBreak + line).join('') };
  }

  private removal({ start, end }: YamlNode): Edit {
    let from = start;
    while (start < end && /[ \t]/.test(this.source.text[from - 1] ?? '')) from--;
    return { start: from, end, text: '' };
  }

  /** The end of a pair's last line, or of the comments below it that are indented as part of it. */
  private endOfPair({ value }: YamlPair, indent: number): number {
    const { source } = this;
    const comment = /[ \t\r\n]*#/y;
    let end = source.lineEnd(value.end);
    for (comment.lastIndex = end; comment.test(source.text); comment.lastIndex = end) {
      if (source.column(comment.lastIndex - 1) <= indent) break;
      end = source.lineEnd(comment.lastIndex);
    }
    return end;
  }

  /** Whether a blank line stands before the map's last pair. */
  private spacesOutMaps({ pairs }: YamlMap): boolean {
    const [previous, last] = pairs.slice(-2);
    if (!previous || !last) return false;
    const between = this.source.text.slice(previous.value.end, last.key.start).split(/\r\n?|\n/);
    return between.slice(1, -1).some((line) => line.trim() === '');
  }
}
