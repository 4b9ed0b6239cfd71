import { addTo } from '../multimap.js';
import type { NewPair } from './yaml/insert.js';
import { textOf, type YamlMap, type YamlPair } from './yaml/nodes.js';

/** `a.b` gives `a` and `a.b`. */
function* prefixesOf(key: string): Generator<string> {
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) yield key.slice(0, dot);
  yield key;
}

/**
 * Chooses the pair that each new one follows: the last that shares its longest dotted prefix, or else the
 * last of the map, which must have one.
 */
export function placeAmongSiblings(map: YamlMap, pairs: NewPair[]): Map<YamlPair, NewPair[]> {
  const wanted = new Set(pairs.flatMap(({ key }) => [...prefixesOf(key)]));
  const lastWithPrefix = new Map<string, YamlPair>();
  for (const sibling of map.pairs) {
    for (const prefix of prefixesOf(textOf(sibling.key) ?? '')) {
      if (!wanted.has(prefix)) break;
      lastWithPrefix.set(prefix, sibling);
    }
  }

  const placed = pairs.map((pair) => {
    const shared = [...prefixesOf(pair.key)].filter((prefix) => lastWithPrefix.has(prefix));
    const sibling = shared.length > 0 ? lastWithPrefix.get(shared.at(-1)!)! : map.pairs.at(-1)!;
    return { pair, sibling, closeness: shared.length };
  });
  const followers = new Map<YamlPair, NewPair[]>();
  for (const { pair, sibling } of placed.sort((a, b) => b.closeness - a.closeness)) {
    addTo(followers, sibling, pair);
  }
  return followers;
}
