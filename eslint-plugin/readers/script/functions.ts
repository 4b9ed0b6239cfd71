import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { FunctionExpression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readExpression, staticText } from './expressions.js';
import { bindPattern, declarePattern } from './patterns.js';
import { readStatements } from './statements.js';

/** The file in `resolve => require(['./Page.vue'], resolve)`, which older apps write for `() => import(…)`. */
function lazilyRequired({
  params: [resolve],
  body,
}: ES.Function | ES.ArrowFunctionExpression): string | undefined {
  const only = body?.type === 'BlockStatement' && body.body.length === 1 ? body.body[0] : body;
  const call =
    only?.type === 'ExpressionStatement'
      ? only.expression
      : only?.type === 'ReturnStatement'
        ? only.argument
        : only;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier' || call.callee.name !== 'require')
    return undefined;
  const [files, callback] = call.arguments;
  const isResolved =
    resolve?.type === 'Identifier' && callback?.type === 'Identifier' && callback.name === resolve.name;
  return isResolved && files?.type === 'ArrayExpression' ? staticText(files.elements[0]) : undefined;
}

/** With `keepsThis`, `this` stays what it is around the function, as a method needs. */
export function readFunction(
  builder: ModuleBuilder,
  node: ES.Function | ES.ArrowFunctionExpression,
  { name = node.id?.name ?? '', keepsThis = node.type === 'ArrowFunctionExpression' } = {},
): FunctionExpression {
  const range = builder.range(node);
  const required = lazilyRequired(node);
  if (required !== undefined)
    return builder.inFunction(range, 0, () => builder.importOf(required, '*', range));
  const patterns = node.params
    .map((parameter) => (parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter))
    .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this');
  const read = builder.inFunction(
    range,
    patterns.length,
    (parameters) => {
      if (!keepsThis) builder.declare('this', build.unknown(range));
      for (const pattern of patterns) declarePattern(builder, pattern);
      patterns.forEach((pattern, index) => {
        const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
        if (target.type === 'Identifier') parameters[index]!.name = target.name;
        bindPattern(builder, pattern, build.read(parameters[index]!, builder.range(pattern)));
      });
      if (!node.body) return build.unknown(range);
      return node.body.type === 'BlockStatement'
        ? build.block(readStatements(builder, node.body.body), range)
        : readExpression(builder, node.body);
    },
    name,
  );
  if (patterns.at(-1)?.type === 'RestElement') read.rest = read.parameters.pop()!;
  return read;
}
