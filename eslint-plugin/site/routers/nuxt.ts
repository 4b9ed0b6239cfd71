import path from 'node:path';
import {
  fields,
  fresh,
  mapOptions,
  known,
  optionsOf,
  stringOf,
  UNDEFINED,
} from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { Expression, SourceModule } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import { OUTLET } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { builtinComponent } from '../expand/surroundings.js';
import type { Sources } from '../files/sources.js';
import { configOf, configText, fileRoute, filesUnder, findFile } from './file-routes.js';
import { NO_ROUTES, type Route, type Router, type RouterContext } from './router.js';

const PAGE_EXTENSIONS = ['.vue', '.tsx', '.jsx'];

/** The source folder of each Nuxt app. */
export function nuxtFolders(context: RouterContext): string[] {
  return context.remember('nuxt folders', [], [], (recorder) => {
    const { sources } = context;
    return context.appFolders('nuxt', 'nuxt.config').map((app) => {
      const configured = configText(
        recorder,
        configOf(recorder, findFile(sources, path.join(app, 'nuxt.config'))),
        'srcDir',
      );
      const hasAppFolder = filesUnder(sources, path.join(app, 'app'), ['.vue']).length > 0;
      return path.resolve(app, configured ?? (hasAppFolder ? 'app' : '.'));
    });
  });
}

/** The `layout` of a page's `definePageMeta({…})`. */
function layoutNamedBy(page: SourceModule | undefined): Value {
  const exported = page?.exports.get('default');
  const component = exported?.kind === 'variable' ? exported.variable.init : undefined;
  const steps = component?.kind === 'function' ? partsOf(component.body) : [];
  const call = steps.find(
    (step) => step.kind === 'call' && step.callee.kind === 'global' && step.callee.name === 'definePageMeta',
  );
  const meta = call?.kind === 'call' ? call.args[0] : undefined;
  const entry =
    meta?.kind === 'object'
      ? meta.entries.find(
          (one) => one.kind === 'property' && one.key.kind === 'literal' && one.key.value === 'layout',
        )
      : undefined;
  const written: Expression | undefined = entry?.value;
  return !written ? known('default') : written.kind === 'literal' ? known(written.value) : fresh();
}

/** `<NuxtLayout>`: the layout that its `name` or the page asks for, around its children. */
function nuxtLayout(sources: Sources, layouts: Map<string, string>, page: string): Value {
  return builtinComponent((renderer, surroundings, given) => {
    const { evaluator, recorder } = renderer;
    const module = sources.module(page);
    const ofPage = layoutNamedBy(module && recorder.runOf(module).module);
    const names = mapOptions(given?.props.fields.get('name') ?? UNDEFINED, (name) =>
      name.kind === 'known' && name.value === undefined ? ofPage : name,
    );
    const slots = given?.slots ?? fields([['default', OUTLET]]);
    for (const { when, value: name } of optionsOf(names)) {
      const file = layouts.get(stringOf(name) ?? '');
      evaluator.under(when, () => {
        if (file)
          renderer.components.show(
            evaluator.force(exportOf(sources, file)),
            { props: given?.props ?? fields(), slots },
            surroundings,
          );
        else
          renderer.content(
            slots.fields.get('default') ?? UNDEFINED,
            fresh(),
            name.kind === 'known' ? surroundings : { ...surroundings, sections: null },
          );
      });
    }
  }, `layout of ${page}`);
}

function routesOf({ linker: { sources } }: Recorder, folder: string): Route[] {
  const pages = filesUnder(sources, path.join(folder, 'pages'), PAGE_EXTENSIONS).filter(
    ({ name }) => !/(?:^|\/)-/.test(name),
  );
  const layouts = new Map(
    filesUnder(sources, path.join(folder, 'layouts'), PAGE_EXTENSIONS).map(({ file, name }) => [
      name
        .replace(/\/index$/, '')
        .replaceAll('/', '-')
        .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
        .toLowerCase(),
      file,
    ]),
  );
  const byName = new Map(pages.map(({ name, file }) => [name, file]));
  const shell =
    findFile(sources, path.join(folder, 'app'), PAGE_EXTENSIONS) ??
    findFile(sources, path.join(folder, 'App'), ['.vue']);
  if (pages.length === 0) return shell ? [fileRoute(sources, { file: shell, name: 'index' })] : [];
  // A file beside a folder of its name is the parent of the folder's pages.
  return pages
    .filter(({ name }) => !byName.has(`${name}/index`))
    .map((page) => {
      const segments = page.name.split('/');
      const parents = segments.slice(1).map((_, depth) => byName.get(segments.slice(0, depth + 1).join('/')));
      const layout = nuxtLayout(sources, layouts, page.file);
      const supply: Route['supply'] = (id) =>
        id === ':NuxtLayout' || id === '#components:NuxtLayout' ? layout : undefined;
      return { ...fileRoute(sources, page, [shell ?? layout, ...parents]), supply };
    });
}

export const nuxt: Router = (context) => {
  const folders = nuxtFolders(context);
  return context.remember('nuxt', [], NO_ROUTES, (recorder) => ({
    routes: folders.flatMap((folder) => routesOf(recorder, folder)),
    hasGaps: false,
  }));
};
