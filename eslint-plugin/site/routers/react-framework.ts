/** React Router as a framework: a table in `routes.ts`, and the shell in `root.tsx` beside it. */
import path from 'node:path';
import type { SourceModule } from '../../template/tree.js';
import { WRAPS_CHILDREN } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { REACT_DIALECT } from '../expand/route-records.js';
import { readRouteTable } from '../expand/route-table.js';
import { findFile } from './file-routes.js';
import type { Router } from './router.js';
import { mergeRoutes, NO_ROUTES, type Routes } from './routes.js';
import { tableRoutes } from './table-routes.js';

const USES_HELPERS = /@react-router\/dev\/routes/;

function routesOf(recorder: Recorder, module: SourceModule): Routes {
  const { sources } = recorder.linker;
  const rootFile = findFile(sources, path.join(path.dirname(module.file), 'root'));
  const root = rootFile === undefined ? undefined : sources.module(rootFile);
  if (!root) return NO_ROUTES;
  const hasLayout = recorder.runOf(root).module.exports.has('Layout');
  const around = [
    hasLayout ? { value: exportOf(sources, root.file, 'Layout'), props: WRAPS_CHILDREN } : undefined,
    { value: exportOf(sources, root.file) },
  ];
  const table = readRouteTable(recorder.evaluator, recorder.exported(module, 'default'), REACT_DIALECT);
  return tableRoutes(table, { file: module.file, around });
}

export const reactFramework: Router = (context) => {
  const modules = context.mentioning(USES_HELPERS).filter(({ file }) => path.parse(file).name === 'routes');
  return context.remember('react-router framework', modules, NO_ROUTES, (recorder) =>
    mergeRoutes(modules.map((module) => routesOf(recorder, module))),
  );
};
