/** Asks every router for its routes, and names them from pages.yaml. */
import path from 'node:path';
import type { PageRegistry } from '../../content/model.js';
import { SettingsError } from '../../settings.js';
import { layersOf } from '../expand/outlets.js';
import { exportOf } from '../expand/registry.js';
import type { PagePlan } from '../expand/views.js';
import { angularRouter } from './angular-router.js';
import { astro } from './astro.js';
import { htmlFiles } from './html.js';
import { next } from './next.js';
import { nuxt } from './nuxt.js';
import { reactRouter } from './react-router.js';
import { pathCovers, pathShape } from './route-paths.js';
import { mergeRoutes, type Router, type RouterContext, type Routes } from './router.js';
import { vitePress } from './vitepress.js';
import { vueRouter } from './vue-router.js';

const ROUTERS: Router[] = [vueRouter, nuxt, vitePress, reactRouter, next, astro, angularRouter];

export interface SiteRoutes extends Routes {
  plans: PagePlan[];
}

function configuredPlans({ sources }: RouterContext, registry: PageRegistry | undefined): PagePlan[] {
  return Object.entries(sources.settings.pages ?? {}).flatMap(([slug, entries]) => {
    const modules = [entries].flat().map((entry) => {
      const module = sources.module(path.resolve(sources.files.root, entry));
      if (module) return module;
      throw new SettingsError(
        `settings.annolint.pages[${JSON.stringify(slug)}] names ${entry}, which is no source file under ${sources.files.root}.`,
      );
    });
    const roots = modules.map(({ file, exports }) => {
      const name = exports.has('default')
        ? 'default'
        : [...exports.keys()].find((one) => /^[A-Z].*[a-z]/.test(one));
      return layersOf([{ value: exportOf(sources, file, name) }])!;
    });
    const route = { path: registry?.pages.find((page) => page.slug === slug)?.path ?? '', place: undefined };
    return modules[0] ? { route, slug, file: modules[0].file, roots } : [];
  });
}

export function findRoutes(context: RouterContext, registry: PageRegistry | undefined): SiteRoutes {
  const registered = registry?.pages ?? [];
  const slugs = new Map(registered.toReversed().map((page) => [pathShape(page.path), page.slug]));
  const dynamic = registered.filter((page) => /[:*]/.test(pathShape(page.path)));
  const ofApps = mergeRoutes(ROUTERS.map((router) => router(context)));
  // Beside an app, an HTML file is its shell or a static asset.
  const found =
    ofApps.routes.length > 0 ? ofApps : mergeRoutes([ofApps, htmlFiles(context, new Set(slugs.keys()))]);

  const configured = configuredPlans(context, registry);
  const isConfigured = new Set(configured.map(({ slug }) => slug));
  const plans = found.routes
    .filter(({ roots }) => roots.length > 0)
    .map((route) => {
      const { path: routePath } = route.route;
      const byPattern = route.isNotFound
        ? undefined
        : dynamic.find(
            (page) =>
              pathCovers(page.path, routePath) ||
              (routePath.includes('/*') && routePath !== '/*' && pathCovers(routePath, page.path)),
          );
      return { ...route, slug: slugs.get(pathShape(routePath)) ?? byPattern?.slug };
    });
  return { ...found, plans: [...plans.filter(({ slug }) => !isConfigured.has(slug)), ...configured] };
}
