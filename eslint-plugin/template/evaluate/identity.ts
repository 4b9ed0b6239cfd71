/** Equal identities mean equal values. They are built from their parts, so that `a.b` twice is one value. */
const MAX_LENGTH = 300;
let counter = 0;

export function freshIdentity(): string {
  return `#${++counter}`;
}

/** An identity that has grown too long is traded for one that equals no other. */
export function bounded(identity: string): string {
  return identity.length > MAX_LENGTH ? freshIdentity() : identity;
}

/** One run of a loop whose items are not known. */
export type LoopRun = symbol;

export const NO_LOOPS: readonly LoopRun[] = [];

export function mergeLoops(a: readonly LoopRun[], b: readonly LoopRun[]): readonly LoopRun[] {
  if (a.length === 0 || a === b) return b;
  return b.every((loop) => a.includes(loop)) ? a : [...new Set([...a, ...b])];
}
