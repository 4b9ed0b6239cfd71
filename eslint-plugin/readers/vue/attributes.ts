import type * as Vue from '@vue/compiler-dom';
import * as build from '../../template/build.js';
import { camelCase } from '../../template/names.js';
import type { Attribute, Expression, Spread } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { noteWrite } from '../script/writes.js';
import { rangeAt, type EmbeddedScript } from './embedded.js';

/** These shape the tree, or change nothing that shows. */
const NO_ATTRIBUTE = /^(?:if|else|else-if|for|slot|text|html|once|cloak|pre)$/;

function named(name: string, value: Expression, { loc }: Vue.Node): Attribute {
  return { kind: 'attribute', name, value, start: loc.start.offset, end: loc.end.offset };
}

function plainValue({ value, loc }: Vue.AttributeNode): Expression {
  if (!value) return build.literal(true, rangeAt(loc));
  const { start, end } = rangeAt(value.loc);
  const quote = /^["']/.test(value.loc.source) ? 1 : 0;
  return build.literal(value.content, { start: start + quote, end: end - quote });
}

function readBind(
  builder: ModuleBuilder,
  script: EmbeddedScript,
  prop: Vue.DirectiveNode,
): Attribute | Spread {
  const range = rangeAt(prop.loc);
  const key = prop.arg && script.argument(prop.arg);
  const written = prop.exp && script.expression(prop.exp);
  if (key?.kind === 'literal') {
    const name = String(key.value);
    const value = written ?? builder.resolve(camelCase(name), range);
    if (prop.modifiers.some(({ content }) => content === 'sync')) noteWrite(builder, value);
    return named(name, value, prop);
  }
  const value = written ?? build.unknown(range);
  if (!key) return { kind: 'spread', value, ...range };
  return {
    kind: 'spread',
    value: { kind: 'object', entries: [{ kind: 'property', key, value }], ...range },
    ...range,
  };
}

export function readAttribute(
  builder: ModuleBuilder,
  script: EmbeddedScript,
  prop: Vue.AttributeNode | Vue.DirectiveNode,
): (Attribute | Spread)[] {
  if (!('modifiers' in prop)) return [named(prop.name, plainValue(prop), prop)];
  if (NO_ATTRIBUTE.test(prop.name)) return [];
  if (prop.name === 'bind') return [readBind(builder, script, prop)];
  const argument = prop.arg && script.argument(prop.arg);
  const target = argument?.kind === 'literal' ? String(argument.value) : undefined;
  if (prop.name === 'on' && argument)
    return prop.exp ? [named(`@${target}`, script.handler(prop.exp), prop)] : [];
  const value = prop.exp ? script.expression(prop.exp) : build.literal(true, rangeAt(prop.loc));
  if (prop.name !== 'model') return [named(`v-${prop.name}`, value, prop)];
  noteWrite(builder, value);
  return [named(target ?? 'modelValue', value, prop)];
}
