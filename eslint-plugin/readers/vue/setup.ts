/** `<script setup>` and its compiler macros. */
import type * as ES from 'oxc-parser';
import type { Block, Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { propertiesOf, withoutTypes } from '../script/expressions.js';
import { bindPattern } from '../script/patterns.js';
import { hoist, readStatement } from '../script/statements.js';
import type { Options } from './options.js';
import type { DeclaredProps } from './props.js';

function macroCall(node: ES.Node | null | undefined, name: string): ES.CallExpression | undefined {
  const call = node && withoutTypes(node);
  return call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === name
    ? call
    : undefined;
}

/** A statement's expression or only initial value, with the pattern that takes it. */
function valueOf(statement: ES.Node): { value?: ES.Node | null; pattern?: ES.Node } {
  if (statement.type === 'ExpressionStatement') return { value: statement.expression };
  const [only, second] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  return only && !second ? { value: only.init, pattern: only.id } : {};
}

/** What `defineOptions` is given. */
export function definedOptions(statements: ES.Node[]): Options {
  const calls = statements.map((statement) => macroCall(valueOf(statement).value, 'defineOptions'));
  return propertiesOf(calls.find(Boolean)?.arguments[0]);
}

export function readSetup(
  builder: ModuleBuilder,
  statements: ES.Node[],
  props: Expression,
  declared: DeclaredProps,
): Block['steps'] {
  hoist(builder, statements);
  return statements.flatMap((statement) => {
    const { value, pattern } = valueOf(statement);
    const withDefaults = macroCall(value, 'withDefaults');
    const definition = macroCall(withDefaults ? withDefaults.arguments[0] : value, 'defineProps');
    if (!definition) return readStatement(builder, statement);
    declared.addDefinitions(definition.arguments[0]);
    declared.addType(definition.typeArguments?.params[0]);
    declared.addDefaults(withDefaults?.arguments[1]);
    if (pattern?.type === 'ObjectPattern') declared.addDestructuredDefaults(pattern);
    if (pattern) bindPattern(builder, pattern, props);
    return [];
  });
}
