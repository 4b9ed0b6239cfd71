import path from 'node:path';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { fields, fresh, stringOf, UNDEFINED } from '../../template/evaluate/make.js';
import { memberOf, spreadInto } from '../../template/evaluate/objects.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import { NO_PROPS } from '../expand/outlets.js';
import type { OutsideCall, Recorder } from '../expand/recorder.js';
import { loadedBy } from '../expand/route-loaders.js';
import {
  readRouteTable,
  writtenField,
  type RouteTable,
  type TableDialect,
  type TableRoute,
} from '../expand/route-table.js';
import { foldersAbove, nearest } from '../../paths.js';
import { layerOfApp, mainApps, vueApps } from './apps.js';
import { filesUnder, nestedFileRoutes } from './file-routes.js';
import { fileOf, oncePerPlace, outsideCalls } from './outside-calls.js';
import type { Router, RouterContext } from './router.js';
import { mergeRoutes, NO_ROUTES, type Routes } from './routes.js';
import { htmlShells, LOADS_SCRIPT } from './shells.js';
import { tableRoutes } from './table-routes.js';

const MAKES_ROUTER = /\b(?:createRouter|ViteSSG|new (?:Vue)?Router|addRoutes?)\s*\(/;
const WRITES_META = /\.meta(?:\.\w+|\[[^\]]*\])?\s*(?:\?\?|\|\|)?=[^=]/;
/** The tables that a build plugin makes of the files in `src/pages`. */
const GENERATED_TABLE = /^(?:vue-router\/auto[/-]routes|~pages|virtual:generated-pages)$/;

/** `props: true` and a function give what is not known. */
function propsOf(written: Value | undefined): Fields | undefined {
  if (!written || (written.kind === 'known' && !written.value)) return NO_PROPS;
  return written.kind === 'fields' ? written : undefined;
}

const VUE_DIALECT: TableDialect = {
  layerOf({ fields: record }) {
    const [component, views] = [record.get('component'), record.get('components')];
    if (views?.kind === 'fields') {
      const named = new Map([...views.fields].map(([name, view]) => [name, loadedBy(view)]));
      return {
        value: named.get('default') ?? UNDEFINED,
        named,
        props: record.has('props') ? undefined : NO_PROPS,
      };
    }
    if (!component || component.kind === 'known') return undefined;
    return { value: loadedBy(component), props: propsOf(record.get('props')) };
  },
  redirectOf(record, evaluator) {
    const redirect = writtenField(evaluator, record, 'redirect');
    return redirect && (writtenField(evaluator, redirect, 'path') ?? redirect);
  },
};

/** Follows `redirect: { name }`. */
function withNamedTargets(evaluator: Evaluator, { routes, hasGaps }: RouteTable): RouteTable {
  const nameOf = (value: Value | undefined): string | undefined =>
    value && stringOf(writtenField(evaluator, value, 'name'));
  const paths = new Map(routes.toReversed().map((route) => [nameOf(route.records.at(-1)), route.path]));
  paths.delete(undefined);
  const followed = routes.map((route) => {
    const target = nameOf(writtenField(evaluator, route.records.at(-1)!, 'redirect'));
    return { ...route, leadsTo: route.leadsTo ?? paths.get(target) };
  });
  return { routes: followed, hasGaps };
}

/** A route's name, and the `meta` of its records merged. */
function currentRecord(evaluator: Evaluator, { records }: TableRoute, isMetaFixed: boolean): Fields {
  const told = fields([['name', records.at(-1)!.fields.get('name') ?? UNDEFINED]]);
  if (!isMetaFixed) return told;
  const meta = fields();
  for (const record of records) spreadInto(evaluator, meta, memberOf(evaluator, record, 'meta'));
  if (!meta.rest) told.fields.set('meta', meta);
  return told;
}

function makesRouter({ name, from = '' }: OutsideCall): boolean {
  return name === 'ViteSSG' || (/^(?:@ionic\/)?vue-router/.test(from) && name.endsWith('Router'));
}

function routesOf(context: RouterContext, { evaluator }: Recorder, call: OutsideCall): Routes {
  const { sources } = context;
  const file = fileOf(call);
  const options = call.invocation.args[call.name === 'ViteSSG' ? 1 : 0] ?? fresh();
  const records = memberOf(evaluator, options, 'routes');
  const app = nearest(file, mainApps(vueApps(context)));
  const around = [layerOfApp(app)];
  const beside = htmlShells(sources, app?.file);

  if (records.kind === 'unknown' && GENERATED_TABLE.test(records.external?.from ?? '')) {
    const pages = foldersAbove(file)
      .map((folder) => filesUnder(sources, path.join(folder, 'pages'), ['.vue']))
      .find((found) => found.length > 0);
    const routes = nestedFileRoutes(sources, pages ?? [], () => around);
    // The plugin's options, and `definePage`, may add to these.
    return { routes: routes.map((one) => ({ ...one, roots: [...beside, ...one.roots] })), hasGaps: true };
  }
  const isMetaFixed = context.mentioning(WRITES_META).length === 0;
  const table = withNamedTargets(evaluator, readRouteTable(evaluator, records, VUE_DIALECT));
  const recordOf = (route: TableRoute): Fields => currentRecord(evaluator, route, isMetaFixed);
  return tableRoutes(table, { file, around, beside, recordOf });
}

export const vueRouter: Router = (context) => {
  const modules = context.mentioning(MAKES_ROUTER);
  if (modules.length === 0) return NO_ROUTES;
  const inputs = [...modules, ...context.mentioning(WRITES_META), ...context.mentioning(LOADS_SCRIPT)];
  const work = (recorder: Recorder): Routes => {
    const calls = oncePerPlace(outsideCalls(recorder, modules));
    const found = mergeRoutes(calls.filter(makesRouter).map((call) => routesOf(context, recorder, call)));
    return { ...found, hasGaps: found.hasGaps || modules.some(({ text }) => /\.addRoutes?\(/.test(text)) };
  };
  return context.remember('vue-router', inputs, NO_ROUTES, work, vueApps(context));
};
