import type { Attribute, Element } from './tree.js';

/** On a plain element, a fixed value of one of these means nothing to any rule. They are most of a template. */
const DECORATION =
  /^(?:class|className|style|id|href|src|alt|type|role|title|rel|target|width|height|d|fill|viewBox|xmlns|aria-.*|stroke.*)$/;

export function isDecoration(attributeName: string): boolean {
  return DECORATION.test(attributeName);
}

export function attributeOf(
  { attributes }: Pick<Element, 'attributes'>,
  name: string,
): Attribute | undefined {
  return attributes.findLast(
    (entry): entry is Attribute => entry.kind === 'attribute' && entry.name === name,
  );
}
