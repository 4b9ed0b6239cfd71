/** Statements that run under a condition. */
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Block, Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readExpression, shared } from './expressions.js';
import { readStatements, type Steps } from './statements.js';

/** Reads what runs only if `guard` holds; with no guard, any number of times. */
function underGuard(builder: ModuleBuilder, guard: Expression | undefined, read: () => Steps): Block {
  const guards = guard && builder.guards && [...builder.guards, guard];
  return build.block(builder.with({ guards }, read), guard ?? builder.wholeFile);
}

export function readGuarded(
  builder: ModuleBuilder,
  statements: readonly ES.Node[],
  guard?: Expression,
): Block {
  return underGuard(builder, guard, () => builder.inBlock(() => readStatements(builder, statements)));
}

/** `otherwise` reads what runs if the test fails. */
export function readEither(
  builder: ModuleBuilder,
  test: Expression,
  body: ES.Node,
  otherwise: () => Steps,
): Steps {
  const holds = shared(builder, test);
  const whenTrue = readGuarded(builder, [body], holds);
  const whenFalse = underGuard(builder, build.unary('!', holds), otherwise);
  return [build.result(build.conditional(holds, whenTrue, whenFalse))];
}

function lastStatement(node: ES.Node | undefined): ES.Node | undefined {
  return node?.type === 'BlockStatement' ? lastStatement(node.body.at(-1)) : node;
}

/** `if (…) break`: the statements after it are in effect its else. */
export function isConditionalBreak(node: ES.Node): node is ES.IfStatement {
  return (
    node.type === 'IfStatement' &&
    !node.alternate &&
    lastStatement(node.consequent)?.type === 'BreakStatement'
  );
}

function leavesCase(statement: ES.Node | undefined): boolean {
  const last = lastStatement(statement);
  if (last?.type === 'IfStatement')
    return leavesCase(last.consequent) && leavesCase(last.alternate ?? undefined);
  return last !== undefined && /^(?:Break|Continue|Return|Throw)Statement$/.test(last.type);
}

export function readSwitch(builder: ModuleBuilder, node: ES.SwitchStatement): Steps {
  const subject = shared(builder, readExpression(builder, node.discriminant));
  const never = build.literal(false, subject);
  const either = (a: Expression, b: Expression): Expression => shared(builder, build.binary('||', a, b));
  const tests = node.cases.map(
    ({ test }) => test && shared(builder, build.binary('===', subject, readExpression(builder, test))),
  );
  const noCase = build.unary('!', tests.filter((test) => test !== null).reduce(either, never));
  let fallsIn: Expression = never;
  return node.cases.map(({ consequent }, index) => {
    const entered = either(fallsIn, tests[index] ?? noCase);
    fallsIn = leavesCase(consequent.at(-1)) ? never : entered;
    const body = readGuarded(builder, consequent, entered);
    return build.result(build.conditional(entered, body, build.block([], subject)));
  });
}
