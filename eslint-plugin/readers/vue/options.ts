/** A component written as an options object. */
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { propertiesOf, readExpression, withoutTypes } from '../script/expressions.js';
import type { Fields } from '../script/fields.js';
import { readFunction } from '../script/functions.js';

export type Options = Map<string, ES.Node>;

/** Of `{…}` or `defineComponent({…})`. */
function optionsIn(written: ES.Node | null | undefined): Options {
  const node = written && withoutTypes(written);
  return propertiesOf(node?.type === 'CallExpression' ? node.arguments[0] : node);
}

/** The options of a script's default export, and the statements that do not spell them. */
export function findOptions(statements: ES.Node[]): { options: Options; others: ES.Node[] } {
  const exported = statements.find((statement) => statement.type === 'ExportDefaultDeclaration');
  const others = statements.filter((statement) => statement !== exported);
  const value = exported && withoutTypes(exported.declaration);
  if (value?.type !== 'Identifier') return { options: optionsIn(value), others };
  for (const statement of others) {
    const [only, second] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    if (!second && only?.id.type === 'Identifier' && only.id.name === value.name) {
      return { options: optionsIn(only.init), others: others.filter((other) => other !== statement) };
    }
  }
  return { options: optionsIn(undefined), others };
}

function readMethod(builder: ModuleBuilder, node: ES.Node, name = ''): Expression {
  return node.type === 'FunctionExpression'
    ? readFunction(builder, node, { name, keepsThis: true })
    : readExpression(builder, node);
}

/** The object literal of a function that does nothing but return one. */
function returnedObject(node: ES.Node): ES.Node | undefined {
  if (node.type !== 'FunctionExpression' && node.type !== 'ArrowFunctionExpression') return undefined;
  const [only, ...others] = node.body?.type === 'BlockStatement' ? node.body.body : [node.body];
  const value = only?.type === 'ReturnStatement' ? only.argument : only;
  return others.length === 0 && value?.type === 'ObjectExpression' ? value : undefined;
}

export function readOptions(
  builder: ModuleBuilder,
  options: Options,
  fields: Fields,
  setupArguments: Expression[],
): void {
  for (const [option, node] of options) {
    const data = option === 'data' ? returnedObject(node) : undefined;
    if (data) {
      for (const [name, value] of propertiesOf(data)) fields.addState(name, readExpression(builder, value));
    } else if (option === 'computed') {
      for (const [name, value] of propertiesOf(node)) {
        const getter = readMethod(builder, propertiesOf(value).get('get') ?? value);
        fields.add(name, build.call(getter, [fields.self]));
      }
    } else if (option === 'methods') {
      for (const [name, value] of propertiesOf(node)) fields.add(name, readMethod(builder, value, name));
    } else if (option === 'watch') {
      for (const [name, value] of propertiesOf(node)) fields.add(`watch ${name}`, readMethod(builder, value));
    } else if (option === 'setup') {
      const state = fields.add('$setup', build.call(readMethod(builder, node), setupArguments));
      fields.instance.base = build.read(state, fields.instance);
    } else if (option !== 'props' && option !== 'components') {
      fields.add(`$options.${option}`, readMethod(builder, node));
    }
  }
}
