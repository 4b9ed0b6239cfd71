/** Finds what a page can show twice. */
import { lookupAll } from '../../content/lookup.js';
import type { Content } from '../../content/model.js';
import { addTo } from '../../multimap.js';
import { and, NEVER } from '../../template/evaluate/conditions.js';
import { canHold } from '../../template/evaluate/satisfiable.js';
import { placeId, type Place } from '../../text/range.js';
import { dependsOnRoute } from '../expand/current-route.js';
import { whereTrailsPart } from '../expand/flatten.js';
import type { KeyUse, Showing, View } from './model.js';

/** Each showing is compared with at most this many others of its key. */
const MAX_COMPARISONS = 200;

export type Clash =
  | { kind: 'loop' }
  /** Its component is used at both places. */
  | { kind: 'uses'; places: [Place, Place] }
  | { kind: 'other'; place: Place };

export function canShowTogether(a: Showing, b: Showing): boolean {
  // What shows on some routes only may not be on this page at all.
  if ((dependsOnRoute(a.when) || dependsOnRoute(b.when)) && a.when.id !== b.when.id) return false;
  return canHold(and(a.when, b.when));
}

function clashOf(showing: Showing, sameKey: Showing[]): Clash | undefined {
  const here = placeId(showing.blame.place);
  let atSamePlace: Clash | undefined;
  for (const other of sameKey.slice(0, MAX_COMPARISONS)) {
    const isElsewhere = placeId(other.blame.place) !== here;
    if (other === showing || (atSamePlace && !isElsewhere) || !canShowTogether(showing, other)) continue;
    if (isElsewhere) return { kind: 'other', place: other.blame.place };
    const places = whereTrailsPart(showing.trail, other.trail);
    atSamePlace = places ? { kind: 'uses', places } : { kind: 'loop' };
  }
  const { repeats } = showing;
  return (
    atSamePlace ?? (repeats && (repeats === 'loop' ? { kind: 'loop' } : { kind: 'uses', places: repeats }))
  );
}

function findClashes<Item extends Showing>(
  items: Item[],
  identify: (item: Item) => unknown,
): Map<Item, Clash> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    // An empty key is a fault of its own.
    if (item.when === NEVER || !item.key.identity?.trim()) continue;
    const identity = identify(item);
    addTo(groups, identity, item);
  }
  const clashes = new Map<Item, Clash>();
  for (const group of groups.values()) {
    for (const item of group) {
      const clash = group.length > 1 || item.repeats ? clashOf(item, group) : undefined;
      if (clash) clashes.set(item, clash);
    }
  }
  return clashes;
}

/** Equal for two spellings of one key, such as `home.hero.title` and `hero.title` on the home page. */
export function keyIdentity(
  { key, slug }: Pick<KeyUse, 'key' | 'slug'>,
  content: Content | undefined,
): unknown {
  const entries = key.isExact && content ? lookupAll(content, slug, key.text) : [];
  const [entry] = entries;
  // With no page known, `home.title` and `about.title` are two keys, although each is a `title`.
  const isAmbiguous =
    slug === undefined && entry && content && lookupAll(content, undefined, entry.key).length > 1;
  if (entry) return isAmbiguous ? key.text : entry.key;
  const isPrefixed = slug !== undefined && key.identity?.startsWith(`${slug}.`);
  return isPrefixed ? key.identity!.slice(slug.length + 1) : key.identity;
}

const cache = new WeakMap<View, { content: Content | undefined; clashes: Map<Showing, Clash> }>();

/** Of a view's markers and sections. */
export function clashesIn(view: View, content: Content | undefined): Map<Showing, Clash> {
  let entry = cache.get(view);
  if (!entry || entry.content !== content) {
    const keys = findClashes(view.markers, (marker) => keyIdentity(marker, content));
    const sections = findClashes(view.sections, ({ key }) => key.identity);
    cache.set(view, (entry = { content, clashes: new Map<Showing, Clash>([...keys, ...sections]) }));
  }
  return entry.clashes;
}
