/** What `host: {…}` and `@HostBinding` put on the element of a component or a directive. */
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Attribute, Element, Expression, TemplateNode } from '../../template/tree.js';
import { rangeOf } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, propertiesOf, readExpression, staticText } from '../script/expressions.js';
import { decoratorArguments, type Metadata } from './decorators.js';
import { readTakenAttributes } from './host-directives.js';

/** Of a binding's code, only a field or a signal is followed. */
function readHostBinding(builder: ModuleBuilder, code: ES.Node, self: Expression): Expression {
  const written = readExpression(builder, code);
  const [, field, called] = /^([\w$]+)(\(\))?$/.exec(staticText(code) ?? '') ?? [];
  if (field === undefined) return build.unknown(written);
  const value = build.member(self, field, written);
  return called ? build.call(value, []) : value;
}

function hostAttributes(
  builder: ModuleBuilder,
  node: ES.Class,
  metadata: Metadata,
  self: Expression,
): Attribute[] {
  const values = new Map<string, Expression>();
  for (const [name, value] of propertiesOf(metadata.get('host'))) {
    const bound = /^\[attr\.(.+)\]$/.exec(name)?.[1];
    values.set(bound ?? name, bound ? readHostBinding(builder, value, self) : readExpression(builder, value));
  }
  for (const member of node.body.body) {
    if (!('key' in member)) continue;
    const bound = staticText(decoratorArguments(member, 'HostBinding')?.[0])?.replace(/^attr\./, '');
    if (bound) values.set(bound, build.member(self, keyName(member) ?? '', builder.range(member.key)));
  }
  return [...values]
    .filter(([name]) => name.startsWith('data-'))
    .map(([name, value]) => ({ kind: 'attribute', name, value, ...rangeOf(value) }));
}

export function readHost(
  builder: ModuleBuilder,
  node: ES.Class,
  metadata: Metadata,
  self: Expression,
  props: Expression,
): Element['attributes'] {
  return [
    ...readTakenAttributes(builder, node, metadata, props),
    ...hostAttributes(builder, node, metadata, self),
  ];
}

/** The attributes that a directive adds to its element, as an object. */
export function addedBy(builder: ModuleBuilder, node: ES.Class, host: Element['attributes']): Expression {
  const range = builder.range(node);
  if (/setAttribute|dataset/.test(builder.text.slice(range.start, range.end))) return build.unknown(range);
  // It may also write the element's text.
  const text: Attribute = { kind: 'attribute', name: 'textContent', value: build.unknown(range), ...range };
  const entries = [...host, text].map((one) =>
    one.kind === 'spread'
      ? one
      : { kind: 'property' as const, key: build.literal(one.name, one), value: one.value },
  );
  return { kind: 'object', entries, ...range };
}

/** Puts an element round the view if the host may have data attributes. */
export function insideHost(
  builder: ModuleBuilder,
  metadata: Metadata,
  attributes: Element['attributes'],
  view: TemplateNode[],
): TemplateNode[] {
  if (attributes.length === 0) return view;
  const range = builder.range((metadata.get('templateUrl') ?? metadata.get('template'))!);
  return [
    {
      kind: 'element',
      convention: 'html',
      tag: staticText(metadata.get('selector')) ?? 'host',
      // Empty, since no attribute can be written after this tag.
      tagRange: { start: range.start, end: range.start },
      component: undefined,
      attributes,
      children: view,
      ...range,
    },
  ];
}
