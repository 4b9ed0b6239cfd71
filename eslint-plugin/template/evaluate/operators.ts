import type { Primitive } from '../tree.js';
import { ALWAYS, and, atom, constant, NEVER, not, or, type Condition } from './conditions.js';
import { bounded } from './identity.js';
import {
  boolean,
  choice,
  derived,
  fresh,
  identityOf,
  known,
  mapOptions,
  optionsOf,
  whenOption,
} from './make.js';
import type { Known, Pattern, Unknown, Value } from './values.js';

/** Longer text is no key, and could double without end. */
const MAX_TEXT_LENGTH = 10_000;
const MAX_COMBINATIONS = 256;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

function opaque(operator: string, left: Value, right: Value): Unknown {
  return derived(`(${identityOf(left)}${operator}${identityOf(right)})`, [left, right]);
}

/** Applies `combine` to each pair of options. */
function mapPairs(left: Value, right: Value, combine: (a: Value, b: Value) => Value): Value {
  if (left.kind !== 'choice' && right.kind !== 'choice') return combine(left, right);
  if (optionsOf(left).length * optionsOf(right).length > MAX_COMBINATIONS) return opaque(',', left, right);
  return choice(
    optionsOf(left).flatMap((a) =>
      optionsOf(right).map((b) => ({ when: and(a.when, b.when), value: combine(a.value, b.value) })),
    ),
  );
}

function partsOf(value: Value): Pattern['parts'] {
  if (value.kind === 'known') return value.value === '' ? [] : [String(value.value)];
  if (value.kind === 'pattern') return value.parts;
  return [value.kind === 'unknown' ? value : derived(`text(${identityOf(value)})`, [value])];
}

function joinText(left: Value, right: Value): Known | Pattern | Unknown {
  const parts = [...partsOf(left)];
  for (const part of partsOf(right)) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  const length = parts.reduce((sum, part) => sum + (typeof part === 'string' ? part.length : 100), 0);
  if (length > MAX_TEXT_LENGTH) return fresh();
  const blame = right.blame ?? left.blame;
  const [first = ''] = parts;
  return parts.length <= 1 && typeof first === 'string'
    ? { kind: 'known', value: first, blame }
    : { kind: 'pattern', parts, blame };
}

export function concatenate(values: Value[]): Value {
  return values.reduce((text, value) => mapPairs(text, value, joinText), known(''));
}

function isText(value: Value): boolean {
  return value.kind === 'pattern' || (value.kind === 'known' && typeof value.value === 'string');
}

/** A function, an object or a package's constant: it equals itself and no literal. */
function symbolFor(value: Value): Primitive {
  return value.kind === 'known' ? value.value : `\0${identityOf(value)}`;
}

function equalOptions(a: Value, b: Value): Condition {
  if (a.kind === 'known' && b.kind === 'known') return constant(a.value === b.value);
  if (identityOf(a) === identityOf(b)) return ALWAYS;
  const openness = (value: Value): number =>
    value.kind === 'unknown' && value.external
      ? 1
      : value.kind === 'unknown' || value.kind === 'pattern'
        ? 2
        : 0;
  const [open, other] = openness(a) >= openness(b) ? [a, b] : [b, a];
  if (openness(open) === 0) return NEVER;
  if (open.kind === 'pattern' && openness(other) === 0 && !isText(other)) return NEVER;
  if (openness(other) < openness(open)) {
    const { loops } = derived('', [open, other]);
    return atom({ id: bounded(identityOf(open)), loops }, '===', symbolFor(other));
  }
  return atom(identityOf(a) < identityOf(b) ? opaque('===', a, b) : opaque('===', b, a), 'truthy');
}

export function equals(left: Value, right: Value): Condition {
  return whenOption(left, (a) => whenOption(right, (b) => equalOptions(a, b)));
}

export function isNullish(value: Value): Condition {
  return or(equals(value, known(undefined)), equals(value, known(null)));
}

function isLooselyEqual(a: Primitive, b: Primitive): boolean {
  if (a == null || b == null) return a == null && b == null;
  return typeof a === typeof b ? a === b : Number(a) === Number(b);
}

function looselyEquals(left: Value, right: Value): Condition {
  return whenOption(left, (a) =>
    whenOption(right, (b) => {
      if (a.kind === 'known' && b.kind === 'known') return constant(isLooselyEqual(a.value, b.value));
      if (b.kind === 'known' && b.value == null) return isNullish(a);
      return a.kind === 'known' && a.value == null ? isNullish(b) : equalOptions(a, b);
    }),
  );
}

function isLess(left: Value, right: Value): Condition {
  return whenOption(left, (a) =>
    whenOption(right, (b) => {
      if (a.kind === 'known' && b.kind === 'known')
        return constant((a.value as number) < (b.value as number));
      if (a.kind === 'unknown' && b.kind === 'known' && typeof b.value === 'number')
        return atom(a, '<', b.value);
      if (b.kind === 'unknown' && a.kind === 'known' && typeof a.value === 'number')
        return atom(b, '>', a.value);
      return atom(opaque('<', a, b), 'truthy');
    }),
  );
}

const COMPARISONS: Record<string, (left: Value, right: Value) => Condition> = {
  '===': equals,
  '!==': (a, b) => not(equals(a, b)),
  '==': looselyEquals,
  '!=': (a, b) => not(looselyEquals(a, b)),
  '<': isLess,
  '>': (a, b) => isLess(b, a),
  '>=': (a, b) => not(isLess(a, b)),
  '<=': (a, b) => not(isLess(b, a)),
};

/** Every operator but the three that may skip their right side. */
export function applyBinary(operator: string, left: Value, right: Value): Value {
  const compare = COMPARISONS[operator];
  if (compare) return boolean(compare(left, right));
  return mapPairs(left, right, (a, b) => {
    if (operator === '+' && (isText(a) || isText(b))) return joinText(a, b);
    const calculate = operator === '+' ? (x: number, y: number): number => x + y : ARITHMETIC[operator];
    if (!calculate || a.kind !== 'known' || b.kind !== 'known') return opaque(operator, a, b);
    return { kind: 'known', value: calculate(Number(a.value), Number(b.value)), blame: b.blame ?? a.blame };
  });
}

/** The operators that need nothing but their operand's value. */
export function applyUnary(operator: string, operand: Value): Value {
  return mapOptions(operand, (value) => {
    if (operator === 'typeof') {
      if (value.kind === 'known') return known(typeof value.value);
      if (value.kind === 'pattern') return known('string');
      if (value.kind === 'closure' || value.kind === 'native') return known('function');
      if (value.kind === 'list' || value.kind === 'fields' || value.kind === 'markup') return known('object');
    } else if (value.kind === 'known' && (operator === '-' || operator === '+')) {
      return known(Number(value.value) * (operator === '-' ? -1 : 1));
    }
    return derived(`${operator}(${identityOf(value)})`, [value]);
  });
}
