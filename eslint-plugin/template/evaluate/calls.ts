/** Calling functions without running them. */
import { placeIn } from '../../text/range.js';
import type { Call } from '../tree.js';
import { NEVER } from './conditions.js';
import type { Evaluator } from './evaluator.js';
import type { Frame } from './frame.js';
import { freshIdentity } from './identity.js';
import { callBuiltin, callStringMethod, callThen } from './library.js';
import { callListMethod, exactValues } from './lists.js';
import { blamed, choice, derived, fresh, identityOf, optionsOf, UNDEFINED } from './make.js';
import { memberOf } from './objects.js';
import type { Invocation, Value } from './values.js';

function evaluateArguments(evaluator: Evaluator, node: Call, frame: Frame): Value[] {
  const args: Value[] = [];
  let isAligned = true;
  for (const argument of node.args) {
    const value = evaluator.evaluate(argument.kind === 'spread' ? argument.value : argument, frame);
    if (argument.kind !== 'spread') {
      args.push(isAligned ? value : fresh());
      continue;
    }
    const values = value.kind === 'list' ? exactValues(value) : undefined;
    isAligned &&= values !== undefined;
    // Of unknown arguments, as many as a text call takes.
    args.push(...(values?.map((item) => evaluator.force(item)) ?? [fresh(), fresh(), fresh()]));
  }
  return args;
}

/** An argument, blamed on where it is written. */
export function blamedArgument({ args, node, frame }: Invocation, index: number): Value {
  return blamed(args[index] ?? UNDEFINED, { place: placeIn(frame.module.file, node.args[index] ?? node) });
}

/** Calls each option under its own condition. */
function forEachOption(evaluator: Evaluator, value: Value, use: (option: Value) => Value): Value {
  if (value.kind !== 'choice') return use(value);
  return choice(
    optionsOf(value).map(({ when, value: option }) => ({
      when,
      value: evaluator.under(when, () => use(option)),
    })),
  );
}

export function callValue(callee: Value, invocation: Invocation): Value {
  const { evaluator, args, node } = invocation;
  return forEachOption(evaluator, callee, (target) => {
    const intercepted = evaluator.host.intercept(target, invocation);
    if (intercepted) return intercepted;
    if (target.kind === 'native') return target.call(invocation);
    if (target.kind === 'fields' && target.callable) return callValue(target.callable, invocation);
    if (target.kind === 'box') return target.value;
    // A slot with no props is plain markup, yet a render function calls it.
    if (target.kind === 'markup') return target;
    if (target.kind === 'known') return UNDEFINED;
    if (target.kind === 'closure' && !node.isNew && evaluator.path !== NEVER)
      return evaluator.apply(target, args, invocation.frame);
    const builtin = target.kind === 'unknown' && callBuiltin(target, invocation);
    if (builtin) return builtin;
    evaluator.host.escape(args, placeIn(invocation.frame.module.file, node));
    if (node.isNew) return derived(freshIdentity(), args, true);
    return derived(`${identityOf(target)}(${args.map(identityOf).join()})`, [target, ...args], true);
  });
}

export function evaluateCall(evaluator: Evaluator, node: Call, frame: Frame): Value {
  const { callee } = node;
  const invocationOf = (): Invocation => ({
    evaluator,
    args: evaluateArguments(evaluator, node, frame),
    node,
    frame,
  });
  const callWritten = (target: Value, invocation: Invocation): Value => {
    // A function that came in as a prop is the caller's own code, and is mended there.
    if (target.kind !== 'closure' || target.blame) return callValue(target, invocation);
    // A text given to a helper is mended where it is given, as a prop is.
    const args = invocation.args.map((arg, index) =>
      /^(known|pattern|choice)$/.test(arg.kind) || node.args[index]?.kind === 'object'
        ? blamedArgument(invocation, index)
        : arg,
    );
    return callValue(target, { ...invocation, args });
  };
  if (callee.kind !== 'member' || callee.property.kind !== 'literal') {
    return callWritten(evaluator.evaluate(callee, frame), invocationOf());
  }
  const name = String(callee.property.value);
  const receivers = evaluator.evaluate(callee.object, frame);
  const invocation = invocationOf();
  return forEachOption(evaluator, receivers, (receiver) => {
    if (name === 'then') return callThen(receiver, invocation);
    return (
      callStringMethod(name, receiver, invocation.args) ??
      callListMethod(name, invocation, receiver) ??
      callWritten(memberOf(evaluator, receiver, name, frame.module), invocation)
    );
  });
}
