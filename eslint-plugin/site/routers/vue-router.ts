import path from 'node:path';
import { fresh } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { OutsideCall } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { readRouteTable } from '../expand/route-table.js';
import { nearest } from '../files/paths.js';
import { mergeRoutes, NO_ROUTES, outsideCalls, type Router } from './router.js';
import { htmlShells, nearestNamed } from './shells.js';
import { tableRoutes } from './table-routes.js';

const MAKES_APP_OR_ROUTER = /\b(?:create(?:SSR)?App|createRouter|ViteSSG|new Vue(?:Router)?|addRoutes?)\s*\(/;

function fileOf({ invocation }: OutsideCall): string {
  return invocation.frame.module.file;
}

export const vueRouter: Router = (context) => {
  const modules = context.mentioning(MAKES_APP_OR_ROUTER);
  return context.remember('vue-router', modules, NO_ROUTES, (recorder) => {
    const { evaluator } = recorder;
    const calls = outsideCalls(recorder, modules);
    const apps = calls
      .filter(
        ({ name, from }) => (from === 'vue' && /^(?:create\w*App|Vue)$/.test(name)) || name === 'ViteSSG',
      )
      .map((call) => ({ file: fileOf(call), root: call.invocation.args[0] }));
    const routers = calls.filter(
      ({ name, from }) => (from?.startsWith('vue-router') && name.endsWith('Router')) || name === 'ViteSSG',
    );
    const tables = routers.map((call) => {
      const file = fileOf(call);
      const options = call.invocation.args[call.name === 'ViteSSG' ? 1 : 0] ?? fresh();
      const table = readRouteTable(evaluator, memberOf(evaluator, options, 'routes'), '', {
        componentMayLoad: true,
      });
      // Dialogs and the like make apps too. The real one starts in a file called main.
      const starters = apps.filter((app) => /^(?:main|index|app|entry.*)\./.test(path.basename(app.file)));
      const app = nearest(file, starters.length > 0 ? starters : apps);
      const appFile = app ? undefined : nearestNamed(context.sources, /^App\.vue$/i, file);
      return tableRoutes(
        table,
        file,
        appFile ? exportOf(context.sources, appFile) : app?.root,
        htmlShells(context, app?.file),
      );
    });
    const found = mergeRoutes(tables);
    return { ...found, hasGaps: found.hasGaps || calls.some(({ name }) => name.startsWith('addRoute')) };
  });
};
