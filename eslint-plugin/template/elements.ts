import type { Attribute, Element } from './tree.js';

export function attributeOf(
  { attributes }: Pick<Element, 'attributes'>,
  name: string,
): Attribute | undefined {
  return attributes.findLast(
    (entry): entry is Attribute => entry.kind === 'attribute' && entry.name === name,
  );
}
