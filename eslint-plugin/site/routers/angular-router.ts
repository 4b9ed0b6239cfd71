import path from 'node:path';
import { fresh } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Recorder } from '../expand/recorder.js';
import { loadedBy } from '../expand/route-loaders.js';
import { readRouteTable, writtenField, type TableDialect } from '../expand/route-table.js';
import { nearest } from '../../paths.js';
import { angularApps, angularRootModules, layerOfApp, listedIn, mainApps } from './apps.js';
import { fileOf, oncePerPlace, outsideCalls } from './outside-calls.js';
import type { Router, RouterContext } from './router.js';
import { mergeRoutes, NO_ROUTES, type Routes } from './routes.js';
import { tableRoutes } from './table-routes.js';

const HAS_ROUTES =
  /\b(?:provideRouter|RouterModule\.for(?:Root|Child)|resetConfig)\s*\(|:\s*(?:Routes|Route\[\])\s*=/;
const MAX_MODULE_DEPTH = 4;

interface Table {
  file: string;
  records: Value;
}

/** The tables that a module, or one that it imports, gives to `RouterModule.forChild`. */
function childTablesOf(recorder: Recorder, metadata: Value, depth = 0): Value[] {
  const own = writtenField(recorder.evaluator, metadata, 'routes');
  if (own) return [own];
  const imported = depth < MAX_MODULE_DEPTH ? listedIn(recorder, metadata, 'imports') : [];
  return [...new Set(imported.flatMap((module) => childTablesOf(recorder, module, depth + 1)))];
}

function dialectOf(recorder: Recorder): TableDialect {
  return {
    layerOf({ fields: record }) {
      const loader = record.get('loadComponent');
      const value = record.get('component') ?? (loader && loadedBy(loader));
      return value && { value };
    },
    redirectOf: (record, evaluator) => writtenField(evaluator, record, 'redirectTo'),
    childrenOf(record, evaluator) {
      const loader = record.fields.get('loadChildren');
      const loaded = loader && evaluator.force(loadedBy(loader));
      if (!loaded || loaded.kind === 'list') return loaded;
      return childTablesOf(recorder, loaded)[0] ?? fresh();
    },
  };
}

function rootTables(context: RouterContext, recorder: Recorder, modules: SourceModule[]): Table[] {
  const provided = oncePerPlace(outsideCalls(recorder, modules))
    .filter(({ name, from }) => from === '@angular/router' && /^(?:provideRouter|forRoot)$/.test(name))
    .map((call) => ({ file: fileOf(call), records: call.invocation.args[0] ?? fresh() }));
  // A feature module that is imported outright adds its routes at the top.
  const ofFeatures = angularRootModules(context, recorder).flatMap(({ file, metadata }) =>
    childTablesOf(recorder, metadata).map((records) => ({ file, records })),
  );
  if (provided.length > 0) return [...provided, ...ofFeatures];
  return modules
    .filter(({ file }) => path.basename(file) === 'app.routes.ts')
    .flatMap((module) =>
      [...module.exports.keys()].map((name) => ({
        file: module.file,
        records: recorder.exported(module, name),
      })),
    )
    .filter(({ records }) => records.kind === 'list');
}

/** `importProvidersFrom` may bring in a feature module's routes. */
function mayAddRoutes(modules: SourceModule[]): boolean {
  const mention = (word: string): boolean => modules.some(({ text }) => text.includes(word));
  return mention('resetConfig') || (mention('importProvidersFrom') && mention('forChild'));
}

export const angularRouter: Router = (context) => {
  const modules = context.mentioning(HAS_ROUTES).filter(({ text }) => text.includes('@angular/router'));
  if (modules.length === 0) return NO_ROUTES;
  const apps = angularApps(context);
  const work = (recorder: Recorder): Routes => {
    const found = mergeRoutes(
      rootTables(context, recorder, modules).map(({ file, records }) => {
        const around = [layerOfApp(nearest(file, mainApps(apps)))];
        return tableRoutes(readRouteTable(recorder.evaluator, records, dialectOf(recorder)), {
          file,
          around,
        });
      }),
    );
    return { ...found, hasGaps: found.hasGaps || mayAddRoutes(modules) };
  };
  return context.remember('angular', modules, NO_ROUTES, work, apps);
};
