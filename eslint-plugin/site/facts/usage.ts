/** Which entries of content.yaml the site's keys reach. */
import { lookup, lookupAll, matching } from '../../content/lookup.js';
import type { Content, ContentEntry } from '../../content/model.js';
import { patternOf } from './keys.js';
import type { KeyUse, View } from './model.js';

const reached = new WeakMap<Content, Map<string, ContentEntry[]>>();

export function entriesFor(content: Content, { key, slug }: Pick<KeyUse, 'key' | 'slug'>): ContentEntry[] {
  if (key.isExact) return lookupAll(content, slug, key.text);
  if (!reached.has(content)) reached.set(content, new Map());
  const known = reached.get(content)!;
  const id = JSON.stringify([slug, key.pieces]);
  if (!known.has(id)) known.set(id, matching(content, slug, patternOf(key)));
  return known.get(id)!;
}

export function isMissing(content: Content, use: Pick<KeyUse, 'key' | 'slug'>): boolean {
  return use.key.isExact ? !lookup(content, use.slug, use.key.text) : entriesFor(content, use).length === 0;
}

export function usedEntries(content: Content, views: View[]): Set<ContentEntry> {
  const mentions = new Set(views.flatMap(({ unresolved }) => unresolved.flatMap((one) => one.mentions)));
  const used = new Set([...mentions].flatMap((key) => lookupAll(content, undefined, key)));
  const seen = new Set<ContentEntry[]>();
  const add = (use: KeyUse): void => {
    // A wrapper's own unknown key is left out: its callers give the real ones.
    if (use.key.isFromCaller) return;
    const entries = entriesFor(content, use);
    if (seen.has(entries)) return;
    if (!use.key.isExact) seen.add(entries);
    for (const entry of entries) used.add(entry);
    // Whether a page's key beats a global one is not confirmed, so both count.
    const shadowed = use.key.isExact && content.global.entries.get(entries[0]?.key ?? '');
    if (shadowed) used.add(shadowed);
  };
  for (const { markers, calls } of views) {
    markers.forEach(add);
    calls.forEach(add);
  }
  return used;
}
