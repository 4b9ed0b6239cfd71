/** What a router is given. */
import path from 'node:path';
import { identityOf } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Linker } from '../expand/linker.js';
import { Recorder } from '../expand/recorder.js';
import { isTestFile } from '../files/paths.js';
import type { Sources } from '../files/sources.js';
import type { Routes } from './routes.js';

export type Router = (context: RouterContext) => Routes;

const mentions = new WeakMap<SourceModule, Map<RegExp, boolean>>();

function isMentionedIn(module: SourceModule, words: RegExp): boolean {
  let known = mentions.get(module);
  if (!known) mentions.set(module, (known = new Map<RegExp, boolean>()));
  let found = known.get(words);
  if (found === undefined) known.set(words, (found = words.test(module.text)));
  return found;
}

export class RouterContext {
  readonly sources: Sources;
  private readonly memory = new Map<string, { inputs: string; recorder: Recorder; result: unknown }>();
  private modules: { version: number; list: SourceModule[] } | undefined;

  constructor(readonly linker: Linker) {
    this.sources = linker.sources;
  }

  /** The site's files, tests and prose aside, whose text has these words. */
  mentioning(words: RegExp): SourceModule[] {
    const { files } = this.sources;
    if (this.modules?.version !== files.version) {
      const list = this.sources
        .all()
        .filter(({ file }) => !file.endsWith('.md') && !isTestFile(files.root, file));
      this.modules = { version: files.version, list };
    }
    return this.modules.list.filter((module) => isMentionedIn(module, words));
  }

  /**
   * Keeps the result until the inputs differ, a file that the recorder read changes, or one of the `apps`
   * that it stands on is another. `otherwise` is the result of work that goes over a limit.
   */
  remember<Result>(
    name: string,
    inputs: readonly SourceModule[],
    otherwise: Result,
    work: (recorder: Recorder) => Result,
    apps: readonly { root: Value }[] = [],
  ): Result {
    const key = [...inputs.map(({ file }) => file), ...apps.map(({ root }) => identityOf(root))].join('\0');
    let entry = this.memory.get(name);
    if (entry?.inputs !== key || !entry.recorder.isFresh()) {
      const recorder = new Recorder(this.linker, {
        file: inputs[0]?.file ?? this.sources.files.root,
        start: 0,
        end: 0,
      });
      const made = { inputs: key, recorder, result: otherwise };
      for (const module of inputs) recorder.runOf(module);
      recorder.withinLimits(() => (made.result = work(recorder)));
      this.memory.set(name, (entry = made));
    }
    return entry.result as Result;
  }

  /** The folders that have the framework's config file, or depend on its package. */
  appFolders(packageName: string, configName?: string): string[] {
    return this.remember(`apps of ${packageName}`, [], [], () => {
      const marks = this.sources.files.all.filter((file) => {
        const name = path.basename(file);
        return (
          (configName !== undefined && name.startsWith(`${configName}.`)) ||
          (name === 'package.json' && this.sources.dependsOn(path.dirname(file), packageName))
        );
      });
      return [...new Set(marks.map((file) => path.dirname(file)))];
    });
  }
}
