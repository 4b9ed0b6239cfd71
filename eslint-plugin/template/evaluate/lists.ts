/** Arrays, and what loops over them. */
import { ALWAYS, and, atom, NEVER, not, or } from './conditions.js';
import type { Evaluator } from './evaluator.js';
import { freshIdentity, mergeLoops, NO_LOOPS } from './identity.js';
import {
  blamed,
  boolean,
  choice,
  derived,
  fresh,
  identityOf,
  known,
  list,
  optionsOf,
  truthy,
  UNDEFINED,
} from './make.js';
import { concatenate, equals } from './operators.js';
import type { Invocation, Item, List, Value } from './values.js';

/** A longer list is not unrolled: it counts as a list of unknown items. */
export const MAX_UNROLLED_ITEMS = 2_000;

export interface Iteration extends Item {
  index: Value;
  count: Value;
}

export function listOf(items: Item[], isShuffled?: boolean): List {
  return { kind: 'list', id: freshIdentity(), items, ...(isShuffled && { isShuffled }) };
}

/** The items, if each one's position is known. */
export function exactValues({ items, isShuffled }: List): Value[] | undefined {
  const isExact = !isShuffled && items.every(({ when, loops }) => when === ALWAYS && loops.length === 0);
  return isExact ? items.map(({ value }) => value) : undefined;
}

function unknownIteration(source: Value): Iteration {
  const loops = [Symbol('loop')];
  const count = derived(`${identityOf(source)}.length`, [source]);
  const item = fresh({
    loops: mergeLoops(count.loops, loops),
    isVolatile: false,
    isFromCaller: count.isFromCaller,
  });
  return {
    value: item,
    index: fresh({ loops, isVolatile: false }),
    count,
    when: atom(count, 'truthy'),
    loops,
  };
}

function listIterations(evaluator: Evaluator, source: List): Iteration[] {
  let isCounted = !source.isShuffled;
  const count = exactValues(source) ? known(source.items.length) : derived(`${source.id}.length`, []);
  return source.items.map(({ value, when, loops }, position) => {
    isCounted &&= loops.length === 0;
    const index = isCounted ? known(position) : fresh({ loops, isVolatile: false });
    isCounted &&= when === ALWAYS;
    return { value: blamed(evaluator.force(value), source.blame), when, loops, index, count };
  });
}

/** One iteration for each known item, and one that stands for all unknown ones. */
export function iterationsOf(evaluator: Evaluator, source: Value): Iteration[] {
  return optionsOf(source).flatMap(({ when, value }) => {
    if (value.kind === 'known' && !value.value) return [];
    const isKnown = value.kind === 'list' && value.items.length <= MAX_UNROLLED_ITEMS;
    const iterations = isKnown ? listIterations(evaluator, value) : [unknownIteration(value)];
    return when === ALWAYS ? iterations : iterations.map((one) => ({ ...one, when: and(when, one.when) }));
  });
}

/** The items with what the callback gives for each. */
function results(
  { evaluator, args: [callback = UNDEFINED], node, frame }: Invocation,
  source: Value,
): [Iteration, Value][] {
  return iterationsOf(evaluator, source).map((one) => [
    one,
    evaluator.under(one.when, () =>
      evaluator.call(callback, { evaluator, args: [one.value, one.index, source], node, frame }),
    ),
  ]);
}

function flatten(evaluator: Evaluator, items: Item[]): Item[] {
  return items.flatMap((outer) =>
    optionsOf(outer.value).flatMap(({ when, value }) => {
      const inner =
        value.kind === 'list' ? iterationsOf(evaluator, value) : [{ value, when: ALWAYS, loops: NO_LOOPS }];
      return inner.map((one) => ({
        value: one.value,
        when: and(outer.when, and(when, one.when)),
        loops: mergeLoops(outer.loops, one.loops),
      }));
    }),
  );
}

function mapped(invocation: Invocation, source: Value): Item[] {
  return results(invocation, source).map(([{ when, loops }, value]) => ({ value, when, loops }));
}

function numbers(args: Value[]): number[] | undefined {
  const read = args.map((arg) => (arg.kind === 'known' ? arg.value : undefined));
  return read.every((value) => typeof value === 'number') ? read : undefined;
}

function slice({ evaluator, args }: Invocation, source: Value): Value | undefined {
  const bounds = numbers(args);
  if (!bounds) return undefined;
  if (source.kind === 'list' && (bounds.length === 0 || exactValues(source))) {
    return { ...source, id: freshIdentity(), items: source.items.slice(...bounds) };
  }
  const [start = 0, end = start < 0 ? 0 : Infinity] = bounds;
  if (end - start !== 1 || source.kind !== 'unknown') return undefined;
  const [only] = iterationsOf(evaluator, source);
  return listOf([{ value: derived(`${source.id}.${start}`, [source]), when: only!.when, loops: NO_LOOPS }]);
}

function find(invocation: Invocation, source: List): Value {
  let found = NEVER;
  const options = results(invocation, source).map(([{ value, when }, result]) => {
    const matches = and(when, truthy(result));
    const option = { when: and(not(found), matches), value };
    found = or(found, matches);
    return option;
  });
  // That none matches is seldom meant, so it is unknown rather than undefined.
  return choice([...options, { when: not(found), value: found === NEVER ? UNDEFINED : fresh() }]);
}

function callOnKnownList(name: string, invocation: Invocation, source: List): Value | undefined {
  const { evaluator, args } = invocation;
  const values = exactValues(source);
  const [first = UNDEFINED] = args;
  const items = (): Item[] => iterationsOf(evaluator, source);
  switch (name) {
    case 'filter': {
      const kept = results(invocation, source).map(([one, result]) => ({
        ...one,
        when: and(one.when, truthy(result)),
      }));
      return listOf(
        kept.filter(({ when }) => when !== NEVER),
        source.isShuffled,
      );
    }
    case 'flat':
      return listOf(flatten(evaluator, items()), source.isShuffled);
    case 'concat': {
      const added = args.flatMap((arg) =>
        arg.kind === 'unknown' ? iterationsOf(evaluator, arg) : flatten(evaluator, list([arg]).items),
      );
      return listOf([...items(), ...added], source.isShuffled);
    }
    case 'reverse':
    case 'toReversed':
      return listOf(items().reverse(), source.isShuffled);
    case 'sort':
    case 'toSorted':
      return listOf(items(), true);
    case 'entries':
      return listOf(
        iterationsOf(evaluator, source).map((one) => ({ ...one, value: list([one.index, one.value]) })),
      );
  }
  if (!values) return undefined;
  switch (name) {
    case 'keys':
      return list(values.map((_, index) => known(index)));
    case 'fill':
      return args.length === 1 ? list(values.map(() => first)) : undefined;
    case 'find':
      return find(invocation, source);
    case 'at':
      return first.kind === 'known'
        ? evaluator.force(values.at(Number(first.value)) ?? UNDEFINED)
        : undefined;
    case 'includes':
      return boolean(items().reduce((any, { value }) => or(any, equals(first, value)), NEVER));
    case 'some':
      return boolean(results(invocation, source).reduce((any, [, result]) => or(any, truthy(result)), NEVER));
    case 'every':
      return boolean(
        results(invocation, source).reduce((all, [, result]) => and(all, truthy(result)), ALWAYS),
      );
    case 'join': {
      const separator = args[0] ?? known(',');
      const texts = items().map(({ value }) =>
        value.kind === 'known' && value.value == null ? known('') : value,
      );
      return concatenate(texts.flatMap((text, index) => (index === 0 ? [text] : [separator, text])));
    }
    default:
      return undefined;
  }
}

/** An array method's result, or undefined if it is not one that is followed. */
export function callListMethod(name: string, invocation: Invocation, source: Value): Value | undefined {
  if (source.kind !== 'list' && source.kind !== 'unknown') return undefined;
  if (source.kind === 'unknown' && source.external?.name === 'Children') return undefined;
  const isShuffled = source.kind === 'list' && source.isShuffled;
  if (name === 'map' || name === 'forEach') return listOf(mapped(invocation, source), isShuffled);
  if (name === 'flatMap')
    return listOf(flatten(invocation.evaluator, mapped(invocation, source)), isShuffled);
  if (name === 'slice') return slice(invocation, source);
  return source.kind === 'list' ? callOnKnownList(name, invocation, source) : undefined;
}
