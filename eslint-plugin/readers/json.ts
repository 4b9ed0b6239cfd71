import * as build from '../template/build.js';
import type { Block } from '../template/tree.js';
import type { ModuleBuilder } from './module-builder.js';
import { readExpression } from './script/expressions.js';
import { parseProgram } from './script/read-script.js';

/** Data that a source file imports. */
export function readJson(builder: ModuleBuilder): Block['steps'] {
  builder.toOffset = (offset) => offset - '('.length;
  const [statement] = parseProgram(builder, `(${builder.text}\n)`, 'jsx');
  const data =
    statement?.type === 'ExpressionStatement' ? readExpression(builder, statement.expression) : undefined;
  builder.exportValue('default', data ?? build.unknown(builder.wholeFile));
  return [];
}
