/** Vue 2's `slot="name"` and `slot-scope="props"`, which stand on a component's children. */
import type * as Vue from '@vue/compiler-dom';

export interface LegacySlot {
  name: string;
  /** The pattern that takes the slot's props. */
  scope: Vue.SimpleExpressionNode | undefined;
  children: Set<Vue.ElementNode>;
}

function valueOf({ props }: Vue.ElementNode, name: string): Vue.TextNode | undefined {
  for (const prop of props) if (prop.name === name && 'nameLoc' in prop) return prop.value;
  return undefined;
}

export function isLegacySlot(node: Vue.ElementNode): boolean {
  return (
    valueOf(node, 'slot-scope') !== undefined || !/^(?:default)?$/.test(valueOf(node, 'slot')?.content ?? '')
  );
}

function scopeOf(vue: typeof Vue, node: Vue.ElementNode): LegacySlot['scope'] {
  const value = valueOf(node, 'slot-scope');
  if (!value) return undefined;
  const { start, source } = value.loc;
  const offset = start.offset + (/^["']/.test(source) ? 1 : 0);
  return vue.createSimpleExpression(value.content, false, { ...value.loc, start: { ...start, offset } });
}

/** Children that name the same slot are shown together. */
export function legacySlotsIn(vue: typeof Vue, children: Vue.ElementNode[]): LegacySlot[] {
  const slots = new Map<string, LegacySlot>();
  for (const child of children.filter(isLegacySlot)) {
    const name = valueOf(child, 'slot')?.content || 'default';
    const slot = slots.get(name) ?? { name, scope: undefined, children: new Set() };
    slot.scope ??= scopeOf(vue, child);
    slot.children.add(child);
    slots.set(name, slot);
  }
  return [...slots.values()];
}
