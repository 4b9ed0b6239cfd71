/** What a router is given, and what it gives. */
import path from 'node:path';
import { fresh } from '../../template/evaluate/make.js';
import type { SourceModule } from '../../template/tree.js';
import type { Linker } from '../expand/linker.js';
import { Recorder, type OutsideCall } from '../expand/recorder.js';
import type { Layer } from '../expand/surroundings.js';
import { topLevelValues, type PagePlan } from '../expand/views.js';
import { isTestFile } from '../files/paths.js';
import type { Sources } from '../files/sources.js';

/** With no roots it is a path that exists but has no page of its own, as a redirect. */
export interface Route extends Omit<PagePlan, 'slug'> {
  /** It answers every path below it, but only to say that there is no such page. */
  isNotFound?: boolean;
}

export interface Routes {
  routes: Route[];
  /** There may be more routes than were found. */
  hasGaps: boolean;
}

export type Router = (context: RouterContext) => Routes;

export const NO_ROUTES: Routes = { routes: [], hasGaps: false };

const mentions = new WeakMap<SourceModule, Map<RegExp, boolean>>();

export function isMentionedIn(module: SourceModule, words: RegExp): boolean {
  let known = mentions.get(module);
  if (!known) mentions.set(module, (known = new Map()));
  let found = known.get(words);
  if (found === undefined) known.set(words, (found = words.test(module.text)));
  return found;
}

export function mergeRoutes(all: Routes[]): Routes {
  return { routes: all.flatMap(({ routes }) => routes), hasGaps: all.some(({ hasGaps }) => hasGaps) };
}

export function rootsOf(layer: Layer | undefined): Layer[] {
  return layer ? [layer] : [];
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

  /** Keeps the result until the inputs differ, or a file that the recorder read changes. */
  remember<Result>(
    name: string,
    inputs: readonly SourceModule[],
    otherwise: Result,
    work: (recorder: Recorder) => Result,
  ): Result {
    const key = inputs.map(({ file }) => file).join('\0');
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

/** The calls into packages that some files make, at their top level or in their functions. */
export function outsideCalls(recorder: Recorder, modules: SourceModule[]): OutsideCall[] {
  const { evaluator, linker } = recorder;
  const before = recorder.outsideCalls.length;
  const atTopLevel = modules.flatMap((module) => {
    const run = recorder.runOf(module).complete();
    const made = recorder.madeValues.length;
    const enter = (values: ReturnType<typeof topLevelValues>): void => {
      for (const value of values) {
        if (value.kind === 'closure' && !recorder.usedIds.has(value.id))
          evaluator.enter(
            value,
            value.node.parameters.map(() => fresh()),
          );
      }
    };
    enter(topLevelValues(linker, module));
    enter(recorder.madeValues.slice(made).map(({ value }) => value));
    return run.outsideCalls;
  });
  const all = [...atTopLevel, ...recorder.outsideCalls.slice(before)];
  // A function may be entered here as well as called from a top level.
  return all.filter(
    (call, index) =>
      call.name === 'component' ||
      all.findIndex((other) => other.invocation.node === call.invocation.node) === index,
  );
}
