import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, readExpression, readKey } from './expressions.js';

/** The names that a pattern or a declaration brings in. */
export function declaredNames(node: ES.Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(declaredNames);
    case 'ObjectPattern':
      return node.properties.flatMap(declaredNames);
    case 'ArrayPattern':
      return node.elements.flatMap(declaredNames);
    case 'Property':
      return declaredNames(node.value);
    case 'AssignmentPattern':
      return declaredNames(node.left);
    case 'RestElement':
      return declaredNames(node.argument);
    default:
      return node && 'id' in node ? declaredNames(node.id) : [];
  }
}

/** Declares names ahead of their values, since a function above may use them. */
export function declarePattern(builder: ModuleBuilder, pattern: ES.Node | null): void {
  for (const name of declaredNames(pattern)) builder.declare(name);
}

/** Gives each name of a pattern its part of `value`. Returns an expression that evaluates `value`, once. */
export function bindPattern(builder: ModuleBuilder, pattern: ES.Node, value: Expression): Expression {
  if (pattern.type === 'Identifier') {
    if (value.kind === 'function' && value.name === '') value.name = pattern.name;
    return build.read(builder.declare(pattern.name, value), value);
  }
  if (pattern.type === 'AssignmentPattern') {
    return bindPattern(
      builder,
      pattern.left,
      build.withDefault(value, readExpression(builder, pattern.right)),
    );
  }
  if (pattern.type === 'RestElement') return bindPattern(builder, pattern.argument, value);

  const whole = value.kind === 'variable' ? value : build.read(builder.temporary(value), value);
  if (pattern.type === 'ObjectPattern') {
    const without: string[] = [];
    for (const property of pattern.properties) {
      const range = builder.range(property);
      if (property.type === 'RestElement') {
        bindPattern(builder, property, { kind: 'rest', object: whole, without, ...range });
      } else {
        without.push(keyName(property) ?? '');
        const key = readKey(builder, property);
        bindPattern(builder, property.value, { kind: 'member', object: whole, property: key, ...range });
      }
    }
  } else if (pattern.type === 'ArrayPattern') {
    pattern.elements.forEach((element, index) => {
      if (!element) return;
      const range = builder.range(element);
      const part =
        element.type === 'RestElement'
          ? build.call(build.member(whole, 'slice', range), [build.literal(index, range)])
          : build.member(whole, index, range);
      bindPattern(builder, element, part);
    });
  }
  return whole;
}
