/** Reading members, and building objects. */
import type { SourceModule } from '../tree.js';
import { NEVER, not, or } from './conditions.js';
import type { Evaluator } from './evaluator.js';
import { exactValues } from './lists.js';
import {
  blamed,
  choice,
  derived,
  either,
  external,
  fresh,
  identityOf,
  known,
  mapOptions,
  optionsOf,
  UNDEFINED,
} from './make.js';
import { equals } from './operators.js';
import type { Blame, Fields, Unknown, Value } from './values.js';

/** An unknown index into a larger table tells too little to be worth an arm for each row. */
const MAX_LOOKUP_ARMS = 64;

function opaqueMember(object: Value, name: string): Unknown {
  return derived(`${identityOf(object)}.${name}`, [object]);
}

function memberOfUnknown(object: Unknown, name: string): Value {
  if (object.external) {
    const { from, name: path } = object.external;
    // `React.memo` and a plain `memo` are one thing.
    return external(from, from !== undefined && /^(default|\*)$/.test(path) ? name : `${path}.${name}`);
  }
  // A ref and its value are one unknown, as a template does not tell them apart.
  return name === 'value' ? object : opaqueMember(object, name);
}

function fieldOf(
  evaluator: Evaluator,
  object: Fields,
  name: string,
  reader: SourceModule | undefined,
): Value {
  const isWritten =
    object.writer && (object.writer.writtenProperties.has(name) || reader?.writtenProperties.has(name));
  const field = object.fields.get(name);
  if (isWritten) return { ...opaqueMember(object, name), isVolatile: true };
  if (field) return evaluator.force(field);
  if (object.rest) {
    const member = memberOfUnknown(object.rest, name === 'value' ? '"value"' : name);
    return object.tag && member.kind === 'unknown' && !member.isFromCaller
      ? { ...member, isSpread: true }
      : member;
  }
  if (name in Object.prototype) return opaqueMember(object, name);
  return object.tag ? { ...UNDEFINED, blame: { place: object.tag, prop: name, isAbsent: true } } : UNDEFINED;
}

function namedMember(
  evaluator: Evaluator,
  object: Value,
  name: string,
  reader: SourceModule | undefined,
): Value {
  switch (object.kind) {
    case 'known':
      if (object.value === undefined || object.value === null) return UNDEFINED;
      if (typeof object.value !== 'string' || name in String.prototype) {
        return name === 'length' && typeof object.value === 'string'
          ? known(object.value.length)
          : opaqueMember(object, name);
      }
      return /^\d+$/.test(name) ? known(object.value[Number(name)]) : UNDEFINED;
    case 'unknown':
      return memberOfUnknown(object, name);
    case 'fields':
      return fieldOf(evaluator, object, name, reader);
    case 'list': {
      const values = exactValues(object);
      if (values && name === 'length') return known(values.length);
      if (values && /^\d+$/.test(name)) return evaluator.force(values[Number(name)] ?? UNDEFINED);
      return name === 'length' || name in Array.prototype || /^\d+$/.test(name)
        ? opaqueMember(object, name)
        : UNDEFINED;
    }
    case 'instance': {
      const { node, frame, writers } = object;
      if (writers.some((module) => module.writtenProperties.has(name)))
        return { ...opaqueMember(object, name), isVolatile: true };
      const field = node.fields.get(name);
      if (field) return evaluator.force(evaluator.read(field, frame));
      const inherited = node.base
        ? memberOf(evaluator, evaluator.evaluate(node.base, frame), name)
        : UNDEFINED;
      if (inherited !== UNDEFINED) return inherited;
      return name.startsWith('$') ? external(undefined, name) : opaqueMember(object, name);
    }
    case 'box':
      return name === 'value' ? object.value : opaqueMember(object, name);
    case 'namespace':
      return evaluator.host.exported(object.module, name, evaluator);
    case 'closure':
      return evaluator.force(object.statics?.get(name) ?? opaqueMember(object, name));
    default:
      return opaqueMember(object, name);
  }
}

/** `reader` is the file that asks: what it assigns is no constant either. */
export function memberOf(evaluator: Evaluator, object: Value, name: string, reader?: SourceModule): Value {
  return mapOptions(object, (option) => {
    const member = blamed(namedMember(evaluator, option, name, reader), option.blame);
    return member.kind === 'unknown' && member.external
      ? (evaluator.host.supply(member, evaluator) ?? member)
      : member;
  });
}

function namesOf(object: Value): (string | number)[] | undefined {
  if (object.kind === 'list') return exactValues(object)?.map((_, index) => index);
  if (object.kind !== 'fields') return undefined;
  return [...object.fields.keys()].map((name) => (/^\d+$/.test(name) ? Number(name) : name));
}

export function computedMember(
  evaluator: Evaluator,
  object: Value,
  property: Value,
  reader?: SourceModule,
): Value {
  return mapOptions(property, (key) => {
    if (key.kind === 'known') return memberOf(evaluator, object, String(key.value), reader);
    return mapOptions(object, (table) => {
      const other = derived(`${identityOf(table)}[${identityOf(key)}]`, [table, key]);
      const names = namesOf(table);
      if (!names || names.length > MAX_LOOKUP_ARMS || key.kind === 'pattern') return other;
      const arms = names.map((name) => ({
        when: equals(key, known(name)),
        value: memberOf(evaluator, table, String(name), reader),
      }));
      return choice([
        ...arms,
        { when: not(arms.reduce((any, arm) => or(any, arm.when), NEVER)), value: other },
      ]);
    });
  });
}

/** Copies `source` over `target`, as `{ ...target, ...source }` does. */
export function spreadInto(evaluator: Evaluator, target: Fields, source: Value, blame?: Blame): void {
  for (const { when, value } of optionsOf(source)) {
    if (value.kind === 'known' || (value.kind === 'unknown' && value.isFalsy)) continue;
    const rest = value.kind === 'fields' ? value.rest : value.kind === 'unknown' ? value : fresh();
    if (rest) {
      // What is not known may replace any earlier field. Annotations are taken as written.
      for (const name of target.fields.keys()) {
        if (!name.startsWith('data-')) target.fields.set(name, opaqueMember(rest, name));
      }
      target.rest = target.rest ? derived(`{${target.rest.id},${rest.id}}`, [target.rest, rest]) : rest;
    }
    if (value.kind !== 'fields') continue;
    target.tag ??= value.tag;
    if (value.keyPlaces) target.keyPlaces = new Map([...(target.keyPlaces ?? []), ...value.keyPlaces]);
    for (const [name, field] of value.fields) {
      const read = field.kind === 'lazy' ? field : memberOf(evaluator, value, name);
      const copied = blamed(read, blame && { ...blame, prop: name });
      const earlier = (): Value =>
        evaluator.force(
          target.fields.get(name) ?? (target.rest ? opaqueMember(target.rest, name) : UNDEFINED),
        );
      target.fields.set(
        name,
        source.kind === 'choice' ? either(when, evaluator.force(copied), earlier()) : copied,
      );
    }
  }
}

export function withoutFields(object: Value, names: readonly string[]): Value {
  return mapOptions(object, (option) => {
    if (option.kind !== 'fields') return derived(`rest(${identityOf(option)})`, [option]);
    const kept = [...option.fields].filter(([name]) => !names.includes(name));
    return { ...option, id: `${option.id}-${names.join()}`, fields: new Map(kept) };
  });
}
