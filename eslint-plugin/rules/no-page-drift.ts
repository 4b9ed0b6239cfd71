import picomatch from 'picomatch';
import type { PageRegistry, RegisteredPage } from '../content/model.js';
import type { View } from '../site/facts/model.js';
import { pathCovers, pathShape } from '../site/routers/route-paths.js';
import type { Site } from '../site/site.js';
import { createRule, type RuleContext } from './support/create-rule.js';
import { factsFor, firstLine, onceEach, siteFor, siteOfDataFile } from './support/linted-site.js';

const ERROR_PAGE = /^\/(?:404|500|\*)$/;

/** An entry that valid-pages reports may be the page that seems to be lacking. */
function soundRegistry({ registry }: Site): PageRegistry | undefined {
  return registry?.problems.length === 0 ? registry : undefined;
}

function isExcluded({ excluded }: PageRegistry, path: string): boolean {
  // `/_*` is meant to cover everything below it too.
  return excluded.some((glob) => glob !== '' && picomatch.isMatch(path, [glob, `${glob}/**`], { dot: true }));
}

function pagesWithoutRoute({ analysed: { routes, unreadable }, registry }: Site): RegisteredPage[] {
  if (!registry || routes.hasGaps || routes.routes.length === 0 || unreadable.length > 0) return [];
  const slugs = new Set(routes.plans.map(({ slug }) => slug));
  const paths = routes.routes.filter(({ isNotFound }) => !isNotFound).map(({ route }) => route.path);
  const shapes = new Set(paths.map(pathShape));
  const isServed = ({ slug, path }: RegisteredPage): boolean =>
    slugs.has(slug) || shapes.has(pathShape(path)) || paths.some((route) => pathCovers(route, path));
  return registry.pages.filter((page) => !isServed(page));
}

function isUnregistered({ route, isAnnotated }: View, site: Site): boolean {
  const registry = soundRegistry(site);
  if (!route || !isAnnotated || !registry || site.isBuilt) return false;
  const plan = site.analysed.routes.plans.find((one) => one.route.path === route.path);
  if (!plan || plan.slug !== undefined || ERROR_PAGE.test(pathShape(route.path))) return false;
  const mayServeOthers = registry.pages.some((page) => pathCovers(route.path, page.path));
  return !mayServeOthers && !isExcluded(registry, route.path);
}

function checkContent(context: RuleContext<'contentOnly'>): void {
  const site = siteOfDataFile(context, 'contentFile');
  const registry = site && soundRegistry(site);
  if (!registry) return;
  const registered = new Set(registry.pages.map(({ slug }) => slug));
  for (const [slug, { range }] of site.readableContent?.pages ?? []) {
    if (!registered.has(slug)) context.report({ range, messageId: 'contentOnly', data: { slug } });
  }
}

function checkRegistry(context: RuleContext<'noRoute'>): void {
  const site = siteOfDataFile(context, 'pagesFile');
  for (const { slug, path, pathRange } of site ? pagesWithoutRoute(site) : []) {
    context.report({ range: pathRange, messageId: 'noRoute', data: { slug, path } });
  }
}

function checkRoutes(context: RuleContext<'unregistered'>): void {
  const isNew = onceEach();
  for (const view of factsFor(context).views) {
    const place = view.route?.place ?? view.entry;
    if (place.file !== context.path || !isUnregistered(view, siteFor(context))) continue;
    const { path } = view.route!;
    const range = place.start < place.end ? place : firstLine(context.text, place);
    if (isNew(place, path)) context.report({ range, messageId: 'unregistered', data: { path } });
  }
}

export default createRule({
  name: 'no-page-drift',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require content, routes and pages.yaml to agree on which pages exist',
      preset: 'recommended',
      severity: 'warn',
    },
    schema: [],
    messages: {
      contentOnly:
        'Page "{{slug}}" has content but is not in pages.yaml, so the editor does not offer it. Add it there, or remove its content.',
      noRoute:
        'Page "{{slug}}" is in pages.yaml, but no route serves {{path}}. Correct the path, or remove the page.',
      unregistered:
        'Route "{{path}}" has annotations but is not in pages.yaml, so the editor does not offer it. Add it there, or list it under excluded.',
    },
  },
  create(context) {
    checkContent(context);
    checkRegistry(context);
    checkRoutes(context);
  },
});
