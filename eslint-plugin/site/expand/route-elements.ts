/** react-router, whose tables stand in the markup: `<Routes>`, `useRoutes` and `<RouterProvider>`. */
import { ALWAYS, and, atom, NEVER, not, or, type Condition } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import type { Frame } from '../../template/evaluate/frame.js';
import { NO_LOOPS } from '../../template/evaluate/identity.js';
import { iterationsOf, listOf } from '../../template/evaluate/lists.js';
import { fields, fresh, known, list, native, optionsOf, UNDEFINED } from '../../template/evaluate/make.js';
import type { Item, Value } from '../../template/evaluate/values.js';
import type { Element } from '../../template/tree.js';
import { layersOf, showLayer } from './outlets.js';
import { propsOf, slotsOf } from './props.js';
import type { Renderer } from './renderer.js';
import { readRouteTable, type TableRoute } from './route-table.js';
import { builtinComponent, type Show, type Surroundings } from './surroundings.js';

export const REACT_ROUTER = /^(?:react-router(?:-dom|\/dom)?|@remix-run\/react|wouter)$/;
const CURRENT_ROUTE = { id: 'route', loops: NO_LOOPS };

function exportName(type: Value | undefined): string | undefined {
  return type?.kind === 'unknown' ? type.external?.name : undefined;
}

function isRedirect({ record }: TableRoute): boolean {
  const element = record.fields.get('element');
  const [only] = element?.kind === 'markup' ? element.node.nodes : [];
  return only?.kind === 'element' && /^(?:Navigate|Redirect)$/.test(only.tag);
}

function recordOf(evaluator: Evaluator, element: Element, frame: Frame, isVersion5: boolean): Value {
  const type = element.component && evaluator.evaluate(element.component, frame);
  const children = slotsOf(evaluator, element, frame).fields.get('default');
  if (exportName(type) === 'Fragment')
    return children ? recordsIn(evaluator, children, isVersion5) : UNDEFINED;
  const record = propsOf(evaluator, element, frame, false)!;
  if (exportName(type) === 'Redirect') return UNDEFINED;
  // Up to version 5, a site's own component may stand for a route, and a route's children are its page.
  if (!isVersion5) {
    if (exportName(type) !== 'Route') return fresh();
    if (children) record.fields.set('children', recordsIn(evaluator, children, false));
    return record;
  }
  const content = children ?? record.fields.get('render');
  if (content) record.fields.set('element', content);
  if (!record.fields.has('path')) record.fields.set('path', known('*'));
  return record;
}

/** The `<Route>` elements in some markup, as a list of records. */
function recordsIn(evaluator: Evaluator, markup: Value, isVersion5: boolean): Value {
  const itemsOf = (value: Value, when: Condition): Item[] =>
    optionsOf(value).flatMap((option) => {
      const both = and(when, option.when);
      const one = option.value;
      if (one.kind === 'list')
        return iterationsOf(evaluator, one).flatMap((item) => itemsOf(item.value, and(both, item.when)));
      if (one.kind !== 'markup') return { value: one, when: both, loops: NO_LOOPS };
      evaluator.host.used(one);
      return one.node.nodes.flatMap((node) => {
        if (node.kind === 'text') return [];
        if (node.kind === 'output') return itemsOf(evaluator.evaluate(node.value, one.frame), both);
        return itemsOf(
          node.kind === 'element' ? recordOf(evaluator, node, one.frame, isVersion5) : fresh(),
          both,
        );
      });
    });
  return listOf(itemsOf(markup, ALWAYS));
}

function splatBase({ path }: TableRoute): string | undefined {
  return path.endsWith('/*') ? path.slice(0, -'/*'.length) : undefined;
}

/** The routes that serve a path: those that spell it, or else the longest `/*` above it. */
function routesFor(routes: TableRoute[], path: string): TableRoute[] {
  const exact = routes.filter((route) => route.path === path);
  if (exact.length > 0) return exact;
  const above = routes.filter(
    (route) => splatBase(route) !== undefined && `${path}/`.startsWith(`${splatBase(route)}/`),
  );
  return above.filter((route) => above.every((other) => other.path.length <= route.path.length));
}

function showTable(renderer: Renderer, records: Value, surroundings: Surroundings): void {
  const { evaluator, recorder, routing } = renderer;
  const { routes, hasGaps } = readRouteTable(evaluator, records, surroundings.routeBase);
  if (hasGaps) routing.gaps?.();
  const show = (route: TableRoute, when: Condition): void => {
    const layer = layersOf(route.layers);
    const routeBase = splatBase(route) ?? route.path;
    if (layer)
      evaluator.under(and(route.when, when), () =>
        showLayer(renderer, layer, { ...surroundings, routeBase }),
      );
  };
  // The other routes' elements belong to other pages.
  for (const { value } of routes.flatMap((route) => route.layers))
    if (value.kind === 'markup') recorder.usedIds.add(value.id);

  if (routing.found) {
    for (const route of routes) {
      routing.found(route.path, route.place, !isRedirect(route));
      if (splatBase(route) !== undefined) show(route, ALWAYS);
    }
  } else if (routing.path === undefined) {
    routes.forEach((route, index) => show(route, atom(CURRENT_ROUTE, '===', `${route.path} ${index}`)));
  } else {
    let isTaken = NEVER;
    for (const route of routesFor(routes, routing.path)) {
      show(route, not(isTaken));
      isTaken = or(isTaken, route.when);
    }
  }
}

function routerOf(records: Value): Value {
  return builtinComponent((renderer, surroundings) => showTable(renderer, records, surroundings));
}

function showChildRoutes(isVersion5: boolean): Show {
  return (renderer, surroundings, given) => {
    const children = given?.slots.fields.get('default');
    if (children) showTable(renderer, recordsIn(renderer.evaluator, children, isVersion5), surroundings);
  };
}

export const ROUTE_COMPONENTS = new Map<string, Show>([
  ['Routes', showChildRoutes(false)],
  ['Switch', showChildRoutes(true)],
  [
    'Route',
    (renderer, surroundings, given) => {
      const record = fields(given?.props.fields);
      const content = record.fields.get('children') ?? record.fields.get('render');
      record.fields.delete('children');
      if (content) record.fields.set('element', content);
      if (!record.fields.has('path')) record.fields.set('path', known('*'));
      showTable(renderer, list([record]), surroundings);
    },
  ],
  [
    'RouterProvider',
    (renderer, surroundings, given) => {
      const router = given?.props.fields.get('router') ?? fresh();
      if (router.kind === 'unknown') renderer.routing.gaps?.();
      renderer.value(router, surroundings);
    },
  ],
]);

const makeRouter = native(({ args }) => routerOf(args[0] ?? fresh()));

/** The functions of react-router that take or make a table. */
export const ROUTE_FUNCTIONS = new Map<string, Value>([
  ['useRoutes', makeRouter],
  ['createBrowserRouter', makeRouter],
  ['createHashRouter', makeRouter],
  ['createMemoryRouter', makeRouter],
  [
    'createRoutesFromElements',
    native(({ evaluator, args }) => recordsIn(evaluator, args[0] ?? fresh(), false)),
  ],
]);
