/** react-router's tables stand in the markup, so its routes are found by expanding the app once. */
import type { SourceModule } from '../../template/tree.js';
import { shellLayer, showLayer } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { Renderer } from '../expand/renderer.js';
import { Discovery, REACT_ROUTER } from '../expand/route-elements.js';
import type { TableRoute } from '../expand/route-table.js';
import { showOf, TOP } from '../expand/surroundings.js';
import { mainApps, mountedReactApps, type App } from './apps.js';
import type { Router } from './router.js';
import { mergeRoutes, NO_ROUTES, type Routes } from './routes.js';
import { htmlShells, LOADS_SCRIPT } from './shells.js';
import { outlineOf } from './table-routes.js';

const HAS_TABLE =
  /<(?:\w+\.)?(?:Routes|Switch|Route)\b|\b(?:useRoutes|create(?:Browser|Hash|Memory)Router)\b/;
const NAMES_APP = /\bApp\b/;

/** A path may stand in several tables, and an app shows them all at once. The fullest route tells what it is. */
function onePerPath(routes: TableRoute[]): TableRoute[] {
  const rank = ({ layers, isParent }: TableRoute): number => (isParent ? 0 : layers.length === 0 ? 1 : 2);
  const best = new Map<string, TableRoute>();
  for (const route of routes) {
    const earlier = best.get(route.path);
    if (!earlier || rank(route) > rank(earlier)) best.set(route.path, route);
  }
  return [...best.values()];
}

function routesUnder(recorder: Recorder, { file, root }: App): Routes {
  const found = new Discovery();
  const layer = shellLayer(root);
  showLayer(new Renderer(recorder, found), layer, TOP);
  const roots = [...htmlShells(recorder.linker.sources, file), layer];
  const routes = onePerPath(found.routes).map((route) => ({
    ...outlineOf(route),
    file,
    roots: route.layers.length > 0 ? roots : [],
  }));
  return { routes, hasGaps: found.hasGaps };
}

/** The routes of the export that has the most. */
function largestAmong(recorder: Recorder, modules: SourceModule[]): Routes | undefined {
  const candidates = modules.flatMap((module) =>
    [...module.exports.keys()]
      .map((name) => recorder.exported(module, name))
      .filter((root) => root.kind === 'closure' || showOf(root))
      .map((root) => routesUnder(recorder, { file: module.file, root })),
  );
  const [largest] = candidates.sort((a, b) => b.routes.length - a.routes.length);
  return largest?.routes.length ? largest : undefined;
}

export const reactRouter: Router = (context) => {
  const usesRouter = ({ imports }: SourceModule): boolean => imports.some((name) => REACT_ROUTER.test(name));
  const tables = context.mentioning(HAS_TABLE).filter(usesRouter);
  if (tables.length === 0) return NO_ROUTES;
  const mounts = mountedReactApps(context);
  const named = context.mentioning(NAMES_APP).filter(({ file }) => /[\\/]App\.[jt]sx?$/.test(file));
  const work = (recorder: Recorder): Routes => {
    const mounted = mergeRoutes(mainApps(mounts).map((app) => routesUnder(recorder, app)));
    if (mounted.routes.length > 0) return mounted;
    // With no mount that leads to a table, the app is a file called App, or else whatever holds a table.
    const ofApp = largestAmong(recorder, named);
    if (ofApp) return ofApp;
    const ofTable = largestAmong(recorder, tables);
    return { routes: ofTable?.routes ?? [], hasGaps: !ofTable || ofTable.hasGaps || tables.length > 1 };
  };
  const inputs = [...tables, ...named, ...context.mentioning(LOADS_SCRIPT)];
  return context.remember('react-router', inputs, { routes: [], hasGaps: true }, work, mounts);
};
