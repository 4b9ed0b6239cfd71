/** Joins the entries of content.yaml to the markers and calls that read them. */
import { GLOBAL, scopesOf } from '../../eslint-plugin/content/lookup.js';
import type { Content, ContentEntry } from '../../eslint-plugin/content/model.js';
import { addTo } from '../../eslint-plugin/multimap.js';
import { isCheckable } from '../../eslint-plugin/site/facts/keys.js';
import type { Marker, TextCall, View } from '../../eslint-plugin/site/facts/model.js';
import { entriesFor } from '../../eslint-plugin/site/facts/usage.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { placeId, type Place } from '../../eslint-plugin/text/range.js';

export type Use = Marker | TextCall;

export interface ShownUse {
  use: Use;
  view: View;
}

const indexes = new WeakMap<View, { content: Content; uses: Map<ContentEntry, Use[]> }>();

export function isCall(use: Use): use is TextCall {
  return 'call' in use;
}

/** A key of which nothing is known could be any, so it counts as a use of none. */
export function usesIn(view: View): Use[] {
  return [...view.markers, ...view.calls].filter(({ key }) => isCheckable(key));
}

/** Kept for as long as the view is, so that an edit costs only the pages that it touches. */
export function usesByEntry(view: View, content: Content): Map<ContentEntry, Use[]> {
  let index = indexes.get(view);
  if (index?.content !== content) {
    indexes.set(view, (index = { content, uses: new Map() }));
    for (const use of usesIn(view)) {
      for (const entry of entriesFor(content, use)) {
        addTo(index.uses, entry, use);
      }
    }
  }
  return index.uses;
}

export function usesOf(site: Site, entries: readonly ContentEntry[]): ShownUse[] {
  const content = site.readableContent;
  if (!content) return [];
  return site.analysed.views.flatMap((view) => {
    const index = usesByEntry(view, content);
    return entries.flatMap((entry) => index.get(entry) ?? []).map((use) => ({ use, view }));
  });
}

export function allEntries(content: Content): ContentEntry[] {
  return scopesOf(content, undefined).flatMap(({ entries }) => [...entries.values()]);
}

/** Each place once, by file and then by offset. */
export function distinctPlaces(places: Place[]): Place[] {
  return [...new Map(places.map((place) => [placeId(place), place])).values()].sort((a, b) =>
    a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
  );
}

/** The page that shows a use, by slug or path, or else the one that it names. */
export function pageOf({ use, view }: ShownUse): string | undefined {
  return view.slug ?? view.route?.path ?? (use.slug === GLOBAL ? undefined : use.slug);
}

/** `page "home"` or `global`. */
export function scopeName({ page }: Pick<ContentEntry, 'page'>): string {
  return page === undefined ? 'global' : `page "${page}"`;
}
