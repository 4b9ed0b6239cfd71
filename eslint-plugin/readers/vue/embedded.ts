/** The bits of script inside a Vue template. */
import type { ExpressionNode, SourceLocation, TemplateChildNode } from '@vue/compiler-dom';
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression, FunctionExpression, TemplateNode } from '../../template/tree.js';
import type { Range } from '../../text/range.js';
import { UnreadableSource, type ModuleBuilder } from '../module-builder.js';
import { parseScript } from '../parse-script.js';
import { readExpression } from '../script/expressions.js';
import { bindPattern } from '../script/patterns.js';
import { readStatements } from '../script/statements.js';

const NAME = /^(?!(?:true|false|null|undefined|this)$)[A-Za-z_$][\w$]*$/;

export function rangeAt({ start, end }: SourceLocation): Range {
  return { start: start.offset, end: end.offset };
}

function codeOf(node: ExpressionNode): string {
  return 'content' in node ? node.content : node.loc.source;
}

/** Decoded entities shorten the code, so offsets are kept inside the written text. */
function offsetsWithin({ start, end }: Range, codeOffset: number): (offset: number) => number {
  return (offset) => Math.max(start, Math.min(end, start + offset - codeOffset));
}

/** The values that a template prints or binds. */
function valuesIn(nodes: TemplateChildNode[], found: ExpressionNode[] = []): ExpressionNode[] {
  for (const node of nodes) {
    if ('content' in node && typeof node.content === 'object' && 'isStatic' in node.content)
      found.push(node.content);
    if (!('tag' in node)) continue;
    for (const prop of node.props) {
      if ('exp' in prop && prop.exp && /^(?:bind|if|else-if|show|text|html)$/.test(prop.name))
        found.push(prop.exp);
    }
    valuesIn(node.children, found);
  }
  return found;
}

export class EmbeddedScript {
  /** With the offset at which each one's code starts in the text that was parsed. */
  private readonly parsedAhead = new Map<ExpressionNode, { parsed: ES.Node; offset: number }>();

  /** With `lenient`, code that does not parse is unknown instead of an error. */
  constructor(
    private readonly builder: ModuleBuilder,
    private readonly lenient: boolean,
  ) {}

  /** Parses a template's expressions in one go, since each call of the parser costs more than its work. */
  parseAhead(template: TemplateChildNode[]): void {
    const nodes = valuesIn(template).filter((node) => !NAME.test(codeOf(node)) && codeOf(node).trim() !== '');
    if (nodes.length < 2) return;
    const pieces = nodes.map((node) => `(${codeOf(node)}\n);`);
    const { program, error } = parseScript(pieces.join(''), 'ts');
    // A fault is found, and placed, when the expressions are parsed one by one.
    if (error) return;
    let start = 0;
    nodes.forEach((node, index) => {
      const statement = program.body[index];
      const end = start + pieces[index]!.length;
      if (statement?.type === 'ExpressionStatement' && statement.start === start && statement.end === end) {
        this.parsedAhead.set(node, { parsed: statement.expression, offset: start + '('.length });
      }
      start = end;
    });
  }

  expression(node: ExpressionNode): Expression {
    const code = codeOf(node);
    const range = rangeAt(node.loc);
    if (NAME.test(code)) return this.builder.resolve(code, range);
    if (code.trim() === '') return build.literal(undefined, range);
    const ahead = this.parsedAhead.get(node);
    if (ahead) {
      const toOffset = offsetsWithin(range, ahead.offset);
      return this.builder.with({ toOffset }, () => readExpression(this.builder, ahead.parsed));
    }
    const read = this.parse(node, '(', '\n)', ([statement]) =>
      statement?.type === 'ExpressionStatement'
        ? readExpression(this.builder, statement.expression)
        : undefined,
    );
    return read ?? build.unknown(range);
  }

  /** What follows a directive's colon: a name, or code in square brackets. */
  argument(node: ExpressionNode): Expression {
    return 'isStatic' in node && node.isStatic
      ? build.literal(node.content, rangeAt(node.loc))
      : this.expression(node);
  }

  /** An event handler: a function, or statements to run. */
  handler(node: ExpressionNode): Expression {
    const range = rangeAt(node.loc);
    if (NAME.test(codeOf(node)) || /^(?:async\s+)?function\b/.test(codeOf(node)))
      return this.expression(node);
    return this.builder.inFunction(range, 0, () =>
      build.block(
        this.parse(node, '', '', (statements) => readStatements(this.builder, statements)) ?? [],
        range,
      ),
    );
  }

  /** Markup that takes parameters, as in `v-for` and `v-slot`. */
  binding(
    patterns: (ExpressionNode | undefined)[],
    range: Range,
    body: () => TemplateNode[],
  ): FunctionExpression {
    const { builder } = this;
    return builder.inFunction(range, patterns.length, (parameters) => {
      patterns.forEach((pattern, index) => {
        if (!pattern) return;
        const value = build.read(parameters[index]!, rangeAt(pattern.loc));
        if (NAME.test(codeOf(pattern))) {
          builder.declare(codeOf(pattern), value);
          return;
        }
        this.parse(pattern, '(', '\n)=>{}', ([statement]) => {
          const arrow = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
          const [first] = arrow?.type === 'ArrowFunctionExpression' ? arrow.params : [];
          if (first) bindPattern(builder, first, value);
        });
      });
      return build.markup(body(), range);
    });
  }

  private parse<Result>(
    node: ExpressionNode,
    before: string,
    after: string,
    read: (statements: ES.Node[]) => Result,
  ): Result | undefined {
    const toOffset = offsetsWithin(rangeAt(node.loc), before.length);
    const { program, error } = parseScript(before + codeOf(node) + after, 'ts');
    if (!error) return this.builder.with({ toOffset }, () => read(program.body));
    if (this.lenient) return undefined;
    throw new UnreadableSource({
      message: error.message,
      start: toOffset(error.start),
      end: toOffset(error.end),
    });
  }
}
