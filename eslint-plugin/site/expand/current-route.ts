/** What code learns when it asks where it is. A layout often shows something on one page only. */
import type { Condition } from '../../template/evaluate/conditions.js';
import { fields, fresh, known, native, UNDEFINED } from '../../template/evaluate/make.js';
import type { Fields, Unknown, Value } from '../../template/evaluate/values.js';

/** Marks what depends on the route, as a loop marks what depends on its item. */
const ROUTE = Symbol('route');
const ASKS_FOR_ROUTE =
  /^(?:(?:vue-router|#imports|#app|vitepress|next\/(?:router|navigation)|react-router(?:-dom)?|@angular\/router)?:(?:use(?:Route|Router|Location|Pathname|Match|Matches|Params|SelectedLayoutSegments?)|\$route|Router|ActivatedRoute)|:(?:Astro\.(?:url|params|request)|(?:window\.)?location))$/;

/** Whether a condition may hold on some pages only, in a way that could not be worked out. */
export function dependsOnRoute({ loops }: Condition): boolean {
  return loops.includes(ROUTE);
}

export function routeUnknown(id: string): Unknown {
  return fresh({ id: `route ${id}`, loops: [ROUTE], isVolatile: false });
}

/** `id` names a global or a package's export. */
export function currentRoute(id: string, path: string | undefined, record?: Fields): Value | undefined {
  if (!ASKS_FOR_ROUTE.test(id)) return undefined;
  const name = id.slice(id.lastIndexOf(':') + 1);
  const isKnown =
    path !== undefined && path.startsWith('/') && !/[:*]/.test(path) && !id.startsWith('vitepress:');
  const here = isKnown ? known(path) : routeUnknown('path');
  const about: [string, Value][] = [
    ['path', here],
    ['pathname', here],
  ];
  if (record) about.push(['name', record.fields.get('name') ?? UNDEFINED]);
  const route = fields(about, routeUnknown('rest'));
  if (name === 'usePathname') return native(() => here, id);
  if (/^use(?:Route|Router|Location)$/.test(name)) return native(() => route, id);
  return /^(?:\$route|Astro\.url)$/.test(name) ? route : routeUnknown(id);
}
