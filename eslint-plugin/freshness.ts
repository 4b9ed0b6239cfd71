/** Decides for how long what was read from the disk may be trusted. */

/** So few files are compared before every lint. */
const SMALL_SITE = 400;
/** Within one run, a larger site spends at most a fiftieth of the time on comparing. */
const PATIENCE = 50;

let hold: object | undefined;
/** The time after a large site was compared with the disk, and the files that were linted in it. */
let grace: { until: number; visited: Set<string> } | undefined;
const runs = new WeakSet<object>();
let lastVisited: string | undefined;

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

export function isDiskHeld(): boolean {
  return hold !== undefined;
}

/** An object that stays the same for as long as the disk is trusted. Undefined while it is not. */
function currentPeriod(): object | undefined {
  if (grace && performance.now() >= grace.until) grace = undefined;
  return hold ?? grace;
}

/**
 * ESLint tells a plugin neither when a run starts nor when it ends. `run` is an object that stays the same
 * through one, and a second visit to a file means that another has begun.
 */
export function noteVisit(file: string, run: object): void {
  if (!runs.has(run) || grace?.visited.has(file)) grace = undefined;
  runs.add(run);
  grace?.visited.add(file);
  lastVisited = file;
}

/** Makes a cache of what depends on the disk alone. It forgets all once the disk is no longer trusted. */
export function whileTrusted<Result>(): (key: string, read: () => Result) => Result {
  let known: { period: object; results: Map<string, Result> } | undefined;
  return (key, read) => {
    const period = currentPeriod();
    if (!period) return read();
    if (known?.period !== period) known = { period, results: new Map() };
    const { results } = known;
    if (!results.has(key)) results.set(key, read());
    return results.get(key) as Result;
  };
}

/** One site's comparisons with the disk. */
export class Freshness {
  private goodDuring: object | undefined;

  /** Calls `compare` if the disk may have changed. It gives the number of files that it looked at. */
  ensure(compare: () => number): void {
    if (this.goodDuring && this.goodDuring === currentPeriod()) return;
    const start = performance.now();
    const isLarge = compare() > SMALL_SITE;
    const end = performance.now();
    if (isLarge && !currentPeriod())
      grace = { until: end + (end - start) * PATIENCE, visited: new Set(lastVisited ? [lastVisited] : []) };
    this.goodDuring = isLarge ? currentPeriod() : hold;
  }
}
