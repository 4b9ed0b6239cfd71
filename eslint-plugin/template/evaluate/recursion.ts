import type { Ancestry, Frame } from './frame.js';
import { identityOf, optionsOf } from './make.js';
import type { Closure, Value } from './values.js';

/** Two levels show whatever a recursion repeats. */
const OPEN_RECURSION_DEPTH = 2;
const KNOWN_RECURSION_DEPTH = 32;

function inputsOf({ args }: Ancestry): Value[] {
  return args.flatMap((arg) => (arg.kind === 'fields' ? [...arg.fields.values()] : arg));
}

/** What a render prop makes belongs to the component that wrote it, not to those that call it. */
export function ancestryOfCall(closure: Closure, caller: Frame): Ancestry | undefined {
  const home = closure.frame.ancestry;
  const between: Ancestry[] = [];
  let run = caller.ancestry;
  for (; home && run && run !== home; run = run.parent) between.push(run);
  const outermost = between.findLastIndex(({ isComponent }) => isComponent);
  if (run !== home || outermost < 0) return caller.ancestry;
  // The calls inside those components, such as a loop's callback, are theirs too.
  return between.slice(outermost + 1).reduceRight((parent, one) => ({ ...one, parent }), home);
}

/** The earlier runs of the same function that led to this one, nearest first. */
export function earlierRuns({ node, parent }: Ancestry): Ancestry[] {
  const runs: Ancestry[] = [];
  for (let run = parent; run; run = run.parent) if (run.node === node) runs.push(run);
  return runs;
}

/** Whether a function calls itself on data of which nothing is known, as a walk over a fetched tree does. */
export function recursesBlindly(run: Ancestry): boolean {
  const [subject] = run.args;
  const isUnknown = subject !== undefined && optionsOf(subject).some(({ value }) => value.kind === 'unknown');
  return isUnknown && earlierRuns(run).length > 0;
}

/** Whether to stop following a recursion. One over known data is followed to its end. */
export function isRunaway(run: Ancestry): boolean {
  const earlier = earlierRuns(run);
  if (earlier.length < OPEN_RECURSION_DEPTH) return false;
  if (earlier.length >= KNOWN_RECURSION_DEPTH) return true;
  const before = new Set(inputsOf(earlier[0]!).map(identityOf));
  const changed = inputsOf(run).filter((input) => !before.has(identityOf(input)));
  const isOpen = (input: Value): boolean =>
    optionsOf(input).some(({ value }) => value.kind === 'unknown' || value.kind === 'pattern');
  return (
    changed.some(isOpen) ||
    !changed.some(({ kind }) => kind === 'known' || kind === 'list' || kind === 'fields')
  );
}
