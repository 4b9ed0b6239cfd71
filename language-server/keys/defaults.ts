/** The keys that `useTextContent` is given defaults for. */
import { lookup } from '../../eslint-plugin/content/lookup.js';
import type { ContentEntry } from '../../eslint-plugin/content/model.js';
import type { View } from '../../eslint-plugin/site/facts/model.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { placeId, type Place } from '../../eslint-plugin/text/range.js';

export interface Default {
  key: string;
  slug: string | undefined;
  place: Place;
}

const known = new WeakMap<View, Default[]>();

/** Also those that no call reads. */
export function defaultsIn(view: View): Default[] {
  if (!known.has(view)) {
    const defaults = new Map<string, Default>();
    const seen = new Map<object, string | undefined>();
    for (const { defaultKeys, slug } of view.calls) {
      if (!defaultKeys || (seen.has(defaultKeys) && seen.get(defaultKeys) === slug)) continue;
      seen.set(defaultKeys, slug);
      for (const [key, place] of defaultKeys) defaults.set(`${placeId(place)} ${slug}`, { key, slug, place });
    }
    known.set(view, [...defaults.values()]);
  }
  return known.get(view)!;
}

export function defaultsOf(site: Site, entries: readonly ContentEntry[]): Default[] {
  const content = site.readableContent;
  const isWanted = ({ slug, key }: Default): boolean => {
    const entry = content && lookup(content, slug, key);
    return entry !== undefined && entries.includes(entry);
  };
  return site.analysed.views.flatMap(defaultsIn).filter(isWanted);
}
