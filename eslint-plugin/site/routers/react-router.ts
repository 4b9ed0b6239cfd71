/** react-router's tables stand in the markup, so its routes are found by expanding the app once. */
import type { Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Place } from '../../text/range.js';
import { layersOf, showLayer } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { Renderer } from '../expand/renderer.js';
import { REACT_ROUTER } from '../expand/route-elements.js';
import { showOf, TOP } from '../expand/surroundings.js';
import {
  mergeRoutes,
  NO_ROUTES,
  outsideCalls,
  type Router,
  type RouterContext,
  type Routes,
} from './router.js';
import { htmlShells } from './shells.js';

const HAS_TABLE = /<(?:Routes|Switch|Route)\b|\b(?:useRoutes|create(?:Browser|Hash|Memory)Router)\s*\(/;
const MOUNTS = /react-dom/;
const SHELL = /\bApp\b/;

function routesUnder(context: RouterContext, recorder: Recorder, root: Value, file: string): Routes {
  const found = new Map<string, { place: Place | undefined; hasPage: boolean }>();
  let hasGaps = false;
  // The empty layer inside makes the root a shell, and so no page's own component.
  const layer = layersOf([{ value: root }, { value: { kind: 'known', value: undefined } }])!;
  const renderer = new Renderer(recorder, {
    path: undefined,
    found: (path, place, hasPage) =>
      found.set(path, found.get(path)?.hasPage ? found.get(path)! : { place, hasPage }),
    gaps: () => (hasGaps = true),
  });
  showLayer(renderer, layer, TOP);
  const roots = [...htmlShells(context, file), layer];
  const routes = [...found].map(([path, { place, hasPage }]) => ({
    route: { path, place },
    file,
    isNotFound: path === '/*',
    roots: hasPage ? roots : [],
  }));
  return { routes, hasGaps };
}

function exportedRoots(recorder: Recorder, module: SourceModule): Value[] {
  return [...module.exports.keys()]
    .map((name) => recorder.exported(module, name))
    .filter((value) => value.kind === 'closure' || showOf(value));
}

export const reactRouter: Router = (context) => {
  const tables = context
    .mentioning(HAS_TABLE)
    .filter(({ imports }) => imports.some((name) => REACT_ROUTER.test(name)));
  if (tables.length === 0) return NO_ROUTES;
  const mounts = context.mentioning(MOUNTS);
  const apps = context.mentioning(SHELL).filter(({ file }) => /[\\/]App\.[jt]sx?$/.test(file));
  return context.remember('react-router', [...tables, ...mounts, ...apps], NO_ROUTES, (recorder) => {
    const mounted = outsideCalls(recorder, mounts).flatMap(({ name, invocation: { args, frame } }) => {
      const root = /^(?:render|hydrate|hydrateRoot)$/.test(name)
        ? args.find(({ kind }) => kind === 'markup')
        : undefined;
      return root ? routesUnder(context, recorder, root, frame.module.file) : [];
    });
    // With no mount in sight, the app is a file called App, or else whatever holds a table.
    const fromExports = (modules: SourceModule[]): Routes[] =>
      modules.flatMap((module) =>
        exportedRoots(recorder, module).map((root) => routesUnder(context, recorder, root, module.file)),
      );
    const withRoutes = (all: Routes[]): Routes[] | undefined =>
      all.some(({ routes }) => routes.length > 0) ? all : undefined;
    const [largest] = withRoutes(mounted)
      ? [mergeRoutes(mounted)]
      : (withRoutes(fromExports(apps)) ?? fromExports(tables)).sort(
          (a, b) => b.routes.length - a.routes.length,
        );
    return largest ?? NO_ROUTES;
  });
};
