import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { FunctionExpression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readExpression } from './expressions.js';
import { bindPattern, declarePattern } from './patterns.js';
import { readStatements } from './statements.js';

/** With `keepsThis`, `this` stays what it is around the function, as a method needs. */
export function readFunction(
  builder: ModuleBuilder,
  node: ES.Function | ES.ArrowFunctionExpression,
  { name = node.id?.name ?? '', keepsThis = node.type === 'ArrowFunctionExpression' } = {},
): FunctionExpression {
  const range = builder.range(node);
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
