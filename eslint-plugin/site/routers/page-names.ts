/** Joins routes to pages.yaml by their paths. */
import type { RegisteredPage } from '../../content/model.js';
import { addTo } from '../../multimap.js';
import type { PagePlan } from '../expand/views.js';
import { isDynamic, pathCovers, pathShape, shortestShape } from './route-paths.js';
import type { Route } from './routes.js';

type Page = Pick<RegisteredPage, 'slug' | 'path'>;

function shapeOf({ route }: Route): string {
  return pathShape(route.path);
}

/** A site that is served from `/docs/` has that base in pages.yaml, and not in its routes. */
function withoutBase(pages: readonly Page[], served: ReadonlySet<string>): readonly Page[] {
  const matches = (list: readonly Page[]): number =>
    list.filter(({ path }) => served.has(pathShape(path))).length;
  let best = pages;
  let base = '';
  for (const segment of pages[0]?.path.split('/').filter(Boolean) ?? []) {
    base += `/${segment}`;
    if (!pages.every(({ path }) => `${path}/`.startsWith(`${base}/`))) break;
    const shorter = pages.map(({ slug, path }) => ({ slug, path: path.slice(base.length) || '/' }));
    // One match could be chance.
    if (matches(shorter) > Math.max(1, matches(best))) best = shorter;
  }
  return best;
}

class PageNames {
  private readonly byShape = new Map<string, Page[]>();
  /** The pages whose path no route spells. */
  private readonly unserved: Page[];

  constructor(
    registered: readonly Page[],
    private readonly routes: Route[],
  ) {
    const served = new Set(routes.map(shapeOf));
    const pages = withoutBase(registered, served);
    for (const page of pages) {
      const shape = pathShape(page.path);
      addTo(this.byShape, shape, page);
    }
    this.unserved = pages.filter(({ path }) => !served.has(pathShape(path)));
  }

  /** Of `/` and `/#contact`, the route is the first. */
  exactly(route: Route): Page | undefined {
    const pages = this.byShape.get(shapeOf(route));
    return pages?.find(({ path }) => !/#\w/.test(path)) ?? pages?.[0];
  }

  pageOf(route: Route): Page | undefined {
    const exact = this.exactly(route);
    if (exact || route.isNotFound) return exact;
    return (
      this.byRedirect(route) ?? (isDynamic(route.route.path) ? this.servedBy(route) : this.covering(route))
    );
  }

  /** pages.yaml lists `/`, which redirects to `/home`. */
  private byRedirect(route: Route): Page | undefined {
    const shape = shapeOf(route);
    return this.routes
      .filter(({ leadsTo }) => leadsTo !== undefined && pathShape(leadsTo) === shape)
      .map((pointer) => this.exactly(pointer))
      .find(Boolean);
  }

  /** `/blog/first-post` is one of the pages at `/blog/:slug`. The most specific path holds. */
  private covering({ route }: Route): Page | undefined {
    const fixedSegments = ({ path }: Page): number => pathShape(path).split(/\/[^:*]/).length;
    const covering = this.unserved.filter(({ path }) => isDynamic(path) && pathCovers(path, route.path));
    return covering.sort((a, b) => fixedSegments(b) - fixedSegments(a))[0];
  }

  /** A route that serves several pages is none of them in particular. */
  private servedBy(route: Route): Page | undefined {
    const { path } = route.route;
    const [only, second] = this.unserved.filter((page) => pathCovers(path, page.path));
    if (!only) return this.covering(route);
    const isWhole = isDynamic(only.path)
      ? pathShape(path) !== '/*'
      : pathShape(only.path) === shortestShape(path);
    return isWhole && !second ? only : undefined;
  }
}

export function namedPlans(routes: Route[], registered: readonly Page[]): PagePlan[] {
  const names = new PageNames(registered, routes);
  const ofWholePages = new Set(routes.filter(({ isPart }) => !isPart).map(shapeOf));
  const isPage = (route: Route): boolean =>
    !route.isPart || (names.exactly(route) !== undefined && !ofWholePages.has(shapeOf(route)));
  return routes
    .filter((route) => route.roots.length > 0 && isPage(route))
    .map((route) => ({ ...route, slug: names.pageOf(route)?.slug }));
}
