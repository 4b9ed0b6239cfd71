/** Helps the routers that make a page of each file in a folder. */
import path from 'node:path';
import { stringOf } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Value } from '../../template/evaluate/values.js';
import { layersOf } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { isInside, isTestFile, relativePath } from '../files/paths.js';
import type { Sources } from '../files/sources.js';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import { pathOfFile } from './route-paths.js';
import { rootsOf, type Route } from './router.js';

export interface PageFile {
  file: string;
  /** From the folder, with no extension. */
  name: string;
}

export function filesUnder({ files }: Sources, folder: string, extensions: readonly string[]): PageFile[] {
  return files.all
    .filter(
      (file) =>
        isInside(folder, file) && extensions.includes(path.extname(file)) && !isTestFile(folder, file),
    )
    .map((file) => ({ file, name: relativePath(folder, file).slice(0, -path.extname(file).length) }));
}

export function findFile(
  { files }: Sources,
  withoutExtension: string,
  extensions: readonly string[] = SCRIPT_EXTENSIONS,
): string | undefined {
  return extensions.map((extension) => withoutExtension + extension).find((file) => files.has(file));
}

/** `around` lists the shell and the layouts, outermost first, as files or as values. */
export function fileRoute(
  sources: Sources,
  { file, name }: PageFile,
  around: (string | Value | undefined)[] = [],
): Route {
  const parts = [...around, file].flatMap((part) =>
    part ? { value: typeof part === 'string' ? exportOf(sources, part) : part } : [],
  );
  // A page in a syntax that has no reader still exists.
  const roots = sources.module(file) ? rootsOf(layersOf(parts)) : [];
  return { route: { path: pathOfFile(name), place: undefined }, file, roots };
}

/** What a config file exports, looking through a call such as `defineConfig(…)`. */
export function configOf(recorder: Recorder, file: string | undefined): Value | undefined {
  const module = file === undefined ? undefined : recorder.linker.sources.module(file);
  if (!module) return undefined;
  const exported = recorder.runOf(module).module.exports.get('default');
  let written = exported?.kind === 'variable' ? exported.variable.init : undefined;
  while (written?.kind === 'call' && written.args[0] && written.args[0].kind !== 'spread')
    written = written.args[0];
  return written && recorder.evaluator.evaluate(written, recorder.runOf(module).frame);
}

export function configText(recorder: Recorder, config: Value | undefined, name: string): string | undefined {
  return config && stringOf(memberOf(recorder.evaluator, config, name));
}
