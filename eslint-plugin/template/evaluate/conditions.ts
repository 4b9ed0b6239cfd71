/** When something is shown: a formula over values that are not known. */
import type { Primitive } from '../tree.js';
import { bounded, mergeLoops, NO_LOOPS, type LoopRun } from './identity.js';

interface Identified {
  id: string;
  /** The loops whose item or index it depends on. */
  loops: readonly LoopRun[];
}

export interface Atom extends Identified {
  kind: 'atom';
  subject: string;
  test: 'truthy' | '===' | '<' | '>';
  operand: Primitive;
}

export type Condition =
  | Atom
  | (Identified &
      (
        | { kind: 'constant' }
        | { kind: 'not'; operand: Condition }
        | { kind: 'and' | 'or'; left: Condition; right: Condition }
      ));

export const ALWAYS: Condition = { kind: 'constant', id: 'always', loops: NO_LOOPS };
export const NEVER: Condition = { kind: 'constant', id: 'never', loops: NO_LOOPS };

export function constant(holds: boolean): Condition {
  return holds ? ALWAYS : NEVER;
}

export function atom({ id, loops }: Identified, test: Atom['test'], operand?: Primitive): Condition {
  return {
    kind: 'atom',
    subject: id,
    test,
    operand,
    id: `${id} ${test} ${typeof operand}:${operand}`,
    loops,
  };
}

export function not(operand: Condition): Condition {
  if (operand.kind === 'constant') return constant(operand === NEVER);
  return operand.kind === 'not'
    ? operand.operand
    : { kind: 'not', operand, id: `!${operand.id}`, loops: operand.loops };
}

function areOpposite(a: Condition, b: Condition): boolean {
  return (a.kind === 'not' && a.operand.id === b.id) || (b.kind === 'not' && b.operand.id === a.id);
}

function join(kind: 'and' | 'or', left: Condition, right: Condition): Condition {
  const neutral = kind === 'and' ? ALWAYS : NEVER;
  const decisive = kind === 'and' ? NEVER : ALWAYS;
  if (left === neutral || left.id === right.id) return right;
  if (right === neutral) return left;
  if (left === decisive || right === decisive || areOpposite(left, right)) return decisive;
  return {
    kind,
    left,
    right,
    id: bounded(`${kind}(${left.id},${right.id})`),
    loops: mergeLoops(left.loops, right.loops),
  };
}

/** Put the more local condition on the right: the search for a contradiction starts there. */
export function and(left: Condition, right: Condition): Condition {
  return join('and', left, right);
}

export function or(left: Condition, right: Condition): Condition {
  return join('or', left, right);
}
