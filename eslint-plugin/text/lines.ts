/** As ESLint counts: lines from 1, columns from 0. */
export interface Position {
  line: number;
  column: number;
}

/** ESLint counts these as line ends too, in any file that it gets a program for. */
export const ESLINT_LINE_END = /\r\n?|[\n\u2028\u2029]/g;

/** Converts between offsets and positions in one text. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(text: string, lineEnds: RegExp = /\r\n?|\n/g) {
    for (const lineEnd of text.matchAll(lineEnds)) this.starts.push(lineEnd.index + lineEnd[0].length);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low]! };
  }

  offsetAt({ line, column }: Position): number {
    return this.starts[Math.min(line, this.starts.length) - 1]! + column;
  }
}
