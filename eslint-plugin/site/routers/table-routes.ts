import type { Value } from '../../template/evaluate/values.js';
import { layersOf } from '../expand/outlets.js';
import type { RouteTable } from '../expand/route-table.js';
import type { Layer } from '../expand/surroundings.js';
import { hasCatchAll } from './route-paths.js';
import { rootsOf, type Routes } from './router.js';

/** The pages of a table that is declared in `file`, each inside the app's shell. */
export function tableRoutes(
  { routes, hasGaps }: RouteTable,
  file: string,
  shell: Value | undefined,
  beside: Layer[] = [],
): Routes {
  return {
    hasGaps,
    routes: routes.map(({ path, place, layers, record }) => ({
      route: { path, place },
      file,
      record,
      isNotFound: hasCatchAll(path) && path.lastIndexOf('/') === 0,
      roots:
        layers.length === 0
          ? []
          : [...beside, ...rootsOf(layersOf(shell ? [{ value: shell }, ...layers] : layers))],
    })),
  };
}
