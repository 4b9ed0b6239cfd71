/** react-router and wouter, whose tables stand in the markup: `<Routes>`, `useRoutes` and `<RouterProvider>`. */
import { ALWAYS, and, atom, NEVER, not, or, type Condition } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { NO_LOOPS } from '../../template/evaluate/identity.js';
import { fresh, list, native } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import { areFresh, type ModuleRun } from './linker.js';
import { layersOf, OUTLET, showLayer } from './outlets.js';
import type { Recorder } from './recorder.js';
import type { Renderer, Routing } from './renderer.js';
import {
  prefixKindOf,
  REACT_DIALECT,
  RECORD_HELPERS,
  recordsIn,
  recordWithContent,
  type Generation,
} from './route-records.js';
import { readRouteTable, type RouteTable, type TableRoute } from './route-table.js';
import { builtinComponent, type Show, type Surroundings } from './surroundings.js';

export const REACT_ROUTER =
  /^(?:react-router(?:-dom|\/dom)?|@react-router\/dev\/routes|@remix-run\/react|wouter)$/;
const CURRENT_ROUTE = { id: 'route', loops: NO_LOOPS };

/** An expansion that is made only to collect the routes of every table in an app. */
export class Discovery implements Routing, RouteTable {
  readonly path = undefined;
  readonly routes: TableRoute[] = [];
  hasGaps = false;
}

/** Of a route that answers the paths below it too. */
interface Prefix {
  path: string;
  /** What the paths of a table inside it count from. */
  base: string;
}

function prefixOf(evaluator: Evaluator, { path, records }: TableRoute): Prefix | undefined {
  if (path.endsWith('/*')) {
    const above = path.slice(0, -'/*'.length);
    return { path: above, base: above };
  }
  const kind = prefixKindOf(evaluator, records.at(-1)!);
  const own = path === '/' ? '' : path;
  return kind === undefined ? undefined : { path: own, base: kind === 'relative' ? own : '' };
}

/** The routes that serve a path: those that spell it, or else the longest prefix of it. */
function routesFor(evaluator: Evaluator, routes: TableRoute[], path: string): TableRoute[] {
  const exact = routes.filter((route) => route.path === path);
  const withPage = exact.filter(({ isParent, layers }) => !isParent && layers.length > 0);
  if (exact.length > 0) return withPage.length > 0 ? withPage : exact;
  const above = routes.flatMap((route) => {
    const prefix = prefixOf(evaluator, route);
    return prefix && `${path}/`.startsWith(`${prefix.path}/`) ? { route, length: prefix.path.length } : [];
  });
  const longest = Math.max(...above.map(({ length }) => length));
  return above.filter(({ length }) => length === longest).map(({ route }) => route);
}

function showRoute(renderer: Renderer, route: TableRoute, when: Condition, outer: Surroundings): void {
  const { evaluator } = renderer;
  const layer = layersOf(route.layers);
  const routeBase = prefixOf(evaluator, route)?.base ?? outer.routeBase;
  if (layer)
    evaluator.under(and(route.when, when), () => showLayer(renderer, layer, { ...outer, routeBase }));
}

function discover(renderer: Renderer, found: Discovery, table: RouteTable, surroundings: Surroundings): void {
  if (renderer.evaluator.path === NEVER) return;
  found.hasGaps ||= table.hasGaps;
  for (const route of table.routes) {
    const before = found.routes.length;
    if (prefixOf(renderer.evaluator, route)) showRoute(renderer, route, ALWAYS, surroundings);
    // One that holds a table of its own answers only what that table does.
    const holdsTable = found.routes.length > before;
    if (!holdsTable || !route.path.endsWith('/*'))
      found.routes.push(holdsTable ? { ...route, isParent: true } : route);
  }
}

const tables = new WeakMap<
  Value,
  { base: string; table: RouteTable; read: ModuleRun[]; used: ModuleRun[] }
>();

/** Every page asks for the same table, so one at a module's top level is read once. */
function tableOf(recorder: Recorder, records: Value, base: string): RouteTable {
  const kept = tables.get(records);
  if (kept?.base === base && areFresh(kept.read)) {
    for (const run of kept.read) recorder.runsRead.add(run);
    for (const run of kept.used) recorder.runsUsed.add(run);
    return kept.table;
  }
  const usedBefore = new Set(recorder.runsUsed);
  const table = readRouteTable(recorder.evaluator, records, REACT_DIALECT, base);
  // The other routes' elements belong to other pages.
  for (const { value } of table.routes.flatMap((route) => route.layers))
    if (value.kind === 'markup') recorder.usedIds.add(value.id);
  const used = [...recorder.runsUsed].filter((run) => !usedBefore.has(run));
  if (!recorder.admitted) tables.set(records, { base, table, read: [...recorder.runsRead], used });
  return table;
}

function showTable(renderer: Renderer, records: Value, surroundings: Surroundings): void {
  const { evaluator, recorder, routing } = renderer;
  const table = tableOf(recorder, records, surroundings.routeBase);

  if (routing instanceof Discovery) return discover(renderer, routing, table, surroundings);
  if (routing.path === undefined) {
    for (const [index, route] of table.routes.entries())
      showRoute(renderer, route, atom(CURRENT_ROUTE, '===', `${route.path} ${index}`), surroundings);
    return;
  }
  let isTaken = NEVER;
  for (const route of routesFor(evaluator, table.routes, routing.path)) {
    showRoute(renderer, route, not(isTaken), surroundings);
    isTaken = or(isTaken, route.when);
  }
}

function showChildRoutes(generation: Generation): Show {
  return (renderer, surroundings, given) => {
    const children = given?.slots.fields.get('default');
    if (children) showTable(renderer, recordsIn(renderer.evaluator, children, generation), surroundings);
  };
}

function showLoneRoute(generation: Generation): Show {
  return (renderer, surroundings, given) => {
    const record = given && recordWithContent(given.props, given.slots.fields.get('default'), generation);
    if (record) showTable(renderer, list([record]), surroundings);
  };
}

const showProvidedRouter: Show = (renderer, surroundings, given) => {
  const router = given?.props.fields.get('router') ?? fresh();
  if (router.kind === 'unknown' && renderer.routing instanceof Discovery) renderer.routing.hasGaps = true;
  renderer.value(router, surroundings);
};

export function routeComponent(from: string, name: string): Show | undefined {
  const older = from === 'wouter' ? 'wouter' : 'v5';
  if (name === 'Routes') return showChildRoutes('v6');
  if (name === 'Switch') return showChildRoutes(older);
  if (name === 'Route') return showLoneRoute(older);
  return name === 'RouterProvider' ? showProvidedRouter : undefined;
}

const makeRouter = native(({ args: [records = fresh()] }) =>
  builtinComponent((renderer, surroundings) => showTable(renderer, records, surroundings)),
);

/** The functions of react-router that take or make a table. */
export const ROUTE_FUNCTIONS = new Map<string, Value>([
  ...RECORD_HELPERS,
  ['useRoutes', makeRouter],
  ['createBrowserRouter', makeRouter],
  ['createHashRouter', makeRouter],
  ['createMemoryRouter', makeRouter],
  [
    'createRoutesFromElements',
    native(({ evaluator, args }) => recordsIn(evaluator, args[0] ?? fresh(), 'v6')),
  ],
  ['useOutlet', native(() => OUTLET)],
]);
