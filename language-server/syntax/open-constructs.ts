/** Says what is still open at a position, in text that need not parse. It knows what all the syntaxes share. */

export interface Tag {
  kind: 'tag';
  name: string;
  start: number;
}

export interface Bracket {
  kind: 'bracket';
  closer: string;
  start: number;
  /** Those directly inside it so far. */
  commas: number;
}

export type Construct =
  | Tag
  | Bracket
  | { kind: 'element'; name: string }
  /** An attribute's value. */
  | { kind: 'quoted'; closer: string; start: number };

/** What is being typed was opened nearby. */
const LOOK_BACK = 3000;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const TAG_START = /<(\/?)([A-Za-z][\w.:-]*)/y;

class Scanner {
  readonly open: Construct[] = [];

  constructor(
    private readonly text: string,
    private readonly end: number,
  ) {}

  /** Takes the character at `index`, and gives the index of the next. */
  step(index: number): number {
    const { open, text } = this;
    const [character, top] = [text[index]!, open.at(-1)];
    const quoted = open.findLast((construct) => construct.kind === 'quoted');
    if (quoted?.closer === character) open.length = open.lastIndexOf(quoted);
    else if (character === '<' && !quoted) return this.angleBracket(index);
    else if (top?.kind === 'tag') this.inTag(index, top);
    else if (top?.kind !== 'element') return this.inCode(index, quoted?.closer);
    else if (character === '{') open.push({ kind: 'bracket', closer: '}', start: index, commas: 0 });
    return index + 1;
  }

  private angleBracket(index: number): number {
    const { open, text } = this;
    if (text.startsWith('<!--', index)) return this.skipTo('-->', index);
    TAG_START.lastIndex = index;
    const [whole, slash, name = ''] = TAG_START.exec(text.slice(0, this.end)) ?? [];
    const top = open.at(-1);
    const isTypeArgument = !slash && top?.kind !== 'element' && /[\w$]/.test(text.charAt(index - 1));
    if (whole === undefined || isTypeArgument) return index + 1;
    if (top?.kind === 'tag') open.pop();
    const started = open.findLastIndex(
      (construct) => construct.kind === 'element' && construct.name === name,
    );
    if (!slash) open.push({ kind: 'tag', name, start: index });
    else if (started >= 0) open.length = started;
    return index + whole.length;
  }

  private inTag(index: number, { name }: Tag): void {
    const { open, text } = this;
    const character = text[index]!;
    if (character === '>') {
      open.pop();
      const holdsMarkup = text[index - 1] !== '/' && !VOID_TAG.test(name) && name !== 'script';
      if (holdsMarkup) open.push({ kind: 'element', name });
    } else if (character === '{') {
      open.push({ kind: 'bracket', closer: '}', start: index, commas: 0 });
    } else if (/["']/.test(character) && /=\s*$/.test(text.slice(Math.max(0, index - 8), index))) {
      open.push({ kind: 'quoted', closer: character, start: index });
    }
  }

  private inCode(index: number, outerQuote: string | undefined): number {
    const { open, text } = this;
    const [character, top] = [text[index]!, open.at(-1)];
    if (character in CLOSERS)
      open.push({ kind: 'bracket', closer: CLOSERS[character]!, start: index, commas: 0 });
    else if (top?.kind === 'bracket' && character === top.closer) open.pop();
    else if (top?.kind === 'bracket' && character === ',') top.commas++;
    else if (!outerQuote && text.startsWith('/*', index) && /[\s{]/.test(text[index - 1] ?? ' '))
      return this.skipTo('*/', index);
    else if (/["'`]/.test(character)) {
      const close = text.indexOf(character, index + 1);
      const inside = text.slice(index + 1, close);
      // An apostrophe in prose starts no string, and a string may be a whole Angular template.
      const isString =
        close >= 0 &&
        close < this.end &&
        !/[\r\n]/.test(inside) &&
        !(outerQuote && inside.includes(outerQuote));
      if (isString) return close + 1;
    }
    return index + 1;
  }

  /** A position inside a comment has nothing open. */
  private skipTo(closer: string, index: number): number {
    const close = this.text.indexOf(closer, index + 2);
    if (close >= 0 && close < this.end) return close + closer.length;
    this.open.length = 0;
    return this.end;
  }
}

/** Outermost first. Those far from the position may be wrong, as the scan starts in the middle of the text. */
export function openConstructs(text: string, end: number, start?: number): Construct[] {
  const scanner = new Scanner(text, end);
  let index = start ?? Math.max(0, end - LOOK_BACK);
  if (start === undefined && index > 0)
    index = Math.max(text.lastIndexOf('\n', index) + 1, index - LOOK_BACK);
  while (index < end) index = scanner.step(index);
  return scanner.open;
}

/** What closes each construct, innermost first. */
export function closersOf(open: Construct[]): string[] {
  return open.toReversed().flatMap((construct) => {
    if (construct.kind === 'element') return `</${construct.name}>`;
    if (construct.kind !== 'tag') return construct.closer;
    return VOID_TAG.test(construct.name) ? ' />' : ['>', `</${construct.name}>`];
  });
}

/** The offset after the `>` of the tag that starts at `start`. */
export function endOfTag(text: string, start: number): number | undefined {
  const scanner = new Scanner(text, text.length);
  for (let index = scanner.step(start); index < text.length;) {
    if (scanner.open[0]?.kind !== 'tag') return undefined;
    if (scanner.open.length === 1 && text[index] === '>') return index + 1;
    index = scanner.step(index);
  }
  return undefined;
}
