/** The components, composables and utilities that Nuxt imports by itself. */
import path from 'node:path';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import { stringOf } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import { camelCase, pascalCase } from '../../template/names.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf, type Registration } from '../expand/registry.js';
import { writtenField } from '../expand/route-table.js';
import { filesUnder, type PageFile } from './file-routes.js';
import { folderNamed, nuxtApps, type NuxtLayer } from './nuxt-apps.js';
import type { RouterContext } from './router.js';

interface ComponentFolder {
  folder: string;
  prefix: string;
  /** Whether the folders below it go into a component's name. */
  hasPathPrefix: boolean;
}

function wordsOf(text: string): string[] {
  return text
    .split(/[-_/.]|(?<=[a-z\d])(?=[A-Z])/)
    .filter(Boolean)
    .map(pascalCase);
}

/** `base/form/BaseFormInput.vue` is `BaseFormInput`: Nuxt does not repeat what the file's name starts with. */
function componentName(name: string, { prefix, hasPathPrefix }: ComponentFolder): string {
  const folders = name.replace(/^(?:global|islands)\//, '').split('/');
  const own = folders.pop()!.replace(/(?:\.(?:client|server|global|island))+$/, '');
  const ownWords = wordsOf(own !== 'index' ? own : hasPathPrefix ? '' : (folders.at(-1) ?? ''));
  const before = [prefix, ...(hasPathPrefix ? folders : [])].flatMap(wordsOf);
  const overlap = before.findIndex((_, start) =>
    before.slice(start).every((word, index) => word === ownWords[index]),
  );
  return [...(overlap < 0 ? before : before.slice(0, overlap)), ...ownWords].join('');
}

function componentFolders({ evaluator }: Recorder, layer: NuxtLayer): ComponentFolder[] {
  const folderOf = (entry: Value): ComponentFolder[] => {
    const option = (name: string): Value | undefined => writtenField(evaluator, entry, name);
    const [written, pathPrefix] = [stringOf(option('path') ?? entry), option('pathPrefix')];
    if (written === undefined) return [];
    const hasPathPrefix = pathPrefix?.kind !== 'known' || pathPrefix.value !== false;
    return [{ folder: folderNamed(layer, written), prefix: stringOf(option('prefix')) ?? '', hasPathPrefix }];
  };
  const { config, source } = layer;
  const listed = [...config.items('components'), ...config.items('components', 'dirs')].flatMap(folderOf);
  const usual = { folder: path.join(source, 'components'), prefix: '', hasPathPrefix: true };
  return listed.length > 0 ? listed : [usual];
}

/** Each is registered by its app's config, so that an app's own component overrides a layer's. */
export function nuxtComponents(context: RouterContext): Registration[] {
  const { sources } = context;
  return context.remember('nuxt components', [], [], (recorder) =>
    nuxtApps(context, recorder).flatMap((app) => {
      const registrar = path.join(app[0]!.root, 'nuxt.config');
      const registered = (page: PageFile, folder: ComponentFolder): Registration[] =>
        ['', 'Lazy'].map((prefix) => ({
          name: prefix + componentName(page.name, folder),
          file: registrar,
          value: exportOf(sources, page.file),
        }));
      return app
        .flatMap((layer) => componentFolders(recorder, layer))
        .flatMap((folder) =>
          filesUnder(sources, folder.folder, ['.vue', '.tsx', '.jsx']).flatMap((page) =>
            registered(page, folder),
          ),
        );
    }),
  );
}

function importedFiles(context: RouterContext): PageFile[] {
  const filesOf = (layer: NuxtLayer, written: string): PageFile[] => {
    const folder = folderNamed(layer, written.replace(/\/\*.*$/, ''));
    const all = filesUnder(context.sources, folder, SCRIPT_EXTENSIONS);
    return written.includes('*') ? all : all.filter(({ name }) => !name.includes('/'));
  };
  return context.remember('nuxt imports', [], [], (recorder) => {
    const found = nuxtApps(context, recorder)
      .flat()
      .flatMap((layer) => {
        const folders = ['composables', 'utils', '~~/shared/utils', ...layer.config.texts('imports', 'dirs')];
        return folders.flatMap((written) => filesOf(layer, written));
      });
    return [...new Map(found.map((page) => [page.file, page])).values()];
  });
}

export function autoImports(context: RouterContext): Registration[] {
  const { sources } = context;
  return importedFiles(context).flatMap(({ file }) =>
    [...(sources.module(file)?.exports.keys() ?? [])].map((name) => ({
      name: name === 'default' ? camelCase(path.parse(file).name) : name,
      file,
      value: exportOf(sources, file, name),
    })),
  );
}
