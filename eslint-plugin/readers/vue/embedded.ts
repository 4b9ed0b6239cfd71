/** The bits of script inside a Vue template. */
import type { ExpressionNode, SourceLocation } from '@vue/compiler-dom';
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

export class EmbeddedScript {
  /** With `lenient`, code that does not parse is unknown instead of an error. */
  constructor(
    private readonly builder: ModuleBuilder,
    private readonly lenient: boolean,
  ) {}

  expression(node: ExpressionNode): Expression {
    const code = codeOf(node);
    const range = rangeAt(node.loc);
    if (NAME.test(code)) return this.builder.resolve(code, range);
    if (code.trim() === '') return build.literal(undefined, range);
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
    const { start, end } = rangeAt(node.loc);
    // Decoded entities shorten the code, so offsets are kept inside the written text.
    const toOffset = (offset: number): number =>
      Math.max(start, Math.min(end, start + offset - before.length));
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
