import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Block, Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, noteAssignmentTarget, readExpression, withoutTypes } from './expressions.js';
import { readExport, readImport } from './modules.js';
import { bindPattern, declarePattern } from './patterns.js';

type Steps = Block['steps'];

/** Declares what a list of statements declares, ahead of reading any of them. */
export function hoist(builder: ModuleBuilder, statements: readonly ES.Node[]): void {
  for (const statement of statements) {
    const node =
      statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
        ? statement.declaration
        : statement;
    if (!node || ('declare' in node && node.declare)) continue;
    if (node.type === 'ImportDeclaration') readImport(builder, node);
    else if (/^(Variable|Function|Class|TSEnum)Declaration$/.test(node.type)) declarePattern(builder, node);
  }
}

export function readStatements(builder: ModuleBuilder, statements: readonly ES.Node[]): Steps {
  hoist(builder, statements);
  return statements.flatMap((statement) => readStatement(builder, statement));
}

/** Reads statements that run only if `guard` holds; with no guard, any number of times. */
function readGuarded(builder: ModuleBuilder, statements: readonly ES.Node[], guard?: Expression): Block {
  const guards = guard && builder.guards && [...builder.guards, guard];
  const steps = builder.with({ guards }, () => builder.inBlock(() => readStatements(builder, statements)));
  return build.block(steps, guard ?? builder.wholeFile);
}

/** Evaluates once however often it is read. */
function shared(builder: ModuleBuilder, expression: Expression): Expression {
  return build.read(builder.temporary(expression), expression);
}

function readEither(builder: ModuleBuilder, test: Expression, yes: ES.Node, no?: ES.Node | null): Steps {
  const holds = shared(builder, test);
  const whenTrue = readGuarded(builder, [yes], holds);
  const whenFalse = readGuarded(builder, no ? [no] : [], build.unary('!', holds));
  return [build.result(build.conditional(holds, whenTrue, whenFalse))];
}

function readSwitch(builder: ModuleBuilder, node: ES.SwitchStatement): Steps {
  const subject = shared(builder, readExpression(builder, node.discriminant));
  const never = build.literal(false, subject);
  const either = (a: Expression, b: Expression): Expression => shared(builder, build.binary('||', a, b));
  const tests = node.cases.map(
    ({ test }) => test && shared(builder, build.binary('===', subject, readExpression(builder, test))),
  );
  const noCase = build.unary('!', tests.filter((test) => test !== null).reduce(either, never));
  let fallsIn: Expression = never;
  return node.cases.flatMap(({ consequent }, index) => {
    const entered = either(fallsIn, tests[index] ?? noCase);
    const last = consequent.at(-1);
    const ending = last?.type === 'BlockStatement' ? last.body.at(-1) : last;
    fallsIn = ending && /^(Break|Continue|Return|Throw)Statement$/.test(ending.type) ? never : entered;
    const body = readGuarded(builder, consequent, entered);
    return build.result(build.conditional(entered, body, build.block([], subject)));
  });
}

function mayReturn(expression: Expression): boolean {
  if (expression.kind === 'conditional')
    return mayReturn(expression.whenTrue) || mayReturn(expression.whenFalse);
  return (
    expression.kind !== 'block' || expression.steps.some((step) => step.returns && mayReturn(step.expression))
  );
}

/** A loop's body becomes a callback: over the items for `for…of`, else with unknown values. */
function readLoop(
  builder: ModuleBuilder,
  node: Extract<ES.Node, { type: `${string}Statement`; body: ES.Statement }>,
): Steps {
  const range = builder.range(node);
  const body = builder.inFunction(range, 1, ([item]) => {
    const steps: Steps = [];
    if (node.type === 'ForStatement' && node.init) {
      const { init } = node;
      if (init.type === 'VariableDeclaration') steps.push(...readStatements(builder, [init]));
      else steps.push(build.effect(readExpression(builder, init)));
    }
    if ('left' in node) {
      const declared = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : undefined;
      if (declared) bindPattern(builder, declared, build.read(item!, range));
      else noteAssignmentTarget(builder, node.left);
    }
    for (const part of ['test' in node && node.test, 'update' in node && node.update]) {
      if (part) steps.push(build.effect(readExpression(builder, part)));
    }
    return build.block([...steps, build.result(readGuarded(builder, [node.body]))], range);
  });
  const source = node.type === 'ForOfStatement' ? readExpression(builder, node.right) : build.unknown(range);
  const run = build.effect(build.call(build.member(source, 'forEach'), [body]));
  if (!mayReturn(body.body)) return [run];
  return [
    run,
    build.result(build.conditional(build.unknown(range), build.unknown(range), build.block([], range))),
  ];
}

/** Follows `x = value` where it is plain which value a later reader sees. */
function readAssignment(builder: ModuleBuilder, node: ES.AssignmentExpression): Steps | undefined {
  const { left } = node;
  const target = left.type === 'MemberExpression' ? left.object : left;
  const variable = target.type === 'Identifier' ? builder.find(target.name) : undefined;
  if (node.operator !== '=' || !builder.guards || variable?.scope !== builder.scope) return undefined;

  if (left.type === 'MemberExpression') {
    const name = keyName({ key: left.property, computed: left.computed });
    const isComponent = /^[A-Z]/.test(variable.name) && variable.init?.kind !== 'object';
    if (name === undefined || !isComponent || builder.guards.length > 0) return undefined;
    const value = shared(builder, readExpression(builder, node.right));
    (variable.statics ??= new Map()).set(name, value);
    return [build.effect(value)];
  }
  const value = shared(builder, readExpression(builder, node.right));
  if (builder.readVariables.has(variable)) variable.changes = true;
  const before = variable.init ? shared(builder, variable.init) : build.literal(undefined, value);
  variable.init = builder.guards.reduceRight((then, guard) => build.conditional(guard, then, before), value);
  return [build.effect(value)];
}

function readEnum(builder: ModuleBuilder, node: ES.TSEnumDeclaration): Expression {
  const members = node.body.members.map((entry): [string, Expression] => [
    keyName({ key: entry.id, computed: false }) ?? '',
    entry.initializer
      ? readExpression(builder, entry.initializer)
      : node.body.members.some((other) => other.initializer)
        ? build.unknown(builder.range(entry))
        : build.literal(node.body.members.indexOf(entry), builder.range(entry)),
  ]);
  return build.object(members, builder.range(node));
}

export function readStatement(builder: ModuleBuilder, node: ES.Node): Steps {
  if ('declare' in node && node.declare) return [];
  switch (node.type) {
    case 'ExpressionStatement': {
      const expression = withoutTypes(node.expression);
      const followed = expression.type === 'AssignmentExpression' && readAssignment(builder, expression);
      return followed || [build.effect(readExpression(builder, expression))];
    }
    case 'VariableDeclaration':
      return node.declarations.map(({ id, init }) => {
        const value = init ? readExpression(builder, init) : build.literal(undefined, builder.range(id));
        return build.effect(bindPattern(builder, id, value));
      });
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id ? [build.effect(bindPattern(builder, node.id, readExpression(builder, node)))] : [];
    case 'TSEnumDeclaration':
      return [build.effect(bindPattern(builder, node.id, readEnum(builder, node)))];
    case 'ReturnStatement':
      return [
        build.result(
          node.argument
            ? readExpression(builder, node.argument)
            : build.literal(undefined, builder.range(node)),
        ),
      ];
    case 'ThrowStatement':
      return [build.result(build.unary('throw', readExpression(builder, node.argument)))];
    case 'BlockStatement':
      return [
        build.result(
          build.block(
            builder.inBlock(() => readStatements(builder, node.body)),
            builder.range(node),
          ),
        ),
      ];
    case 'IfStatement':
      return readEither(builder, readExpression(builder, node.test), node.consequent, node.alternate);
    case 'SwitchStatement':
      return readSwitch(builder, node);
    case 'TryStatement':
      return builder.inBlock(() => {
        const range = builder.range(node);
        if (node.handler?.param) bindPattern(builder, node.handler.param, build.unknown(range));
        const attempt = readEither(builder, build.unknown(range), node.block, node.handler?.body);
        return node.finalizer ? [...readStatement(builder, node.finalizer), ...attempt] : attempt;
      });
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return readLoop(builder, node);
    case 'ContinueStatement':
      return [build.result(build.literal(undefined, builder.range(node)))];
    case 'LabeledStatement':
      return readStatement(builder, node.body);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportAllDeclaration':
      return readExport(builder, node);
    default:
      return [];
  }
}
