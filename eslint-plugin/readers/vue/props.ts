import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import { camelCase } from '../../template/names.js';
import type { Expression, Property, Spread } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, propertiesOf, readExpression, staticText, withoutTypes } from '../script/expressions.js';

/** A component's declared props, each with its default if it has one. */
export type DeclaredProps = Map<string, Expression | undefined>;

function readDefault(builder: ModuleBuilder, node: ES.Node): Expression {
  const value = readExpression(builder, node);
  // Vue takes an array's or an object's default from a function.
  return value.kind === 'function' ? build.call(value, []) : value;
}

export function declareDefaults(
  builder: ModuleBuilder,
  declared: DeclaredProps,
  defaults: ES.Node | undefined,
): void {
  for (const [name, value] of propertiesOf(defaults)) declared.set(name, readDefault(builder, value));
}

/** From `props: […]` or `props: {…}`. */
export function declareRuntimeProps(
  builder: ModuleBuilder,
  declared: DeclaredProps,
  node: ES.Node | undefined,
): void {
  const list = node && withoutTypes(node);
  for (const item of list?.type === 'ArrayExpression' ? list.elements : []) {
    declared.set(camelCase(staticText(item) ?? ''), undefined);
  }
  for (const [name, definition] of propertiesOf(node)) {
    const options = propertiesOf(definition);
    const given = options.get('default');
    const type = options.get('type') ?? definition;
    const isFlag = type.type === 'Identifier' && type.name === 'Boolean';
    const implied = isFlag ? build.literal(false, builder.range(type)) : undefined;
    declared.set(camelCase(name), given ? readDefault(builder, given) : implied);
  }
}

/** From `defineProps<Type>()`, as far as the file itself spells the type out. */
export function declareTypedProps(
  builder: ModuleBuilder,
  declared: DeclaredProps,
  type: ES.Node | undefined,
  statements: ES.Node[],
): void {
  let members: ES.Node[] = type?.type === 'TSTypeLiteral' ? type.members : [];
  if (type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier') {
    for (const statement of statements) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'TSInterfaceDeclaration' && node.id.name === type.typeName.name)
        members = node.body.body;
      if (node?.type === 'TSTypeAliasDeclaration' && node.id.name === type.typeName.name) {
        members = node.typeAnnotation.type === 'TSTypeLiteral' ? node.typeAnnotation.members : [];
      }
    }
  }
  for (const member of members) {
    if (member.type !== 'TSPropertySignature') continue;
    const isFlag = member.typeAnnotation?.typeAnnotation.type === 'TSBooleanKeyword';
    declared.set(
      camelCase(keyName(member) ?? ''),
      isFlag ? build.literal(false, builder.range(member)) : undefined,
    );
  }
}

/** The props as the component sees them: those given, with defaults filled in. */
export function propsWithDefaults(given: Expression, declared: DeclaredProps): Expression {
  const entries: (Property | Spread)[] = [
    { kind: 'spread', value: given, start: given.start, end: given.end },
  ];
  for (const [name, fallback] of declared) {
    if (!fallback) continue;
    const value = build.withDefault(build.member(given, name), fallback);
    entries.push({ kind: 'property', key: build.literal(name, fallback), value });
  }
  return entries.length === 1 ? given : { kind: 'object', entries, start: given.start, end: given.end };
}
