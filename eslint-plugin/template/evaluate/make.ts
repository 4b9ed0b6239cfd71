/** Makes and inspects values. */
import { addTo } from '../../multimap.js';
import { contains, placeId } from '../../text/range.js';
import type { Primitive } from '../tree.js';
import { ALWAYS, and, atom, constant, NEVER, not, or, type Condition } from './conditions.js';
import { bounded, freshIdentity, mergeLoops, NO_LOOPS, type LoopRun } from './identity.js';
import type { Blame, Fields, Known, List, Native, Option, Unknown, Value } from './values.js';

/** More arms than this make a value unknown. */
const MAX_OPTIONS = 256;
const MAX_VAGUE_OPTIONS = 6;

export function known(value: Primitive): Known {
  return { kind: 'known', value };
}

export const UNDEFINED: Known = known(undefined);

export function fresh(traits?: Partial<Unknown>): Unknown {
  return {
    kind: 'unknown',
    id: freshIdentity(),
    loops: NO_LOOPS,
    isVolatile: true,
    isFromCaller: false,
    ...traits,
  };
}

export function external(from: string | undefined, name: string): Unknown {
  return fresh({ id: `${from ?? ''}:${name}`, isVolatile: false, external: { from, name } });
}

/** The unknown result of an operation. The same operation on the same values gives the same unknown. */
export function derived(id: string, sources: readonly Value[], isVolatile = false): Unknown {
  const result: Unknown = {
    kind: 'unknown',
    id: bounded(id),
    loops: NO_LOOPS,
    isVolatile,
    isFromCaller: false,
  };
  const inherit = (source: Value | string): void => {
    if (typeof source === 'string') return;
    if (source.kind === 'unknown') {
      result.loops = mergeLoops(result.loops, source.loops);
      result.isVolatile ||= source.isVolatile;
      result.isFromCaller ||= source.isFromCaller;
    } else if (source.kind === 'pattern') {
      source.parts.forEach(inherit);
    } else if (source.kind === 'choice') {
      for (const { when, value } of source.options) {
        result.loops = mergeLoops(result.loops, when.loops);
        inherit(value);
      }
    } else if (source.kind === 'known') {
      result.loops = mergeLoops(result.loops, source.loops ?? NO_LOOPS);
    } else {
      // An object or a function may hold a loop's item.
      result.loops = mergeLoops(result.loops, loopsAround(source));
    }
  };
  sources.forEach(inherit);
  return result;
}

function loopsAround(value: Value): readonly LoopRun[] {
  if (value.kind === 'closure') return value.frame.loops;
  const parts =
    value.kind === 'fields'
      ? [...value.fields.values()]
      : value.kind === 'list'
        ? value.items.map((item) => item.value)
        : [];
  return parts.reduce(
    (loops, part) => (part.kind === 'unknown' ? mergeLoops(loops, part.loops) : loops),
    NO_LOOPS,
  );
}

export function list(values: Value[]): List {
  return {
    kind: 'list',
    id: freshIdentity(),
    items: values.map((value) => ({ value, when: ALWAYS, loops: NO_LOOPS })),
  };
}

export function fields(entries: Iterable<[string, Value]> = [], rest?: Unknown): Fields {
  return { kind: 'fields', id: freshIdentity(), fields: new Map(entries), rest };
}

export function box(value: Value): Value {
  return { kind: 'box', id: freshIdentity(), value };
}

export function native(call: Native['call'], id = freshIdentity()): Native {
  return { kind: 'native', id, call };
}

export function identityOf(value: Value): string {
  switch (value.kind) {
    case 'known':
      return typeof value.value === 'string' ? JSON.stringify(value.value) : String(value.value);
    case 'pattern':
      return value.parts.map((part) => (typeof part === 'string' ? JSON.stringify(part) : part.id)).join('+');
    case 'choice':
      return bounded(
        `(${value.options.map((option) => `${option.when.id}?${identityOf(option.value)}`).join(':')})`,
      );
    default:
      return value.id;
  }
}

/** Differs where two values would give different findings, or the same one in different places. */
export function fingerprint(value: Value): string {
  if (value.kind === 'choice')
    return `(${value.options.map((option) => `${option.when.id}?${fingerprint(option.value)}`).join(':')})`;
  return value.blame ? `${identityOf(value)}@${placeId(value.blame.place)}` : identityOf(value);
}

export function optionsOf(value: Value): Option[] {
  return value.kind === 'choice' ? value.options : [{ when: ALWAYS, value }];
}

/** Which of several flags or unknowns a value is, is not worth an option each. */
function merged(options: Option[]): Option[] {
  const groups = new Map<unknown, Option[]>();
  for (const option of options) {
    const { value } = option;
    const isFlag = value.kind === 'known' && typeof value.value === 'boolean' && !value.blame;
    const isVague =
      value.kind === 'unknown' &&
      !value.note &&
      !value.external &&
      !value.isFalsy &&
      options.length > MAX_VAGUE_OPTIONS;
    const group = isFlag ? value.value : isVague ? 'unknown' : value;
    addTo(groups, group, option);
  }
  return Array.from(groups, ([group, members]) => ({
    when: members.reduce((any, { when }) => or(any, when), NEVER),
    value:
      group === 'unknown' && members.length > 1
        ? derived(freshIdentity(), [{ kind: 'choice', options: members }], true)
        : members[0]!.value,
  }));
}

export function choice(options: Option[]): Value {
  let flat: Option[] = [];
  for (const outer of options) {
    if (outer.when === NEVER) continue;
    if (outer.value.kind !== 'choice') flat.push(outer);
    for (const inner of outer.value.kind === 'choice' ? outer.value.options : []) {
      const when = and(outer.when, inner.when);
      if (when !== NEVER) flat.push({ when, value: inner.value });
    }
  }
  if (flat.length > 2) flat = merged(flat);
  if (flat.length === 1 && flat[0]!.when === ALWAYS) return flat[0]!.value;
  const result: Value = { kind: 'choice', options: flat };
  return flat.length > MAX_OPTIONS ? derived(freshIdentity(), [result], true) : result;
}

export function either(test: Condition, whenTrue: Value, whenFalse: Value): Value {
  if (test.kind === 'constant') return test === ALWAYS ? whenTrue : whenFalse;
  return choice([
    { when: test, value: whenTrue },
    { when: not(test), value: whenFalse },
  ]);
}

export function boolean(test: Condition): Value {
  return either(test, known(true), known(false));
}

/** Applies `transform` to each option. */
export function mapOptions(value: Value, transform: (option: Value) => Value): Value {
  if (value.kind !== 'choice') return transform(value);
  return choice(value.options.map((option) => ({ when: option.when, value: transform(option.value) })));
}

/** When `test` holds for whichever option applies. */
export function whenOption(value: Value, test: (option: Value) => Condition): Condition {
  if (value.kind !== 'choice') return test(value);
  const results = value.options.map((option) => test(option.value));
  if (results.length > 0 && results.every((result) => result === ALWAYS)) return ALWAYS;
  return value.options.reduce((any, option, index) => or(any, and(option.when, results[index]!)), NEVER);
}

export function truthy(value: Value): Condition {
  return whenOption(value, (option) => {
    if (option.kind === 'known') return constant(Boolean(option.value));
    if (option.kind === 'unknown') return option.isFalsy ? NEVER : atom(option, 'truthy');
    if (option.kind !== 'pattern' || option.parts.some((part) => typeof part === 'string')) return ALWAYS;
    return atom(derived(identityOf(option), [option]), 'truthy');
  });
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === 'known' && typeof value.value === 'string' ? value.value : undefined;
}

/** Keeps an earlier blame. Where the blamed text holds the value's literal, that alone is blamed. */
export function blamed(value: Value, blame: Blame | undefined): Value {
  if (!blame || value.blame) return value;
  if (value.kind === 'choice') return mapOptions(value, (option) => blamed(option, blame));
  if (value.kind !== 'known') return { ...value, blame };
  // Spelt out field by field, as on other hot paths: V8 gives a spread that adds a field a new shape each time.
  const { origin } = value;
  const { place, prop, attribute } = blame;
  const isInside =
    origin && origin.start < origin.end && origin.file === place.file && contains(place, origin);
  return {
    kind: 'known',
    value: value.value,
    origin,
    loops: value.loops,
    blame: isInside ? { place: origin, prop, attribute, isLiteral: true } : blame,
  };
}
