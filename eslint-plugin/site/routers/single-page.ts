/** An app with no router is one page, if pages.yaml lists just one. */
import type { RegisteredPage } from '../../content/model.js';
import { allApps, layerOfApp, mainApps } from './apps.js';
import type { RouterContext } from './router.js';
import { rootsOf, type Routes } from './routes.js';
import { htmlShells } from './shells.js';

export function singlePage(
  context: RouterContext,
  registered: readonly RegisteredPage[],
): Routes | undefined {
  const [page, secondPage] = registered;
  if (!page || secondPage) return undefined;
  const [app, secondApp] = mainApps(allApps(context));
  if (!app || secondApp) return undefined;
  const roots = [...htmlShells(context.sources, app.file), ...rootsOf([layerOfApp(app)])];
  return {
    routes: [{ route: { path: page.path, place: undefined }, file: app.file, roots }],
    hasGaps: false,
  };
}
