/** What code learns when it asks where it is. A layout often shows something on one page only. */
import { NEVER, type Condition } from '../../template/evaluate/conditions.js';
import { either, fields, fresh, list, native, truthy } from '../../template/evaluate/make.js';
import type { Fields, Unknown, Value } from '../../template/evaluate/values.js';

/** Marks what depends on the route, as a loop marks what depends on its item. */
const ROUTE = Symbol('route');
const ROUTER_PACKAGE =
  /vue-router|#imports|#app|vitepress|next\/(?:router|navigation)|react-router(?:-dom)?|wouter|@angular\/router/;
const ROUTE_READER =
  /use(?:Route|Router|Location|Pathname|Match|Matches|RouteMatch|Params|SelectedLayoutSegments?)|\$route|\$router|Router|ActivatedRoute/;
const GLOBAL_READER = /Astro\.(?:url|params|request|routePattern)|(?:window\.)?location/;
const ASKS_FOR_ROUTE = new RegExp(
  `^(?:(?:${ROUTER_PACKAGE.source})?:(?:${ROUTE_READER.source})|:(?:${GLOBAL_READER.source}))$`,
);

/** Whether a condition may hold on some pages only, in a way that could not be worked out. */
export function dependsOnRoute({ loops }: Condition): boolean {
  return loops.includes(ROUTE);
}

export function routeUnknown(id: string): Unknown {
  return fresh({ id: `route ${id}`, loops: [ROUTE], isVolatile: false });
}

/** Whether a visitor's address is this very path. VitePress adds `.html` to it, or does not. */
function isAddress(path: string | undefined, asker: string): path is string {
  return path !== undefined && path.startsWith('/') && !/[:*]/.test(path) && !asker.startsWith('vitepress:');
}

function addressOf(path: string, asker: string): Value {
  const spelt = (value: string): Value => ({ kind: 'known', value, loops: [ROUTE] });
  // Astro adds a slash in a build, and not in development.
  const hasSlash = asker === ':Astro.url' && path !== '/' ? truthy(routeUnknown('slash')) : NEVER;
  return either(hasSlash, spelt(`${path}/`), spelt(path));
}

/** `id` names a global or a package's export. `record` holds what else the router tells of the route. */
export function currentRoute(id: string, path: string | undefined, record?: Fields): Value | undefined {
  if (!ASKS_FOR_ROUTE.test(id)) return undefined;
  const name = id.slice(id.lastIndexOf(':') + 1);
  const here = isAddress(path, id) ? addressOf(path, id) : routeUnknown('path');
  const route = fields([['path', here], ['pathname', here], ...(record?.fields ?? [])], routeUnknown('rest'));
  if (name === 'usePathname') return native(() => here, id);
  // wouter's hook gives the path and a setter.
  if (id === 'wouter:useLocation') return native(() => list([here, fresh()]), id);
  if (/^use(?:Route|Router|Location)$/.test(name) && !id.startsWith('wouter:'))
    return native(() => route, id);
  return /^(?:\$route|Astro\.url)$/.test(name) ? route : routeUnknown(id);
}
