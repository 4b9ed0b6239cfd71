/*
 * The native parsers recurse with no limit, and a stack overflow in one of them ends the process. So a script
 * is first scanned, with no recursion, for how deep its tree would be. The scan accepts any text.
 */
import type { SourceError } from '../../template/tree.js';
import { MAX_NODES, MAX_TOKENS, tooDeep, tooMany, tooManyNodes } from '../limits.js';
import { Gauge, type LevelKind } from './gauge.js';
import { KEYWORDS, type Role } from './keywords.js';
import { isSurelyShallow } from './shallow.js';

export interface ScriptDialect {
  hasJsx: boolean;
  hasTypes: boolean;
  /** The tags that need no end. */
  voidTags?: ReadonlySet<string>;
}

const SPACE = /\s+/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const WORD = /[\w$#\\\x80-\uffff]+/y;
const NUMBER = /[\w.]+/y;
const OPERATOR = /=>|[=!]==?|\?\?=?|\?\.(?!\d)|\+\+|--|\.\.\.|(?:\*\*|<<|&&|\|\||[^])=?/y;
const GREATER = />{1,3}=?/y;
/** Not `<T,>` or `<T extends U>`, which are type parameters. */
const TAG_START = /<\s*(?:>|[\p{L}_$][\p{L}\d_$.:-]*(?![\p{L}\d_$.:-]|\s*[,=]|\s+extends\s))/uy;
const CLOSING_TAG = /<\s*\/[^<>{}]*>?/y;
const ATTRIBUTE_TEXT = /"[^"]*"|'[^']*'|[^"'<>{}/]+|[^]/y;
const ELEMENT_TEXT = /[^<{}]+/y;
/** What can end, or change the meaning of, the rest of a literal. */
const STOPS = { '"': /["\\\n]/g, "'": /['\\\n]/g, '`': /[`\\]|\$\{/g, '/': /[/\\\n[\]]/g };
const BRANCHING_OPERATOR = /^(?:=>?|\*\*|(?![=!<]=)[^]+=)$/;

/** What the last token was. After a `block`, which is any `}`, either an operator or a statement may come. */
type Previous = 'operator' | 'operand' | 'block' | 'dot' | 'header' | 'semicolon';

class Scan {
  private readonly gauge = new Gauge();
  private previous: Previous = 'operator';
  private isOnNewLine = false;
  private elements = 0;
  private lastTag = '';

  constructor(
    private readonly text: string,
    private readonly dialect: ScriptDialect,
    public offset: number,
  ) {}

  run(untilClosed: boolean): SourceError | undefined {
    const { gauge, text } = this;
    for (let tokens = 0; this.offset < text.length;) {
      const start = this.offset;
      if (gauge.kind === 'element') this.readChild();
      else if (gauge.kind === 'tag') this.readInTag();
      else if (this.skipBlank()) continue;
      else this.readToken();
      if (gauge.isPastLimit) return tooDeep(start);
      if (++tokens > MAX_TOKENS) return tooMany(MAX_TOKENS, 'tokens');
      if (this.elements > MAX_NODES) return tooManyNodes();
      if (untilClosed && gauge.kind === 'top') break;
    }
    return undefined;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private take(pattern: RegExp): string {
    const start = this.offset;
    return this.skip(pattern) ? this.text.slice(start, this.offset) : '';
  }

  private skipBlank(): boolean {
    const character = this.text[this.offset]!;
    if (character === '/') return this.skip(COMMENT);
    if (character > ' ' && character <= '~') return false;
    const blank = this.take(SPACE);
    this.isOnNewLine ||= blank.includes('\n') || blank.includes('\r');
    return blank !== '';
  }

  private readToken(): void {
    const character = this.text[this.offset]!;
    const word = character >= '0' && character <= '9' ? this.take(NUMBER) : this.take(WORD);
    const role = word && this.previous !== 'dot' ? KEYWORDS.get(word) : undefined;
    if (this.startsStatement(word !== '' || character === '"' || character === "'", role))
      this.endStatement();
    this.isOnNewLine = false;
    this.previous = word ? this.readWord(role) : this.readPunctuation(character);
  }

  private startsStatement(isOperand: boolean, role: Role | undefined): boolean {
    if (role === 'continuation') return false;
    if (this.previous === 'semicolon' || role === 'case') return true;
    const isAfterEnd = this.previous === 'block' || (this.previous === 'operand' && this.isOnNewLine);
    return isAfterEnd && isOperand && role !== 'infix';
  }

  private endStatement(): void {
    this.dropComparisons();
    this.gauge.endStatement();
  }

  /** A `<` that was taken to open type arguments, and was never closed. */
  private dropComparisons(): void {
    while (this.gauge.kind === 'angle') this.gauge.close();
  }

  private readWord(role: Role | undefined): Previous {
    const { gauge } = this;
    if (role === undefined) return 'operand';
    if (role === 'header' || role === 'statement') gauge.addStatement();
    else if (role === 'continuation') gauge.endExpression();
    else if (role === 'branch') gauge.addBranch();
    else gauge.addOperator();
    return role === 'header' ? 'header' : 'operator';
  }

  private readPunctuation(character: string): Previous {
    const { gauge } = this;
    switch (character) {
      case '(':
        return this.open(this.previous === 'header' ? 'header' : 'round');
      case '[':
        return this.open('square');
      case '{':
        return this.open('curly');
      case ')':
      case ']':
      case '}':
        return this.close(character);
      case ',':
      case ';':
        this.offset++;
        gauge.endExpression();
        return character === ';' ? 'semicolon' : 'operator';
      case ':':
        this.offset++;
        gauge.addColon();
        return 'operator';
      case '`':
        if (this.previous === 'operand') gauge.addOperator();
        return this.readLiteral(character);
      case '"':
      case "'":
        return this.readLiteral(character);
      case '/':
        return this.previous === 'operand' ? this.readOperator() : this.readLiteral(character);
      case '<':
        return this.readLess();
      case '>':
        return this.readGreater();
      default:
        return this.readOperator();
    }
  }

  private open(kind: LevelKind): Previous {
    this.offset++;
    if (this.previous === 'operand') this.gauge.addCall();
    this.gauge.open(kind);
    return 'operator';
  }

  private close(character: string): Previous {
    const { gauge } = this;
    this.dropComparisons();
    const { kind } = gauge;
    gauge.close();
    if (kind === 'template') return this.readLiteral('`');
    this.offset++;
    if (kind === 'header') gauge.endExpression();
    return kind === 'header' ? 'operator' : character === '}' ? 'block' : 'operand';
  }

  /** Skips to the literal's end, or to a `${`. A pattern for the whole literal would overflow on a long one. */
  private readLiteral(quote: keyof typeof STOPS): Previous {
    const { text } = this;
    const stop = STOPS[quote];
    let isInClass = false;
    for (stop.lastIndex = this.offset + 1; stop.test(text);) {
      const found = text[stop.lastIndex - 1];
      if (found === '\\') stop.lastIndex += text.startsWith('\r\n', stop.lastIndex) ? 2 : 1;
      else if (found === '[' || found === ']') isInClass = found === '[';
      else if (found !== '/' || !isInClass) {
        this.offset = stop.lastIndex;
        if (found === '{') this.gauge.open('template');
        return found === '{' ? 'operator' : 'operand';
      }
    }
    this.offset = text.length;
    return 'operand';
  }

  private readOperator(): Previous {
    const operator = this.take(OPERATOR);
    if (operator === '?') this.gauge.addCondition();
    else if (BRANCHING_OPERATOR.test(operator)) this.gauge.addBranch();
    else this.gauge.addOperator();
    if (operator === '.' || operator === '?.') return 'dot';
    const isPostfix =
      this.previous === 'operand' && (operator === '++' || operator === '--' || operator === '!');
    return isPostfix ? 'operand' : 'operator';
  }

  private readLess(): Previous {
    const { gauge, text, offset, dialect } = this;
    if (dialect.hasJsx && this.previous !== 'operand' && this.openTag()) return 'operator';
    if (!dialect.hasTypes || text[offset + 1] === '<' || text[offset + 1] === '=') return this.readOperator();
    const isCast = this.previous !== 'operand' || text[offset - 1] === '>';
    const isComparison = !isCast && text[offset - 1] === ' ';
    if (isCast || isComparison) gauge.addBranch();
    if (isCast) this.previous = 'operator';
    return isComparison ? this.readOperator() : this.open('angle');
  }

  private readGreater(): Previous {
    if (this.gauge.kind === 'angle') {
      this.offset++;
      this.gauge.close();
      return 'operand';
    }
    if (/>>=$/.test(this.take(GREATER))) this.gauge.addBranch();
    else this.gauge.addOperator();
    return 'operator';
  }

  private openTag(): boolean {
    const start = this.take(TAG_START);
    if (start === '') return false;
    this.elements++;
    this.lastTag = start.slice(1);
    this.gauge.open(start.endsWith('>') ? 'element' : 'tag');
    return true;
  }

  private closeElement(length: number): void {
    this.offset += length;
    this.gauge.close();
    this.previous = 'operand';
  }

  private readInTag(): void {
    const { text, offset } = this;
    const character = text[offset];
    if (character === '>' && this.dialect.voidTags?.has(this.lastTag)) this.closeElement(1);
    else if (character === '>') {
      this.offset++;
      this.gauge.enterChildren();
    } else if (text.startsWith('/>', offset)) this.closeElement(2);
    else if (character === '{') this.previous = this.open('curly');
    else if (character === '}') this.closeElement(0);
    // Straight after the name, it opens type arguments.
    else if (character === '<' && /\w/.test(text[offset - 1]!)) this.previous = this.open('angle');
    else if (!this.openTag() && !this.skip(COMMENT)) this.skip(ATTRIBUTE_TEXT);
  }

  private readChild(): void {
    const character = this.text[this.offset];
    this.previous = 'operator';
    if (character === '{') this.open('curly');
    // Text cannot hold a `}`, so this was a type such as `<T>() => T`.
    else if (character === '}' || this.skip(CLOSING_TAG)) this.closeElement(0);
    else if (!this.skip(ELEMENT_TEXT) && !this.openTag()) this.offset++;
  }
}

/** The limit that a script is past, if any. */
export function scriptExcess(text: string, dialect: ScriptDialect): SourceError | undefined {
  return isSurelyShallow(text) ? undefined : new Scan(text, dialect, 0).run(false);
}

/** The same for the code in the braces that open at `start`, with the offset at which they end. */
export function bracesExcess(
  text: string,
  start: number,
  dialect: ScriptDialect,
): { excess: SourceError | undefined; end: number } {
  const scan = new Scan(text, dialect, start);
  return { excess: scan.run(true), end: scan.offset };
}
