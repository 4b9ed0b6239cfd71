/** Turns the graph of instances into the facts of one page. */
import path from 'node:path';
import { addTo } from '../../multimap.js';
import { ALWAYS, and, atom, NEVER, or, type Condition } from '../../template/evaluate/conditions.js';
import { NO_LOOPS, type LoopRun } from '../../template/evaluate/identity.js';
import { canHold, cannotHold } from '../../template/evaluate/satisfiable.js';
import { placeId, type Place } from '../../text/range.js';
import type { Key } from '../facts/keys.js';
import {
  noFacts,
  type Enclosure,
  type Facts,
  type Marker,
  type Showing,
  type Trail,
} from '../facts/model.js';
import { isInside } from '../../paths.js';
import { dependsOnRoute } from './current-route.js';
import type { Entry, Instance } from './instance.js';
import type { SectionChoices } from './surroundings.js';

const CURRENT_PAGE = { id: 'page', loops: NO_LOOPS };
/** Pairs of uses that are kept for one component, and uses that are compared. One pair is enough for a finding. */
const MAX_PAIRS = 16;
const MAX_COMPARED_USES = 200;
/** The steps spent on a condition that decides only what `annolint pages` lists. */
const QUICK_SEARCH = 200;

interface Pair {
  when: Condition;
  places: [Place, Place];
}

/** How a page comes to show an instance. */
interface Reach {
  when: Condition;
  /** When it shows inside each loop. Another use of it may stand outside. */
  loops: Map<LoopRun, Condition>;
  /** The ways in which it shows twice. */
  pairs: Pair[];
  /** The pages in which its markers are looked up. */
  slugs: Set<string | undefined>;
  trail: Trail | undefined;
}

interface Arrival {
  parent: Instance;
  when: Condition;
  loops: readonly LoopRun[];
  place: Place;
}

export interface Flattened extends Facts {
  slug: string | undefined;
  /** The instances that can show, outermost first. */
  shown: Instance[];
}

function ownSlug({ slugs }: Instance): string | undefined {
  return slugs.size === 1 ? [...slugs][0] : undefined;
}

function isLayout(instance: Instance): boolean {
  return !instance.isInEntry || /layout/i.test(path.basename(instance.place.file));
}

class Flattening {
  private readonly reaches = new Map<Instance, Reach>();
  private readonly arrivals = new Map<Instance, Arrival[]>();

  constructor(
    private readonly slug: string | undefined,
    private readonly isRouted: boolean,
    private readonly root: string,
  ) {}

  /** Takes instances with each before those that it uses. */
  place(instance: Instance, isRoot: boolean): void {
    const reach = isRoot
      ? { when: ALWAYS, loops: new Map(), pairs: [], slugs: new Set([this.slug]), trail: undefined }
      : this.combine(instance, this.arrivals.get(instance) ?? []);
    if (!reach) return;
    this.reaches.set(instance, reach);
    for (const entry of instance.entries) {
      if (entry.kind !== 'use') continue;
      const { child, place } = entry.fact;
      const when = this.gate(instance, reach, child, entry.when);
      if (cannotHold(and(reach.when, when), child.isAnnotated ? undefined : QUICK_SEARCH)) continue;
      addTo(this.arrivals, child, { parent: instance, when, loops: entry.loops, place });
    }
  }

  /** A component that names its page shows only there, unless a route or a layout shows it outright. */
  private gate(parent: Instance, reach: Reach, child: Instance, when: Condition): Condition {
    const slug = ownSlug(child);
    if (slug === undefined) return when;
    if (!this.isRouted) return reach.slugs.has(undefined) ? and(when, atom(CURRENT_PAGE, '===', slug)) : when;
    const isByLayout = isLayout(parent) && child.isInEntry === parent.isInEntry;
    return isByLayout && slug !== this.slug && and(reach.when, when) !== ALWAYS && !this.holdsEntry(child)
      ? NEVER
      : when;
  }

  private holdsEntry(instance: Instance, seen = new Set<Instance>()): boolean {
    if (instance.isInEntry || seen.has(instance)) return false;
    seen.add(instance);
    return instance.entries.some(
      ({ kind, fact }) => kind === 'use' && (fact.child.isInEntry || this.holdsEntry(fact.child, seen)),
    );
  }

  private combine(instance: Instance, arrivals: Arrival[]): Reach | undefined {
    const [first] = arrivals;
    if (!first) return undefined;
    const own = this.isRouted ? undefined : ownSlug(instance);
    const trail = { place: first.place, outer: this.reaches.get(first.parent)!.trail };
    const reach: Reach = {
      when: NEVER,
      loops: new Map(),
      pairs: [],
      slugs: new Set(own === undefined ? [] : [own]),
      trail,
    };
    const byParent = new Map<Instance, Condition>();
    const addPair = (when: Condition, places: Pair['places']): void => {
      if (reach.pairs.length < MAX_PAIRS && reach.pairs[0]?.when !== ALWAYS && canHold(when))
        reach.pairs.push({ when, places });
    };
    const addLoop = (loop: LoopRun, when: Condition): void =>
      void reach.loops.set(loop, or(reach.loops.get(loop) ?? NEVER, when));
    const whenOf = ({ parent, when }: Arrival): Condition => and(this.reaches.get(parent)!.when, when);
    arrivals.forEach((arrival, index) => {
      const parent = this.reaches.get(arrival.parent)!;
      byParent.set(arrival.parent, or(byParent.get(arrival.parent) ?? NEVER, arrival.when));
      for (const [loop, when] of parent.loops) addLoop(loop, and(when, arrival.when));
      for (const loop of arrival.loops) addLoop(loop, whenOf(arrival));
      if (own === undefined) for (const slug of parent.slugs) reach.slugs.add(slug);
      for (const earlier of instance.isAnnotated && index < MAX_COMPARED_USES
        ? arrivals.slice(0, index)
        : []) {
        const both =
          earlier.parent === arrival.parent
            ? and(parent.when, and(earlier.when, arrival.when))
            : and(whenOf(earlier), whenOf(arrival));
        const trailOf = ({ parent: user, place }: Arrival): Trail => ({
          place,
          outer: this.reaches.get(user)!.trail,
        });
        addPair(both, whereTrailsPart(trailOf(earlier), trailOf(arrival)) ?? [earlier.place, arrival.place]);
      }
      for (const pair of parent.pairs) addPair(and(pair.when, arrival.when), pair.places);
    });
    for (const [parent, when] of byParent)
      reach.when = or(reach.when, and(this.reaches.get(parent)!.when, when));
    return reach;
  }

  gather(instance: Instance, result: Flattened, seen: Set<Instance>): void {
    const reach = this.reaches.get(instance);
    if (!reach || seen.has(instance)) return;
    seen.add(instance);
    result.shown.push(instance);
    for (const entry of instance.entries) {
      if (entry.kind === 'use') this.gather(entry.fact.child, result, seen);
      else this.add(this.blamedInSite(entry, reach.trail), reach, result);
    }
  }

  /** A file outside the site is linted with another site or none, so its faults go to where this one uses it. */
  private blamedInSite<Given extends Entry>(entry: Given, trail: Trail | undefined): Given {
    const { kind, fact } = entry;
    const isKeyed = kind === 'marker' || kind === 'section' || kind === 'call';
    if (!trail || !isKeyed || isInside(this.root, fact.blame.place.file)) return entry;
    let use: Trail | undefined = trail;
    while (use && !isInside(this.root, use.place.file)) use = use.outer;
    return use ? { ...entry, fact: { ...fact, blame: { place: use.place } } } : entry;
  }

  private add(entry: Exclude<Entry, { kind: 'use' }>, reach: Reach, result: Facts): void {
    const when = and(reach.when, entry.when);
    // Switched-off markup is kept: a key spelt out in it is still looked up, in any page.
    const isOff = entry.when === NEVER;
    if (!isOff && cannotHold(when, entry.kind === 'unresolved' ? QUICK_SEARCH : undefined)) return;
    const [slug, ...otherSlugs] = isOff || dependsOnRoute(when) ? [undefined] : reach.slugs;
    switch (entry.kind) {
      case 'marker': {
        const { key, blame, origin, tag, contents } = entry.fact;
        const { trail, repeats } = showing(reach, entry, when);
        const sections = enclosure(entry.fact.sections, when);
        const marker: Marker = { key, blame, origin, slug, when, trail, repeats, tag, contents, sections };
        result.markers.push(marker);
        // Further pages only look the key up: the element is on the page once.
        for (const other of otherSlugs)
          result.markers.push({ ...marker, slug: other, when: NEVER, repeats: undefined });
        break;
      }
      case 'section': {
        const { key, blame, origin, element, label, missingLabel } = entry.fact;
        const { trail, repeats } = showing(reach, entry, when);
        const sections = enclosure(entry.fact.sections, when);
        result.sections.push({
          key,
          blame,
          origin,
          when,
          trail,
          repeats,
          element,
          label,
          missingLabel,
          sections,
        });
        break;
      }
      case 'unmarked':
        result.unmarked.push({ ...entry.fact, ...showing(reach, entry, when), slug });
        break;
      case 'call':
        result.calls.push(isOff ? { ...entry.fact, slug: undefined } : entry.fact);
        break;
      case 'stray':
        if (!isOff) result.strays.push(entry.fact);
        break;
      case 'unresolved':
        if (!isOff) result.unresolved.push(entry.fact);
    }
  }
}

function showing(
  reach: Reach,
  entry: Entry & { fact: { key: Key } },
  when: Condition,
): Pick<Showing, 'when' | 'trail' | 'repeats'> {
  const { trail } = reach;
  if (when === NEVER) return { when, trail, repeats: undefined };
  const repeatsIn = (loop: LoopRun): boolean =>
    !entry.fact.key.loops.includes(loop) && !when.loops.includes(loop);
  const isLooped =
    !(entry.kind === 'marker' && entry.fact.isInDynamic) &&
    (entry.loops.some(repeatsIn) ||
      [...reach.loops].some(([loop, inside]) => repeatsIn(loop) && !cannotHold(and(inside, entry.when))));
  const places = reach.pairs.find((pair) => canHold(and(pair.when, entry.when)))?.places;
  const isOneTag = places && placeId(places[0]) === placeId(places[1]);
  return { when, trail, repeats: isLooped || isOneTag ? 'loop' : places };
}

function enclosure(choices: SectionChoices, when: Condition): Enclosure {
  return (
    choices &&
    choices.filter((one) => one.when === ALWAYS || !cannotHold(and(when, one.when))).map(({ id }) => id)
  );
}

/** The outermost two uses in which two trails differ. */
export function whereTrailsPart(a: Trail | undefined, b: Trail | undefined): [Place, Place] | undefined {
  const [first, second] = [a, b].map((trail) => {
    const places: Place[] = [];
    for (let step = trail; step; step = step.outer) places.push(step.place);
    return places.reverse();
  }) as [Place[], Place[]];
  const index = first.findIndex((place, depth) => second[depth] && placeId(place) !== placeId(second[depth]));
  return index < 0 ? undefined : [first[index]!, second[index]!];
}

/** The instances under a root, each after all that use it. */
function usersFirst(root: Instance): Instance[] {
  const usedFirst = new Set<Instance>();
  const visit = (instance: Instance): void => {
    if (usedFirst.has(instance)) return;
    for (const { kind, fact } of instance.entries.toReversed()) if (kind === 'use') visit(fact.child);
    usedFirst.add(instance);
  };
  visit(root);
  return [...usedFirst].reverse();
}

/** A route with no `slug` takes the one that its component names. */
export function flatten(root: Instance, siteRoot: string, isRouted: boolean, slug?: string): Flattened {
  const outermostFirst = usersFirst(root);
  const entry = isRouted ? outermostFirst.find((instance) => instance.isInEntry) : root;
  const pageSlug = slug ?? (entry && ownSlug(entry));
  const flattening = new Flattening(pageSlug, isRouted, siteRoot);
  flattening.place(root, true);
  for (const instance of outermostFirst) if (instance !== root) flattening.place(instance, false);
  const result: Flattened = { ...noFacts(), slug: pageSlug, shown: [] };
  flattening.gather(root, result, new Set());
  return result;
}
