import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { noteAssignmentTarget } from './assignments.js';
import { readGuarded } from './branches.js';
import { readExpression } from './expressions.js';
import { bindPattern } from './patterns.js';
import { readStatements, type Steps } from './statements.js';

type LoopStatement =
  ES.ForStatement | ES.ForInStatement | ES.ForOfStatement | ES.WhileStatement | ES.DoWhileStatement;

function mayReturn(expression: Expression): boolean {
  if (expression.kind === 'conditional')
    return mayReturn(expression.whenTrue) || mayReturn(expression.whenFalse);
  return (
    expression.kind !== 'block' || expression.steps.some((step) => step.returns && mayReturn(step.expression))
  );
}

function mayStopEarly(node: ES.Node | null): boolean {
  if (node?.type === 'BlockStatement') return node.body.some(mayStopEarly);
  if (node?.type === 'IfStatement') return mayStopEarly(node.consequent) || mayStopEarly(node.alternate);
  return node?.type === 'BreakStatement' || node?.type === 'ReturnStatement';
}

function readHead(builder: ModuleBuilder, node: LoopStatement, item: Expression): Steps {
  if ('left' in node) {
    const declared = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : undefined;
    if (declared) bindPattern(builder, declared, item);
    else noteAssignmentTarget(builder, node.left);
    return [];
  }
  const parts = node.type === 'ForStatement' ? [node.init, node.test, node.update] : [node.test];
  return parts.flatMap((part) => {
    if (part?.type === 'VariableDeclaration') return readStatements(builder, [part]);
    return part ? build.effect(readExpression(builder, part)) : [];
  });
}

/** A loop's body becomes a callback: over the items for a `for…of` that sees them all, else with unknown values. */
export function readLoop(builder: ModuleBuilder, node: LoopStatement): Steps {
  const range = builder.range(node);
  const callback = builder.inFunction(range, 1, ([item]) => {
    const head = readHead(builder, node, build.read(item!, range));
    return build.block([...head, build.result(readGuarded(builder, [node.body]))], range);
  });
  const items = 'right' in node ? readExpression(builder, node.right) : build.unknown(range);
  const seesAllItems = node.type === 'ForOfStatement' && !mayStopEarly(node.body);
  const source = seesAllItems ? items : build.unknown(range, [items]);
  const run = build.effect(build.call(build.member(source, 'forEach'), [callback]));
  if (!mayReturn(callback.body)) return [run];
  const unknownReturn = build.conditional(build.unknown(range), build.unknown(range), build.block([], range));
  return [run, build.result(unknownReturn)];
}
