/** Joins modules. A module's top level is evaluated once for all pages, until it or what it read changes. */
import { NO_LOOPS } from '../../template/evaluate/identity.js';
import type { Frame } from '../../template/evaluate/frame.js';
import type { SourceModule } from '../../template/tree.js';
import type { Sources } from '../files/sources.js';
import { Recorder } from './recorder.js';
import type { Registry } from './registry.js';
import type { Relevance } from './relevance.js';

export class ModuleRun {
  readonly frame: Frame;
  readonly recorder: Recorder;
  isStale = false;
  private isComplete = false;

  constructor(
    readonly module: SourceModule,
    linker: Linker,
  ) {
    this.recorder = new Recorder(linker, { file: module.file, start: 0, end: 0 });
    this.recorder.isTopLevel = true;
    const { evaluator } = this.recorder;
    this.frame = {
      module,
      scope: module.scope,
      parent: undefined,
      args: [],
      values: new Map(),
      loops: NO_LOOPS,
      ancestry: undefined,
      evaluator,
    };
  }

  /** Evaluates all of the top level, not only what importers have asked for. */
  complete(): Recorder {
    if (!this.isComplete) {
      this.isComplete = true;
      this.recorder.withinLimits(() => this.recorder.evaluator.evaluate(this.module.body, this.frame));
    }
    return this.recorder;
  }
}

export function areFresh(runs: Iterable<ModuleRun>): boolean {
  for (const run of runs) if (run.isStale) return false;
  return true;
}

export class Linker {
  private readonly runs = new Map<string, ModuleRun>();

  constructor(
    readonly sources: Sources,
    readonly registry: Registry,
    readonly relevance: Relevance,
  ) {}

  runOf(module: SourceModule): ModuleRun {
    let run = this.runs.get(module.file);
    if (!run) this.runs.set(module.file, (run = new ModuleRun(module, this)));
    return run;
  }

  /** Forgets the runs whose text has changed, and those that read from them. */
  dropStale(): void {
    for (const run of this.runs.values()) run.isStale = this.sources.module(run.module.file) !== run.module;
    for (let spreads = true; spreads;) {
      spreads = false;
      for (const [file, run] of this.runs) {
        if (!run.isStale && run.recorder.isFresh()) continue;
        run.isStale = spreads = true;
        this.runs.delete(file);
      }
    }
  }
}
