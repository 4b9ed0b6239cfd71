/** Where a Nuxt app keeps its files. */
import path from 'node:path';
import type { Recorder } from '../expand/recorder.js';
import { isInside } from '../../paths.js';
import type { Sources } from '../files/sources.js';
import { Config } from './config-files.js';
import { filesUnder, type PageFile } from './file-routes.js';
import type { RouterContext } from './router.js';

export interface NuxtLayer {
  /** The folder of its config. */
  root: string;
  /** The folder of its pages, layouts and components. */
  source: string;
  config: Config;
}

/** The app's own layer, and then those that it extends. An earlier one overrides a later one. */
export type NuxtApp = NuxtLayer[];

function layerAt(recorder: Recorder, root: string): NuxtLayer {
  const config = new Config(recorder, root, 'nuxt.config');
  const hasAppFolder = filesUnder(recorder.linker.sources, path.join(root, 'app'), ['.vue']).length > 0;
  return { root, source: path.resolve(root, config.text('srcDir') ?? (hasAppFolder ? 'app' : '.')), config };
}

function isExtendedBy(layer: NuxtLayer, app: NuxtLayer): boolean {
  const listed = app.config.texts('extends').map((name) => path.resolve(app.root, name));
  return listed.includes(layer.root) || isInside(path.join(app.root, 'layers'), layer.root);
}

export function nuxtApps(context: RouterContext, recorder: Recorder): NuxtApp[] {
  const layers = context.appFolders('nuxt', 'nuxt.config').map((root) => layerAt(recorder, root));
  return layers
    .filter((layer) => !layers.some((app) => app !== layer && isExtendedBy(layer, app)))
    .map((app) => [app, ...layers.filter((layer) => layer !== app && isExtendedBy(layer, app))]);
}

/** A path in the config, which may start with one of Nuxt's aliases. */
export function folderNamed({ root, source }: NuxtLayer, written: string): string {
  const [, alias = '', rest = ''] = /^(~~\/|@@\/|[~@]\/)?(.*)$/s.exec(written)!;
  return path.resolve(alias.length === '~~/'.length ? root : source, rest);
}

/** The pages or the layouts of every layer. */
export function filesOfLayers(sources: Sources, app: NuxtApp, kind: 'pages' | 'layouts'): PageFile[] {
  const all = app.flatMap((layer) =>
    filesUnder(sources, folderNamed(layer, layer.config.text('dir', kind) ?? kind), ['.vue', '.tsx', '.jsx']),
  );
  const named = all.map(({ file, name }) => ({ file, name: name.replace(/\.(?:client|server)$/, '') }));
  const owners = new Map(named.toReversed().map(({ name, file }) => [name, file]));
  // A name that starts with a dash is switched off.
  return named.filter(({ name, file }) => owners.get(name) === file && !/(?:^|\/)-/.test(name));
}
