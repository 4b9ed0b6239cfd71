import picomatch from 'picomatch';
import type { PageRegistry, RegisteredPage } from '../content/model.js';
import { pathCovers, pathShape } from '../site/routers/route-paths.js';
import type { Site } from '../site/site.js';
import { createRule } from './support/create-rule.js';
import { factsFor, firstLine, onceEach, siteFor, siteOfDataFile } from './support/linted-site.js';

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
    const ofContent = siteOfDataFile(context, 'contentFile');
    const registered = new Set(ofContent?.registry?.pages.map(({ slug }) => slug));
    // An entry that valid-pages reports may be the page that seems to be lacking.
    for (const [slug, { range }] of (ofContent?.registry?.problems.length === 0 &&
      ofContent.readableContent?.pages) ||
      []) {
      if (!registered.has(slug)) context.report({ range, messageId: 'contentOnly', data: { slug } });
    }

    const ofPages = siteOfDataFile(context, 'pagesFile');
    for (const { slug, path, pathRange } of ofPages ? pagesWithoutRoute(ofPages) : []) {
      context.report({ range: pathRange, messageId: 'noRoute', data: { slug, path } });
    }

    const isNew = onceEach();
    for (const { route, entry, isAnnotated } of factsFor(context).views) {
      const { registry, analysed, isBuilt } = siteFor(context);
      const plan = analysed.routes.plans.find((one) => one.route.path === route?.path);
      const place = route?.place ?? entry;
      if (
        !route ||
        !isAnnotated ||
        !registry ||
        isBuilt ||
        !plan ||
        plan.slug !== undefined ||
        place.file !== context.path
      )
        continue;
      const mayServeOthers = registry.pages.some((page) => pathCovers(route.path, page.path));
      if (
        mayServeOthers ||
        /^\/(?:404|500|\*)$/.test(pathShape(route.path)) ||
        isExcluded(registry, route.path) ||
        !isNew(place, route.path)
      )
        continue;
      const range = place.start < place.end ? place : firstLine(context.text, place);
      context.report({ range, messageId: 'unregistered', data: { path: route.path } });
    }
  },
});
