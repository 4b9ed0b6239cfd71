import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Block, Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readAssignment } from './assignments.js';
import { isConditionalBreak, readEither, readSwitch } from './branches.js';
import { readConstants } from './classes.js';
import { keyName, readExpression, withoutTypes } from './expressions.js';
import { readLoop } from './loops.js';
import { readExport, readImport } from './modules.js';
import { bindPattern, declaredNames, declarePattern } from './patterns.js';

export type Steps = Block['steps'];

/** A second `var` of one name, even in a block, assigns the first. */
function noteRedeclared(builder: ModuleBuilder, node: ES.VariableDeclaration): void {
  for (const name of declaredNames(node)) {
    const earlier = builder.find(name);
    if (earlier?.scope === builder.scope) earlier.changes = true;
  }
}

/** Declares what a list of statements declares, ahead of reading any of them. */
export function hoist(builder: ModuleBuilder, statements: readonly ES.Node[]): void {
  for (const statement of statements) {
    const node =
      statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
        ? statement.declaration
        : statement;
    if (!node || ('declare' in node && node.declare)) continue;
    if (node.type === 'VariableDeclaration' && node.kind === 'var') noteRedeclared(builder, node);
    if (node.type === 'ImportDeclaration') readImport(builder, node);
    else if (/^(Variable|Function|Class|TSEnum)Declaration$/.test(node.type)) declarePattern(builder, node);
  }
}

export function readStatements(builder: ModuleBuilder, statements: readonly ES.Node[]): Steps {
  hoist(builder, statements);
  return readInOrder(builder, statements);
}

function readInOrder(builder: ModuleBuilder, statements: readonly ES.Node[]): Steps {
  const exit = statements.find(isConditionalBreak);
  const position = exit ? statements.indexOf(exit) : statements.length;
  const before = statements.slice(0, position).flatMap((statement) => readStatement(builder, statement));
  if (!exit) return before;
  const after = (): Steps => readInOrder(builder, statements.slice(position + 1));
  return [...before, ...readEither(builder, readExpression(builder, exit.test), exit.consequent, after)];
}

function readBlock(builder: ModuleBuilder, statements: readonly ES.Node[]): Steps {
  return builder.inBlock(() => readStatements(builder, statements));
}

/** What a namespace exports is no export of the file. */
function withoutExport(node: ES.Node): ES.Node {
  return node.type === 'ExportNamedDeclaration' && node.declaration ? node.declaration : node;
}

function readTry(builder: ModuleBuilder, { block, handler, finalizer, ...node }: ES.TryStatement): Steps {
  const range = builder.range(node);
  const recover = (): Steps =>
    builder.inBlock(() => {
      if (handler?.param) bindPattern(builder, handler.param, build.unknown(range));
      return handler ? readStatement(builder, handler.body) : [];
    });
  const attempt = readEither(builder, build.unknown(range), block, recover);
  return finalizer ? [...readStatement(builder, finalizer), ...attempt] : attempt;
}

function readEnum(builder: ModuleBuilder, node: ES.TSEnumDeclaration): Expression {
  const { members } = node.body;
  const isCounted = members.every(({ initializer }) => !initializer);
  const entries = members.map((member, index): [string, Expression] => {
    const name = keyName({ key: member.id, computed: false }) ?? '';
    if (member.initializer) return [name, readExpression(builder, member.initializer)];
    const range = builder.range(member);
    return [name, isCounted ? build.literal(index, range) : build.unknown(range)];
  });
  return build.object(entries, builder.range(node));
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
      if (node.id && node.type === 'ClassDeclaration')
        builder.declare(node.id.name).statics = readConstants(builder, node);
      return node.id ? [build.effect(bindPattern(builder, node.id, readExpression(builder, node)))] : [];
    case 'TSEnumDeclaration':
      return [build.effect(bindPattern(builder, node.id, readEnum(builder, node)))];
    case 'TSModuleDeclaration':
      return node.body ? readBlock(builder, node.body.body.map(withoutExport)) : [];
    case 'ReturnStatement': {
      const value = node.argument && readExpression(builder, node.argument);
      return [build.result(value ?? build.literal(undefined, builder.range(node)))];
    }
    case 'ThrowStatement':
      return [build.result(build.unary('throw', readExpression(builder, node.argument)))];
    case 'BlockStatement':
      return [build.result(build.block(readBlock(builder, node.body), builder.range(node)))];
    case 'IfStatement':
      return readEither(builder, readExpression(builder, node.test), node.consequent, () =>
        node.alternate ? readBlock(builder, [node.alternate]) : [],
      );
    case 'SwitchStatement':
      return readSwitch(builder, node);
    case 'TryStatement':
      return readTry(builder, node);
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
