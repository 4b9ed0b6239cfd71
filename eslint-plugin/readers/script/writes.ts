/** Records what a file changes, so that the evaluator does not take it for a constant. */
import * as build from '../../template/build.js';
import type { Call, Expression } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';

const MUTATING_METHODS = new Set(
  'push pop shift unshift splice sort reverse fill copyWithin set update add delete clear'.split(' '),
);

function propertyName(expression: Expression): string | undefined {
  return expression.kind === 'member' && expression.property.kind === 'literal'
    ? String(expression.property.value)
    : undefined;
}

/** After `props.label = …`, an object that was written with no label may have one. */
function allowFurtherField(object: Expression, name: string): void {
  const init = object.kind === 'variable' ? object.variable.init : undefined;
  if (init?.kind !== 'object') return;
  const isWritten = init.entries.some(
    (entry) => entry.kind === 'property' && entry.key.kind === 'literal' && entry.key.value === name,
  );
  if (!isWritten)
    init.entries.unshift({ kind: 'spread', value: build.unknown(init), start: init.start, end: init.end });
}

export function noteWrite(builder: ModuleBuilder, target: Expression): void {
  switch (target.kind) {
    case 'variable':
      target.variable.changes = true;
      return;
    case 'unary':
      return noteWrite(builder, target.operand);
    case 'default':
      return noteWrite(builder, target.value);
    case 'member': {
      const name = propertyName(target);
      const isOwnField = target.object.kind === 'variable' && target.object.variable.name === 'this';
      // A ref's `value`, or an array's item or length, stands for the whole.
      if (name === undefined || (!isOwnField && /^(value|length|\d+)$/.test(name))) {
        noteWrite(builder, target.object);
      } else {
        builder.writtenProperties.add(name);
        allowFurtherField(target.object, name);
      }
    }
  }
}

export function noteMutatingCall(builder: ModuleBuilder, { callee, args: [first] }: Call): void {
  if (callee.kind !== 'member') return;
  const method = propertyName(callee) ?? '';
  if (MUTATING_METHODS.has(method)) {
    if (callee.object.kind !== 'variable' || callee.object.variable.name !== 'this') {
      noteWrite(builder, callee.object);
    }
  } else if (method === 'assign' && first && first.kind !== 'spread') {
    // `Object.assign(Card, { Header })` leaves a function the same function.
    if (first.kind !== 'variable' || !/^[A-Z][a-z]/.test(first.variable.name)) noteWrite(builder, first);
  }
}
