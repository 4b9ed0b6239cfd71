import { iterationsOf } from '../../template/evaluate/lists.js';
import { fresh } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Value } from '../../template/evaluate/values.js';
import type { Recorder } from '../expand/recorder.js';
import { readRouteTable } from '../expand/route-table.js';
import { nearest } from '../files/paths.js';
import { angularComponents } from './registrations.js';
import { mergeRoutes, NO_ROUTES, outsideCalls, type Router } from './router.js';
import { tableRoutes } from './table-routes.js';

const FEATURE_ROUTES = /RouterModule\.forChild/;
const STARTS_APP =
  /\b(?:provideRouter|RouterModule\.forRoot|bootstrapApplication)\s*\(|\bbootstrap\s*:\s*\[|:\s*Routes\s*=/;

function itemsOf({ evaluator }: Recorder, object: Value, name: string): Value[] {
  return object.kind === 'fields'
    ? iterationsOf(evaluator, memberOf(evaluator, object, name)).map(({ value }) => value)
    : [];
}

/** Records as they are, or those that an `NgModule` imports by `RouterModule.forChild`. */
function recordsOf(recorder: Recorder, loaded: Value, depth = 0): Value | undefined {
  if (loaded.kind === 'list') return depth === 0 ? loaded : undefined;
  const own = loaded.kind === 'fields' ? loaded.fields.get('routes') : undefined;
  if (own || depth > 2) return own;
  return itemsOf(recorder, loaded, 'imports')
    .map((imported) => recordsOf(recorder, imported, depth + 1))
    .find(Boolean);
}

export const angularRouter: Router = (context) => {
  const modules = context
    .mentioning(STARTS_APP)
    .filter(({ imports }) => imports.some((name) => name.startsWith('@angular/')));
  return context.remember('angular', modules, NO_ROUTES, (recorder) => {
    const calls = outsideCalls(recorder, modules).filter(({ from }) => from?.startsWith('@angular/'));
    const argumentsOf = (wanted: RegExp): { file: string; value: Value }[] =>
      calls
        .filter(({ name }) => wanted.test(name))
        .map(({ invocation }) => ({
          file: invocation.frame.module.file,
          value: invocation.args[0] ?? fresh(),
        }));
    const booted = modules.flatMap((module) =>
      [...module.exports.keys()].flatMap((name) =>
        itemsOf(recorder, recorder.exported(module, name), 'bootstrap').map((value) => ({
          file: module.file,
          value,
        })),
      ),
    );
    const started = [
      ...argumentsOf(/^bootstrapApplication$/).filter(({ file }) => !file.includes('.server.')),
      ...booted,
    ];
    const shells =
      started.length > 0 ? started : angularComponents(context).filter(({ name }) => name === 'app-root');
    const provided = argumentsOf(/^(?:provideRouter|forRoot)$/);
    const byName = modules.filter(
      ({ file, exports }) => /[\\/]app\.routes\.ts$/.test(file) && exports.has('routes'),
    );
    const tables =
      provided.length > 0
        ? provided
        : byName.map((module) => ({ file: module.file, value: recorder.exported(module, 'routes') }));
    const dialect = { loadedChildren: (loaded: Value): Value => recordsOf(recorder, loaded) ?? fresh() };
    const found = mergeRoutes(
      tables.map(({ file, value }) =>
        tableRoutes(
          readRouteTable(recorder.evaluator, value, '', dialect),
          file,
          nearest(file, shells)?.value,
        ),
      ),
    );
    // A module that is imported outright adds its routes at the top.
    const hasFeatureModules = context.mentioning(FEATURE_ROUTES).length > 0;
    return { ...found, hasGaps: found.hasGaps || hasFeatureModules };
  });
};
