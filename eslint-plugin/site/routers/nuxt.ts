import path from 'node:path';
import type { Value } from '../../template/evaluate/values.js';
import type { Expression, Spread } from '../../template/tree.js';
import { NO_PROPS } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import type { Sources } from '../files/sources.js';
import { fileLayer, fileRoute, findFile, nestedFileRoutes } from './file-routes.js';
import { filesOfLayers, nuxtApps, type NuxtApp } from './nuxt-apps.js';
import { layoutsByName, nuxtLayout, pageMeta } from './nuxt-layouts.js';
import type { Router } from './router.js';
import { mergeRoutes, NO_ROUTES, type Route, type Routes } from './routes.js';

const ADDS_ROUTES = /pages:extend|\bextend(?:s|Pages|Routes)\b|\bredirect\b|\bi18n\b/;
const SHAPES_ROUTE = /\bdefinePageMeta\s*\([^]*\b(?:path|alias|redirect|props)\s*:/;

function textsOf(written: Expression | Spread | undefined): string[] {
  if (written?.kind === 'array') return written.items.flatMap(textsOf);
  return written?.kind === 'literal' && typeof written.value === 'string' ? [written.value] : [];
}

/** A page's `definePageMeta` may give it another path or further ones, or make it a redirect. */
function withMeta(sources: Sources, route: Route): Route[] {
  const module = sources.module(route.file);
  if (!module) return [route];
  const [own = route.route.path] = textsOf(pageMeta(module, 'path')).filter((one) => one.startsWith('/'));
  const pointer = (from: string, leadsTo: string | undefined): Route => ({
    route: { path: from, place: undefined },
    file: route.file,
    roots: [],
    leadsTo,
  });
  const redirect = pageMeta(module, 'redirect');
  const page = redirect
    ? pointer(own, textsOf(redirect)[0])
    : { ...route, route: { ...route.route, path: own } };
  return [page, ...textsOf(pageMeta(module, 'alias')).map((alias) => pointer(alias, own))];
}

function withLayout(route: Route, layout: Value): Route {
  return { ...route, supply: (id) => (/^(?:#components)?:NuxtLayout$/.test(id) ? layout : undefined) };
}

function routesOf({ linker: { sources } }: Recorder, app: NuxtApp): Routes {
  const layouts = layoutsByName(filesOfLayers(sources, app, 'layouts'));
  const shell = app
    .flatMap(({ source }) => ['app', 'App'].map((name) => path.join(source, name)))
    .map((name) => findFile(sources, name, ['.vue', '.tsx', '.jsx']))
    .find(Boolean);
  // Nuxt 2 writes a parameter as `_slug`.
  const pages = filesOfLayers(sources, app, 'pages').map(({ file, name }) => ({
    file,
    name: name.replace(/(?<=^|\/)_(\w+)(?=\/|$)/g, '[$1]'),
  }));
  const hasGaps = app.some(
    ({ config, root, source }) =>
      config.mentions(ADDS_ROUTES) ||
      [source, path.join(root, 'app')].some((folder) =>
        findFile(sources, path.join(folder, 'router.options')),
      ),
  );
  if (pages.length === 0) {
    const only =
      shell === undefined ? [] : [fileRoute(sources, { file: shell, name: 'index' }, [], NO_PROPS)];
    return { routes: only.map((route) => withLayout(route, nuxtLayout(layouts, []))), hasGaps };
  }
  const layoutOfPage = new Map<string, Value>();
  const routes = nestedFileRoutes(sources, pages, (files) => {
    const layout = nuxtLayout(layouts, files);
    layoutOfPage.set(files.at(-1)!, layout);
    return [fileLayer(sources, shell, NO_PROPS) ?? { value: layout }];
  });
  const laidOut = routes.map((route) => withLayout(route, layoutOfPage.get(route.file)!));
  return { routes: laidOut.flatMap((route) => withMeta(sources, route)), hasGaps };
}

export const nuxt: Router = (context) =>
  context.remember('nuxt', context.mentioning(SHAPES_ROUTE), NO_ROUTES, (recorder) =>
    mergeRoutes(nuxtApps(context, recorder).map((app) => routesOf(recorder, app))),
  );
