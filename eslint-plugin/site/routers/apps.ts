/** Finds where a site starts its app, and with which root component. */
import path from 'node:path';
import { iterationsOf } from '../../template/evaluate/lists.js';
import { fresh } from '../../template/evaluate/make.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import { NO_PROPS, type LayerSource } from '../expand/outlets.js';
import type { OutsideCall, Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { writtenField } from '../expand/route-table.js';
import { nearest } from '../../paths.js';
import { angularComponents } from './angular-components.js';
import { fileOf, oncePerPlace, outsideCalls } from './outside-calls.js';
import type { RouterContext } from './router.js';

export interface App {
  /** The file that starts it, or else the root's own. */
  file: string;
  root: Value;
  /** Undefined if the root may be given any. */
  props?: Fields | undefined;
}

const STARTS_VUE = /\b(?:create(?:SSR)?App|ViteSSG|new Vue)\s*\(/;
const STARTS_REACT = /['"](?:react-dom(?:\/client)?|preact)['"]/;
const STARTS_ANGULAR = /\bbootstrapApplication\s*\(|\bbootstrap\s*:\s*\[/;
const ENTRY_FILE = /^(?:main|index|app|client|entry.*)\./i;

/** An app that was not found is a shell of which nothing is known. */
export function layerOfApp(app: App | undefined): LayerSource {
  return { value: app?.root ?? fresh(), props: app?.props };
}

/** Dialogs and toasts make apps too. The real one starts in a file called main, or the like. */
export function mainApps(apps: App[]): App[] {
  const inBrowser = apps.filter(({ file }) => !/[.-]server\./.test(path.basename(file)));
  const inEntries = inBrowser.filter(({ file }) => ENTRY_FILE.test(path.basename(file)));
  // A file may start one app in two ways: to hydrate, or afresh.
  const onePerFile = new Map((inEntries.length > 0 ? inEntries : inBrowser).map((app) => [app.file, app]));
  return [...onePerFile.values()];
}

/** The usual root component, for a site whose start is not in sight. */
function appsNamed({ sources }: RouterContext, name: RegExp): App[] {
  return sources.files.sources
    .filter((file) => name.test(path.basename(file)))
    .map((file) => ({ file, root: exportOf(sources, file), props: NO_PROPS }));
}

function startsVue({ name, from }: OutsideCall): boolean {
  return name === 'ViteSSG' || (/^(?:create\w*App|Vue)$/.test(name) && /^(?:vue|@vue\/.*)$/.test(from ?? ''));
}

export function vueApps(context: RouterContext): App[] {
  const modules = context.mentioning(STARTS_VUE);
  return context.remember('vue apps', modules, [], (recorder) => {
    const named = appsNamed(context, /^App\.vue$/i);
    const started = oncePerPlace(outsideCalls(recorder, modules))
      .filter(startsVue)
      .map((call) => {
        const file = fileOf(call);
        const [given = fresh(), second] = call.invocation.args;
        // Vue 2 writes `render: (h) => h(App)`, and its `h` is only a parameter.
        const isHidden = call.name === 'Vue' || given.kind === 'unknown';
        const props = second && call.name !== 'ViteSSG' ? undefined : NO_PROPS;
        return { file, root: (isHidden && nearest(file, named)?.root) || given, props };
      });
    return started.length > 0 ? started : named;
  });
}

/** The apps that a call to `render` or `hydrateRoot` starts. */
export function mountedReactApps(context: RouterContext): App[] {
  const modules = context.mentioning(STARTS_REACT);
  return context.remember('react apps', modules, [], (recorder) =>
    oncePerPlace(outsideCalls(recorder, modules)).flatMap((call) => {
      const root = call.invocation.args.find(({ kind }) => kind === 'markup' || kind === 'choice');
      return root && /^(?:render|hydrate|hydrateRoot)$/.test(call.name) ? { file: fileOf(call), root } : [];
    }),
  );
}

function reactApps(context: RouterContext): App[] {
  const mounted = mountedReactApps(context);
  return mounted.length > 0 ? mounted : appsNamed(context, /^App\.[jt]sx?$/);
}

/** An Angular module that starts an app. */
export interface RootModule {
  file: string;
  metadata: Value;
}

export function listedIn({ evaluator }: Recorder, metadata: Value, name: string): Value[] {
  const listed = writtenField(evaluator, metadata, name);
  return listed ? iterationsOf(evaluator, listed).map(({ value }) => value) : [];
}

export function angularRootModules(context: RouterContext, recorder: Recorder): RootModule[] {
  const exportsOf = (module: SourceModule): RootModule[] =>
    [...module.exports.keys()].map((name) => ({
      file: module.file,
      metadata: recorder.exported(module, name),
    }));
  return context
    .mentioning(STARTS_ANGULAR)
    .flatMap(exportsOf)
    .filter(({ metadata }) => metadata.kind === 'fields' && metadata.fields.has('bootstrap'));
}

export function angularApps(context: RouterContext): App[] {
  const modules = context.mentioning(STARTS_ANGULAR);
  const started = context.remember('angular apps', modules, [], (recorder) => [
    ...oncePerPlace(outsideCalls(recorder, modules))
      .filter(({ name }) => name === 'bootstrapApplication')
      .map((call) => ({ file: fileOf(call), root: call.invocation.args[0] ?? fresh() })),
    ...angularRootModules(context, recorder).flatMap(({ file, metadata }) =>
      listedIn(recorder, metadata, 'bootstrap').map((root) => ({ file, root })),
    ),
  ]);
  if (started.length > 0) return started;
  return angularComponents(context)
    .filter(({ name, file }) => name === 'app-root' || /^app(?:\.component)?\.ts$/.test(path.basename(file)))
    .map(({ file, value }) => ({ file, root: value }));
}

export function allApps(context: RouterContext): App[] {
  return [...vueApps(context), ...reactApps(context), ...angularApps(context)];
}
