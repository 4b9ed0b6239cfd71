/** A Pinia store: state that is not known, and getters that follow from it. */
import { freshIdentity } from './identity.js';
import { fields, fresh, UNDEFINED } from './make.js';
import { memberOf } from './objects.js';
import type { Invocation, Value } from './values.js';

function gettersOf(definition: Value, state: Value, invocation: Invocation): [string, Value][] {
  const { evaluator } = invocation;
  const call = (callee: Value, args: Value[]): Value => evaluator.call(callee, { ...invocation, args });
  const isSetup = definition.kind === 'closure';
  const members = isSetup ? call(definition, []) : memberOf(evaluator, definition, 'getters');
  if (members.kind !== 'fields') return [];
  return [...members.fields.keys()].flatMap((name): [string, Value][] => {
    const member = memberOf(evaluator, members, name);
    const value = member.kind === 'box' ? member.value : isSetup ? member : call(member, [state]);
    // Any file may change the store, so what it starts with is no constant.
    return /^(?:unknown|choice|native)$/.test(value.kind) ? [[name, value]] : [];
  });
}

export function defineStore(first: Value, invocation: Invocation): Value {
  const state = fresh({ isVolatile: true });
  const definition = first.kind === 'fields' ? first : (invocation.args[1] ?? UNDEFINED);
  const store = fields(gettersOf(definition, state, invocation), state);
  return { kind: 'native', id: freshIdentity(), call: () => store };
}
