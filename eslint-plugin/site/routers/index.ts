/** Asks every router for its routes, and names them from pages.yaml. */
import type { PageRegistry, RegisteredPage } from '../../content/model.js';
import type { PagePlan } from '../expand/views.js';
import { angularRouter } from './angular-router.js';
import { astro } from './astro.js';
import { configuredPlans } from './configured-pages.js';
import { htmlBesideApps, htmlSite } from './html.js';
import { next } from './next.js';
import { nuxt } from './nuxt.js';
import { namedPlans } from './page-names.js';
import { reactFramework } from './react-framework.js';
import { reactRouter } from './react-router.js';
import type { Router, RouterContext } from './router.js';
import { mergeRoutes, type Routes } from './routes.js';
import { singlePage } from './single-page.js';
import { vitePress } from './vitepress.js';
import { vueRouter } from './vue-router.js';

const ROUTERS: Router[] = [
  vueRouter,
  nuxt,
  vitePress,
  reactRouter,
  reactFramework,
  next,
  astro,
  angularRouter,
];

export interface SiteRoutes extends Routes {
  plans: PagePlan[];
}

function allRoutes(context: RouterContext, registered: readonly RegisteredPage[]): Routes {
  const routed = mergeRoutes(ROUTERS.map((router) => router(context)));
  if (routed.routes.length > 0) return mergeRoutes([routed, htmlBesideApps(context, registered, routed)]);
  // With gaps there is a router, though none of its routes could be read.
  if (routed.hasGaps) return routed;
  return singlePage(context, registered) ?? htmlSite(context, registered);
}

export function findRoutes(context: RouterContext, registry: PageRegistry | undefined): SiteRoutes {
  const registered = registry?.pages ?? [];
  const found = allRoutes(context, registered);
  const configured = configuredPlans(context.sources, registered);
  const isConfigured = new Set(configured.map(({ slug }) => slug));
  const plans = namedPlans(found.routes, registered).filter(({ slug }) => !isConfigured.has(slug));
  return { ...found, plans: [...plans, ...configured] };
}
