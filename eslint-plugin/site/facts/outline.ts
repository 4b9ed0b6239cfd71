/** Each page's sections and keys, as the editor will see them. */
import { addTo } from '../../multimap.js';
import { NEVER } from '../../template/evaluate/conditions.js';
import { placeId, type Place } from '../../text/range.js';
import { isDynamic, pathCovers } from '../routers/route-paths.js';
import type { Site } from '../site.js';
import { clashesIn } from './clashes.js';
import { isPage, type Marker, type TextCall, type View } from './model.js';
import { setFromCode } from './set-from-code.js';

export interface OutlineKey {
  key: string;
  place: Place;
}

export interface OutlineSection {
  id: string;
  label: string | undefined;
  place: Place;
  /** The id of the section around it. */
  parent: string | undefined;
  keys: OutlineKey[];
}

export interface OutlinePage {
  slug: string | undefined;
  /** Undefined for a page that only a slug in a file ties together, and that pages.yaml does not list. */
  path: string | undefined;
  /** Where its component starts; or its slug in pages.yaml, if nothing was found for it. */
  place: Place;
  sections: OutlineSection[];
  /** All of them, each once, in document order. */
  keys: OutlineKey[];
  /** Those outside every section. */
  looseKeys: OutlineKey[];
  duplicateKeys: string[];
  duplicateSections: string[];
  /** The keys that its text calls read. */
  calls: TextCall[];
  unresolved: { place: Place; reason: string }[];
  components: string[];
  files: string[];
}

function firstOfEach<Item>(items: Item[], identify: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(identify(item)).size);
}

function keysOf(markers: Marker[]): OutlineKey[] {
  return firstOfEach(markers, ({ key }) => key.text).map(({ key, blame }) => ({
    key: key.text,
    place: blame.place,
  }));
}

function unresolvedIn({
  unresolved,
  markers,
  sections,
  calls,
  overLimit,
  entry,
}: View): OutlinePage['unresolved'] {
  const kinds = { 'text key': markers, 'section id': sections, "text call's key": calls };
  const inexact = Object.entries(kinds).flatMap(([kind, facts]) =>
    facts
      .filter(({ key }) => !key.isExact)
      .filter((fact) => !('isArray' in fact && fact.isArray))
      .map(({ key, blame }) => ({
        place: blame.place,
        reason: key.text === '*' ? `the ${kind} is not known` : `the ${kind} is known only as ${key.text}`,
      })),
  );
  const limit =
    overLimit === undefined
      ? []
      : [{ place: entry, reason: `the page is too large to work out: ${overLimit}` }];
  return [...limit, ...unresolved, ...inexact];
}

function outline(site: Site, views: View[], path: string | undefined): OutlinePage {
  const isShown = ({ when, key }: Pick<Marker, 'when' | 'key'>): boolean => when !== NEVER && key.isExact;
  const markers = views.flatMap((view) => view.markers).filter(isShown);
  const sections = views.flatMap((view) => view.sections).filter(({ when }) => when !== NEVER);
  const clashing = new Set(views.flatMap((view) => [...clashesIn(view, site.readableContent).keys()]));
  const clashingTexts = (facts: (Marker | (typeof sections)[number])[]): string[] => [
    ...new Set(facts.filter((fact) => clashing.has(fact)).map(({ key }) => key.text)),
  ];
  return {
    slug: views[0]!.slug,
    path,
    place: views[0]!.entry,
    sections: firstOfEach(sections, ({ key }) => key.text).map(({ key, label, blame, sections: around }) => ({
      id: key.text,
      label,
      place: blame.place,
      parent: around?.[0],
      keys: keysOf(markers.filter((marker) => marker.sections?.includes(key.text))),
    })),
    keys: keysOf(markers),
    looseKeys: keysOf(markers.filter((marker) => !marker.sections?.length)),
    duplicateKeys: clashingTexts(markers),
    duplicateSections: clashingTexts(sections),
    calls: firstOfEach(
      views.flatMap(({ calls }) => calls).filter(({ key }) => key.isExact),
      ({ key, slug }) => `${slug} ${key.text}`,
    ),
    unresolved: firstOfEach(
      [
        ...views.flatMap(unresolvedIn),
        ...setFromCode(site).map(({ attribute, place }) => ({
          place,
          reason: `code sets ${attribute}, on elements that are not known`,
        })),
      ],
      ({ place, reason }) => `${placeId(place)} ${reason}`,
    ),
    components: [...new Set(views.flatMap(({ components }) => components))],
    files: [...new Set(views.flatMap(({ files }) => files))],
  };
}

/** In the order of pages.yaml, then the routes that it does not list. */
export function outlinePages(site: Site): OutlinePage[] {
  const registered = site.registry?.pages ?? [];
  const groups = new Map<string, View[]>(registered.map(({ slug }) => [`slug ${slug}`, []]));
  const routed = new Set(site.analysed.views.flatMap(({ route, slug }) => (route && slug) ?? []));
  for (const view of site.analysed.views.filter(isPage)) {
    const id = view.slug === undefined ? `path ${view.route!.path}` : `slug ${view.slug}`;
    // Beside a route, a file that only names the page is part of it if it shows anything.
    if (
      view.route ||
      !routed.has(view.slug!) ||
      view.markers.length + view.sections.length + view.calls.length > 0
    ) {
      addTo(groups, id, view);
    }
  }
  return [...groups].map(([id, views]) => {
    const listed = registered.find(({ slug }) => id === `slug ${slug}`);
    if (views.length > 0) return outline(site, views, listed?.path ?? (views[0]!.route?.path || undefined));
    const place = { file: site.location.pagesFile, ...listed!.slugRange };
    const shared = site.analysed.routes.routes.find(
      ({ route }) => isDynamic(route.path) && pathCovers(route.path, listed!.path),
    );
    const reason = shared
      ? `this page has no route of its own, but ${shared.route.path} may serve it`
      : 'no route or file was found for this page';
    const unresolved = [{ place, reason }];
    const nothing = {
      sections: [],
      keys: [],
      looseKeys: [],
      duplicateKeys: [],
      duplicateSections: [],
      calls: [],
      components: [],
      files: [],
    };
    return { slug: listed!.slug, path: listed!.path, place, unresolved, ...nothing };
  });
}
