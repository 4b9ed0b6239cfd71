/** What a router is given. */
import path from 'node:path';
import { identityOf } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Linker } from '../expand/linker.js';
import { Recorder } from '../expand/recorder.js';
import { isTestFile } from '../../paths.js';
import type { Sources } from '../files/sources.js';
import type { Routes } from './routes.js';

export type Router = (context: RouterContext) => Routes;

export class RouterContext {
  readonly sources: Sources;
  private readonly memory = new Map<string, { inputs: string; recorder: Recorder; result: unknown }>();
  /** For each search, what each file's text last gave. */
  private readonly searches = new Map<RegExp, Map<string, { text: string | undefined; isFound: boolean }>>();

  constructor(readonly linker: Linker) {
    this.sources = linker.sources;
  }

  /** The site's files, tests and prose aside, whose text has these words. */
  mentioning(words: RegExp): SourceModule[] {
    const { files } = this.sources;
    if (!this.searches.has(words)) this.searches.set(words, new Map());
    const known = this.searches.get(words)!;
    const found = files.sources.filter((file) => {
      const text = files.text(file);
      let last = known.get(file);
      if (!last || last.text !== text) known.set(file, (last = { text, isFound: words.test(text ?? '') }));
      return last.isFound && !file.endsWith('.md') && !isTestFile(files.root, file);
    });
    return found.flatMap((file) => this.sources.module(file) ?? []);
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

  forget(): void {
    this.memory.clear();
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
