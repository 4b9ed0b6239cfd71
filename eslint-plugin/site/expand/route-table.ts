/** Flattens a router's nested records. vue-router, react-router and Angular spell them much alike. */
import { ALWAYS, and, type Condition } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { defaultOf } from '../../template/evaluate/library.js';
import { iterationsOf } from '../../template/evaluate/lists.js';
import { mapOptions, optionsOf, stringOf, UNDEFINED } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Fields, Lazy, Value } from '../../template/evaluate/values.js';
import type { Place } from '../../text/range.js';
import type { LayerSource } from './outlets.js';

const MAX_NESTING = 30;

export interface TableRoute {
  path: string;
  place: Place | undefined;
  /** Outermost first. Empty for a redirect. */
  layers: LayerSource[];
  when: Condition;
  record: Fields;
}

export interface RouteTable {
  routes: TableRoute[];
  /** Some records could not be read. */
  hasGaps: boolean;
}

export interface TableDialect {
  /** Whether a function given as `component` may load one. */
  componentMayLoad?: boolean;
  /** The records in what `loadChildren` loaded. */
  loadedChildren?(loaded: Value): Value;
}

export function joinPaths(base: string, path: string): string {
  const joined = path.startsWith('/') ? path : `${base}/${path}`;
  return `/${joined.split('/').filter(Boolean).join('/')}`;
}

function callLoader(evaluator: Evaluator, loader: Value): Value {
  return mapOptions(loader, (one) => (one.kind === 'closure' ? evaluator.enter(one, []) : one));
}

/** `() => import('./Page.vue')` takes no props and gives a module. */
function loaded(
  value: Value,
  pick: (evaluator: Evaluator, module: Value) => Value = (evaluator, module) =>
    defaultOf({ evaluator }, module),
): Lazy {
  const id = `load ${'id' in value ? value.id : ''}`;
  const load = (evaluator: Evaluator): Value =>
    mapOptions(evaluator.force(value), (one) =>
      one.kind === 'closure' && one.node.parameters.length === 0
        ? pick(evaluator, callLoader(evaluator, one))
        : one.kind === 'namespace'
          ? pick(evaluator, one)
          : one,
    );
  return { kind: 'lazy', id, load };
}

function layerOf({ fields }: Fields, dialect: TableDialect): LayerSource | undefined {
  const asComponent = (value: Value): Value => (dialect.componentMayLoad ? loaded(value) : value);
  const props = fields.get('props');
  const named = fields.get('components');
  const views =
    named?.kind === 'fields'
      ? new Map([...named.fields].map(([name, value]) => [name, asComponent(value)]))
      : undefined;
  const [component, loader, lazy] = [
    fields.get('component') ?? fields.get('Component'),
    fields.get('loadComponent'),
    fields.get('lazy'),
  ];
  const value =
    fields.get('element') ??
    (component && asComponent(component)) ??
    (loader && loaded(loader)) ??
    (lazy &&
      loaded(lazy, (evaluator, module) => {
        const isElement = module.kind === 'fields' && module.fields.has('element');
        return memberOf(evaluator, module, isElement ? 'element' : 'Component');
      })) ??
    (views && (views.get('default') ?? UNDEFINED));
  if (!value || (value.kind === 'known' && !views)) return undefined;
  return { value, named: views, props: props?.kind === 'fields' && !views ? props : undefined };
}

export function readRouteTable(
  evaluator: Evaluator,
  records: Value,
  base: string,
  dialect: TableDialect = {},
): RouteTable {
  const table: RouteTable = { routes: [], hasGaps: false };
  const readAll = (
    list: Value,
    parentPath: string,
    outer: LayerSource[],
    when: Condition,
    depth: number,
  ): void => {
    for (const item of iterationsOf(evaluator, list)) {
      for (const { when: chosen, value: record } of optionsOf(item.value)) {
        if (record.kind === 'fields' && depth < MAX_NESTING)
          readOne(record, parentPath, outer, and(when, and(item.when, chosen)), depth);
        else if (record.kind !== 'known' && !(record.kind === 'unknown' && record.isFalsy))
          table.hasGaps = true;
      }
    }
  };
  const readOne = (
    record: Fields,
    parentPath: string,
    outer: LayerSource[],
    when: Condition,
    depth: number,
  ): void => {
    const field = (name: string): Value | undefined =>
      record.fields.has(name) ? evaluator.force(record.fields.get(name)!) : undefined;
    const written = field('path');
    const own = stringOf(written);
    if (own === undefined && ((written && written.kind !== 'known') || record.fields.has('matcher')))
      return void (table.hasGaps = true);
    // An Angular route for a named outlet is shown beside a page, not as one.
    if (record.fields.has('outlet')) return;
    const path = joinPaths(parentPath, own ?? '');
    const layer = layerOf(record, dialect);
    const layers = layer ? [...outer, layer] : outer;
    const before = table.routes.length;
    const loader = field('loadChildren');
    const children = loader
      ? dialect.loadedChildren?.(defaultOf({ evaluator }, callLoader(evaluator, loader)))
      : field('children');
    if (children) readAll(children, path, layers, when, depth + 1);
    // A child at the same path takes the page over, and a parent with no path is only a layout.
    const isCovered = table.routes.slice(before).some((route) => route.path === path);
    if (isCovered || (own === undefined && !record.fields.has('index'))) return;
    const isRedirect = record.fields.has('redirect') || record.fields.has('redirectTo');
    if (!layer && !isRedirect) return;
    const place = written?.kind === 'known' ? written.origin : record.tag;
    const alias = field('alias');
    const aliases = alias
      ? (alias.kind === 'list' ? alias.items.map((item) => item.value) : [alias]).flatMap(
          (one) => stringOf(one) ?? [],
        )
      : [];
    table.routes.push({ path, place, layers: isRedirect ? [] : layers, when, record });
    // An alias is the same page at another path, so it counts as a redirect does.
    for (const other of aliases)
      table.routes.push({ path: joinPaths(parentPath, other), place, layers: [], when, record });
  };
  readAll(records, base, [], ALWAYS, 0);
  return table;
}
