/** What a router gives. */
import { layersOf, type LayerSource } from '../expand/outlets.js';
import type { Layer } from '../expand/surroundings.js';
import type { PagePlan } from '../expand/views.js';

/** With no roots it is a path that exists but has no page of its own, as a redirect. */
export interface Route extends Omit<PagePlan, 'slug'> {
  /** It answers every path below it, but only to say that there is no such page. */
  isNotFound?: boolean;
  /** It is a part of other pages, and a page itself only if pages.yaml says so. */
  isPart?: boolean | undefined;
  /** The path that it redirects to, or is an alias of. */
  leadsTo?: string | undefined;
}

export interface Routes {
  routes: Route[];
  /** There may be more routes than were found. */
  hasGaps: boolean;
}

export const NO_ROUTES: Routes = { routes: [], hasGaps: false };

export function mergeRoutes(all: Routes[]): Routes {
  return { routes: all.flatMap(({ routes }) => routes), hasGaps: all.some(({ hasGaps }) => hasGaps) };
}

/** One root that nests the parts, outermost first, or none. */
export function rootsOf(parts: (LayerSource | undefined)[]): Layer[] {
  const root = layersOf(parts.filter((part) => part !== undefined));
  return root ? [root] : [];
}
