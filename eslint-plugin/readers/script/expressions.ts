import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression, Property, Spread } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { noteAssignmentTarget } from './assignments.js';
import { readClass } from './classes.js';
import { readCreateElement } from './create-element.js';
import { readFunction } from './functions.js';
import { readJsx } from './jsx.js';
import { noteMutatingCall, noteWrite } from './writes.js';

/** Looks through what only types or parentheses add. */
export function withoutTypes(node: ES.Node): ES.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** The text of a string literal, or of a template with no holes. */
export function staticText(node: ES.Node | null | undefined): string | undefined {
  const inner = node && withoutTypes(node);
  if (inner?.type === 'Literal' && typeof inner.value === 'string') return inner.value;
  if (inner?.type === 'TemplateLiteral' && inner.expressions.length === 0) {
    return inner.quasis[0]?.value.cooked ?? undefined;
  }
  return undefined;
}

export function keyName({ key, computed }: { key: ES.Node; computed: boolean }): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  return key.type === 'Literal' ? String(key.value) : undefined;
}

/** The properties of an object literal that have a fixed name. */
export function propertiesOf(node: ES.Node | null | undefined): Map<string, ES.Node> {
  const properties = new Map<string, ES.Node>();
  const inner = node && withoutTypes(node);
  for (const property of inner?.type === 'ObjectExpression' ? inner.properties : []) {
    if (property.type !== 'Property') continue;
    const name = keyName(property);
    if (name !== undefined) properties.set(name, withoutTypes(property.value));
  }
  return properties;
}

/** Evaluates once however often it is read. */
export function shared(builder: ModuleBuilder, expression: Expression): Expression {
  return build.read(builder.temporary(expression), expression);
}

export function readKey(builder: ModuleBuilder, node: { key: ES.Node; computed: boolean }): Expression {
  const name = node.key.type === 'Literal' ? undefined : keyName(node);
  return name === undefined
    ? readExpression(builder, node.key)
    : build.literal(name, builder.range(node.key));
}

function readArgument(builder: ModuleBuilder, node: ES.Node): Expression | Spread {
  return node.type === 'SpreadElement'
    ? { kind: 'spread', value: readExpression(builder, node.argument), ...builder.range(node) }
    : readExpression(builder, node);
}

function readTemplate(builder: ModuleBuilder, node: ES.TemplateLiteral): Expression {
  const range = builder.range(node);
  const inside = { start: range.start + 1, end: range.end - 1 };
  const text = staticText(node);
  if (text !== undefined) return build.literal(text, inside);
  const parts = node.quasis.flatMap((quasi, index) => {
    const hole = node.expressions[index];
    const before = build.literal(quasi.value.cooked ?? '', builder.range(quasi));
    return hole ? [before, readExpression(builder, hole)] : [before];
  });
  return { kind: 'template', parts, ...range };
}

function readProperty(builder: ModuleBuilder, node: ES.ObjectPropertyKind): Property | Spread {
  if (node.type === 'SpreadElement') return readArgument(builder, node) as Spread;
  const value = readExpression(builder, node.value);
  return {
    kind: 'property',
    key: readKey(builder, node),
    value: node.kind === 'init' ? value : build.unknown(value, [value]),
  };
}

function readCall(builder: ModuleBuilder, node: ES.CallExpression | ES.NewExpression): Expression {
  const range = builder.range(node);
  const callee = readExpression(builder, node.callee);
  if (callee.kind === 'global' && callee.name === 'require') {
    const specifier = staticText(node.arguments[0]);
    if (specifier !== undefined) return builder.importOf(specifier, '*', range);
  }
  const args = node.arguments.map((argument) => readArgument(builder, argument));
  const call = build.call(callee, args, range);
  call.isNew = node.type === 'NewExpression';
  noteMutatingCall(builder, call);
  return readCreateElement(builder, call) ?? call;
}

export function readExpression(builder: ModuleBuilder, typedNode: ES.Node): Expression {
  const node = withoutTypes(typedNode);
  const { start, end } = builder.range(node);
  const range = { start, end };
  const read = (child: ES.Node): Expression => readExpression(builder, child);
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string')
        return build.literal(node.value, { start: start + 1, end: end - 1 });
      return 'regex' in node || 'bigint' in node ? build.unknown(range) : build.literal(node.value, range);
    case 'TemplateLiteral':
      return readTemplate(builder, node);
    case 'Identifier':
      return node.name === 'undefined' ? build.literal(undefined, range) : builder.resolve(node.name, range);
    case 'ThisExpression':
      return builder.resolve('this', range);
    case 'MemberExpression': {
      const property = readKey(builder, { key: node.property, computed: node.computed });
      return { kind: 'member', object: read(node.object), property, start, end };
    }
    case 'ArrayExpression': {
      const items = node.elements.map((item) => (item ? readArgument(builder, item) : build.unknown(range)));
      return { kind: 'array', items, start, end };
    }
    case 'ObjectExpression':
      return {
        kind: 'object',
        entries: node.properties.map((entry) => readProperty(builder, entry)),
        start,
        end,
      };
    case 'CallExpression':
    case 'NewExpression':
      return readCall(builder, node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return readFunction(builder, node);
    case 'ClassExpression':
    case 'ClassDeclaration':
      return readClass(builder, node);
    case 'ConditionalExpression':
      return build.conditional(read(node.test), read(node.consequent), read(node.alternate), range);
    case 'LogicalExpression':
    case 'BinaryExpression':
      return build.binary(node.operator, read(node.left), read(node.right), range);
    case 'UnaryExpression': {
      const operand = read(node.argument);
      if (node.operator === 'delete') noteWrite(builder, operand);
      return build.unary(node.operator, operand, range);
    }
    case 'AwaitExpression':
      return read(node.argument);
    case 'SequenceExpression': {
      const last = node.expressions.length - 1;
      const steps = node.expressions.map((step, index) => ({
        expression: read(step),
        returns: index === last,
      }));
      return build.block(steps, range);
    }
    case 'AssignmentExpression':
      noteAssignmentTarget(builder, node.left);
      return build.unknown(range, [read(node.right)]);
    case 'UpdateExpression':
      noteAssignmentTarget(builder, node.argument);
      return build.unknown(range);
    case 'ImportExpression': {
      const specifier = staticText(node.source);
      if (specifier === undefined) return build.unary('import', readExpression(builder, node.source), range);
      return builder.importOf(specifier, '*', range);
    }
    case 'MetaProperty':
      return build.global(`${node.meta.name}.${node.property.name}`, range);
    case 'TaggedTemplateExpression':
      return build.unknown(range, node.quasi.expressions.map(read));
    case 'YieldExpression':
      return build.unknown(range, node.argument ? [read(node.argument)] : []);
    case 'JSXElement':
    case 'JSXFragment':
      return build.markup(readJsx(builder, [node]), range);
    default:
      return build.unknown(range);
  }
}
