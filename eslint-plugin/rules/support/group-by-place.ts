import type { Range } from '../../text/range.js';

/** Gathers what would be reported on the same characters. No group is empty. */
export function groupByPlace<Item>(items: Item[], rangeOf: (item: Item) => Range): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const { start, end } = rangeOf(item);
    const group = groups.get(`${start} ${end}`);
    if (group) group.push(item);
    else groups.set(`${start} ${end}`, [item]);
  }
  return [...groups.values()];
}
