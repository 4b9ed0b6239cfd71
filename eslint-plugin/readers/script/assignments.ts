import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, readExpression, shared } from './expressions.js';
import type { Steps } from './statements.js';
import { noteWrite } from './writes.js';

/** Follows `x = value` where it is plain which value a later reader sees. */
export function readAssignment(builder: ModuleBuilder, node: ES.AssignmentExpression): Steps | undefined {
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

/** For an assignment that is not followed. */
export function noteAssignmentTarget(builder: ModuleBuilder, target: ES.Node | null): void {
  switch (target?.type) {
    case undefined:
      return;
    case 'ArrayPattern':
      return target.elements.forEach((element) => noteAssignmentTarget(builder, element));
    case 'ObjectPattern':
      return target.properties.forEach((property) => noteAssignmentTarget(builder, property));
    case 'Property':
      return noteAssignmentTarget(builder, target.value);
    case 'AssignmentPattern':
      return noteAssignmentTarget(builder, target.left);
    case 'RestElement':
      return noteAssignmentTarget(builder, target.argument);
    default:
      return noteWrite(builder, readExpression(builder, target!));
  }
}
