import type * as Ng from '@angular/compiler';
import * as build from '../../template/build.js';
import type { Expression } from '../../template/tree.js';
import { onDemand } from '../../text/on-demand.js';
import type { Range } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';
import { noteMutatingCall, noteWrite } from '../script/writes.js';

export const angular = onDemand<typeof Ng>('@angular/compiler');

export function rangeAt({ start, end }: Ng.ParseSourceSpan): Range {
  return { start: start.offset, end: end.offset };
}

export function readBinding(builder: ModuleBuilder, node: Ng.AST): Expression {
  const ng = angular();
  const read = (child: Ng.AST): Expression => readBinding(builder, child);
  if (node instanceof ng.ASTWithSource) return read(node.ast as Ng.AST);
  const { start, end } = node.sourceSpan;
  const range = { start, end };
  const inside = { start: start + 1, end: end - 1 };

  if (node instanceof ng.LiteralPrimitive) {
    return build.literal(node.value, typeof node.value === 'string' ? inside : range);
  }
  if (node instanceof ng.ThisReceiver) return builder.resolve('this', range);
  if (node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead) {
    return node.receiver instanceof ng.ImplicitReceiver && !(node.receiver instanceof ng.ThisReceiver)
      ? builder.resolve(node.name, range)
      : build.member(read(node.receiver), node.name, range);
  }
  if (node instanceof ng.KeyedRead || node instanceof ng.SafeKeyedRead) {
    return { kind: 'member', object: read(node.receiver), property: read(node.key), ...range };
  }
  if (node instanceof ng.Call || node instanceof ng.SafeCall) {
    if (node.receiver instanceof ng.PropertyRead && node.receiver.name === '$any' && node.args[0])
      return read(node.args[0]);
    const call = build.call(read(node.receiver), node.args.map(read), range);
    noteMutatingCall(builder, call);
    return call;
  }
  if (node instanceof ng.BindingPipe) {
    return build.call(build.global(node.name, range), [node.exp, ...node.args].map(read), range);
  }
  if (node instanceof ng.Interpolation || node instanceof ng.TemplateLiteral) {
    const texts = node instanceof ng.Interpolation ? node.strings : node.elements.map(({ text }) => text);
    if (node.expressions.length === 0) return build.literal(texts.join(''), inside);
    const parts = texts.flatMap((text, index) => {
      const hole = node.expressions[index];
      return [...(text === '' ? [] : [build.literal(text, range)]), ...(hole ? [read(hole)] : [])];
    });
    return parts.length === 1 ? parts[0]! : { kind: 'template', parts, ...range };
  }
  if (node instanceof ng.Conditional) {
    return build.conditional(read(node.condition), read(node.trueExp), read(node.falseExp), range);
  }
  if (node instanceof ng.Unary) return build.unary(node.operator, read(node.expr), range);
  if (node instanceof ng.Binary) {
    if (!ng.Binary.isAssignmentOperation(node.operation)) {
      return build.binary(node.operation, read(node.left), read(node.right), range);
    }
    noteWrite(builder, read(node.left));
    return build.unknown(range, [read(node.right)]);
  }
  if (node instanceof ng.PrefixNot) return build.unary('!', read(node.expression), range);
  if (node instanceof ng.TypeofExpression) return build.unary('typeof', read(node.expression), range);
  if (node instanceof ng.NonNullAssert || node instanceof ng.ParenthesizedExpression)
    return read(node.expression);
  if (node instanceof ng.LiteralArray) return { kind: 'array', items: node.expressions.map(read), ...range };
  if (node instanceof ng.LiteralMap) {
    const entries = node.keys.map((key, index) => {
      const value = read(node.values[index]!);
      return 'key' in key
        ? { kind: 'property' as const, key: build.literal(key.key, value), value }
        : { kind: 'spread' as const, value, ...range };
    });
    return { kind: 'object', entries, ...range };
  }
  return build.unknown(range, node instanceof ng.Chain ? node.expressions.map(read) : []);
}
