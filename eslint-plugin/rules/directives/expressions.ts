import type * as Oxc from 'oxc-parser';
import { parseScript } from '../../readers/parse-script.js';
import type { Attribute } from './jsx-tree.js';

export type FunctionNode = Oxc.Function | Oxc.ArrowFunctionExpression;

export function isFunction(node: Oxc.Node): node is FunctionNode {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

/** What is left at run time of `value as T`, `value!` and their like. */
export function withoutTypes(node: Oxc.Expression): Oxc.Expression {
  while (
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSNonNullExpression'
  ) {
    node = node.expression;
  }
  return node;
}

export function stringIn(node: Oxc.Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** An attribute's text, whether in quotes or as a string in braces. */
export function fixedText({ quoted, code }: Attribute): string | undefined {
  return quoted ?? stringIn(code);
}

export function keyName(key: Oxc.Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

export function propertyNamed(object: Oxc.ObjectExpression, name: string): Oxc.ObjectProperty | undefined {
  return object.properties.findLast(
    (property): property is Oxc.ObjectProperty =>
      property.type === 'Property' && keyName(property.key, property.computed) === name,
  );
}

/** `['a', 'b', 'c']` for `a.b?.c`. */
export function dottedPath(node: Oxc.Node): string[] | undefined {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ChainExpression' || node.type === 'TSNonNullExpression')
    return dottedPath(node.expression);
  if (node.type !== 'MemberExpression') return undefined;
  const owner = dottedPath(node.object);
  const name = keyName(node.property, node.computed);
  return owner && name !== undefined ? [...owner, name] : undefined;
}

/** Whether the text could stand between an attribute's braces. */
export function isExpressionText(text: string): boolean {
  const { error, program } = parseScript(`[${text}]`, 'tsx');
  const [statement] = program.body;
  if (error || program.body.length !== 1 || statement?.type !== 'ExpressionStatement') return false;
  const { expression } = statement;
  return (
    expression.type === 'ArrayExpression' &&
    expression.elements.length === 1 &&
    !/^\s*\.\.\.|,\s*$/.test(text)
  );
}
