/** Attributes that Alpine.js, petite-vue, Thymeleaf, or Angular away from its component fill in later. */
import * as build from '../template/build.js';
import type { Attribute, Spread } from '../template/tree.js';
import { rangeOf } from '../text/range.js';

const BINDS_ONE = /^(?:(?:x-bind|v-bind|th)?:|\[?attr\.)([^\]]+)\]?$/;
const BINDS_MANY = /^(?:[xv]-bind|th:attr)$/;
const SETS_TEXT = /^(?:[xv]-(?:text|html)|th:u?text|\[(?:innerhtml|innertext|textcontent)\])$/;

export function unknownAttributes(attribute: Attribute): Spread {
  return { kind: 'spread', value: build.unknown(attribute, [attribute.value]), ...rangeOf(attribute) };
}

/** Turns a binding into what it sets, with an unknown value. Any other attribute stays as it is. */
export function withForeignBinding(attribute: Attribute): Attribute | Spread {
  const { name, value } = attribute;
  if (BINDS_MANY.test(name)) return unknownAttributes(attribute);
  const bound = SETS_TEXT.test(name) ? 'innerHTML' : BINDS_ONE.exec(name)?.[1];
  return bound === undefined
    ? attribute
    : { ...attribute, name: bound, value: build.unknown(value, [value]) };
}
