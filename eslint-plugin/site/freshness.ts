/** Decides when a site's cached files are compared with the disk again. */

/** So few files are compared before every lint. */
const SMALL_SITE = 400;
/** Within one run, a larger site spends at most a twentieth of the time on comparing. */
const PATIENCE = 20;

let hold: object | undefined;

/**
 * Inside `work` the disk is taken not to change, so each site is compared with it once. The `token` of the
 * last hold resumes it, with no new comparison.
 */
export function holdDisk<Result>(work: () => Result, token: object = {}): Result {
  const outer = hold;
  hold ??= token;
  try {
    return work();
  } finally {
    hold = outer;
  }
}

/** An object that stays the same through one {@link holdDisk}. */
export function currentHold(): object | undefined {
  return hold;
}

/** What a lint says about itself. ESLint tells a plugin neither when a run starts nor when it ends. */
export interface Visit {
  file: string;
  /** An object that stays the same through one run, such as the resolved settings. */
  run?: object | undefined;
}

export class Freshness {
  private checkedDuring: object | undefined;
  private goodUntil = 0;
  private readonly runs = new WeakSet<object>();
  private readonly visited = new Set<string>();

  /** Calls `check` if the disk may have changed. `check` gives the number of files that it looked at. */
  ensure({ file, run }: Visit, check: () => number): void {
    // A second visit to one file means that a new run has begun.
    const isNewRun = run !== undefined && (!this.runs.has(run) || this.visited.has(file));
    if (hold ? hold !== this.checkedDuring : isNewRun || performance.now() >= this.goodUntil) {
      const start = performance.now();
      const size = check();
      const end = performance.now();
      this.goodUntil = size <= SMALL_SITE ? 0 : end + (end - start) * PATIENCE;
      this.checkedDuring = hold;
      this.visited.clear();
    }
    if (run) {
      this.runs.add(run);
      this.visited.add(file);
    }
  }
}
