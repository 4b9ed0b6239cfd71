import type { Fields } from '../../template/evaluate/values.js';
import type { LayerSource } from '../expand/outlets.js';
import type { RouteTable, TableRoute } from '../expand/route-table.js';
import type { Layer } from '../expand/surroundings.js';
import { isNotFoundPath } from './route-paths.js';
import { rootsOf, type Route, type Routes } from './routes.js';

export interface TableSetting {
  /** The file that declares the table. */
  file: string;
  /** What stands around every page, outermost first. */
  around: (LayerSource | undefined)[];
  /** The HTML file that holds the app. */
  beside?: Layer[];
  /** What code that asks for the current route is told, beyond its path. */
  recordOf?(route: TableRoute): Fields;
}

/** What does not depend on how the route is shown. */
export function outlineOf({ path, place, leadsTo, isParent }: TableRoute): Omit<Route, 'file' | 'roots'> {
  return { route: { path, place }, leadsTo, isPart: isParent, isNotFound: isNotFoundPath(path) };
}

export function tableRoutes({ routes, hasGaps }: RouteTable, setting: TableSetting): Routes {
  const { file, around, beside = [] } = setting;
  const routeOf = (route: TableRoute): Route => {
    if (route.layers.length === 0) return { ...outlineOf(route), file, roots: [] };
    // A page is kept while its roots' identities hold, so those must change with the records.
    const version = route.records.map(({ id }) => id).join();
    const roots = rootsOf([...around, ...route.layers]).map((root) => ({
      ...root,
      id: `${version} ${root.id}`,
    }));
    return { ...outlineOf(route), file, record: setting.recordOf?.(route), roots: [...beside, ...roots] };
  };
  return { routes: routes.map(routeOf), hasGaps };
}
