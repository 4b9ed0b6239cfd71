/** A commit that only edits source files needs only the pages that show them. */
import path from 'node:path';
import { syntaxOf } from '../../readers/syntax.js';
import { holdDisk } from '../../freshness.js';
import type { Site } from '../../site/site.js';
import { siteOf } from '../../site/sites.js';
import type { Target } from '../find-targets.js';
import type { Change } from './repository.js';
import { isRelevant } from './snapshot.js';

/** The files to narrow the analysis to, or undefined if the whole site has to be worked out. */
export function sourceEdits(
  changes: readonly Change[],
  inFull: ReadonlySet<string>,
  targets: readonly Target[],
  top: string,
): string[] | undefined {
  const relevant = changes.filter(({ file, previous }) => isRelevant(file) || isRelevant(previous));
  const files = [...new Set([...relevant.map(({ file }) => file), ...inFull])];
  const arePlainEdits =
    relevant.every(({ file, previous }) => file === previous) &&
    files.every((file) => syntaxOf(file) && !/config\.\w+$/.test(file));
  // An unused key shows only when every page is known, and a path in a setting may not hold in a copy.
  const needsAll = [...new Set(targets.map(({ config }) => config))].some(
    ({ ruleNames, settings }) =>
      ruleNames.includes('no-unused-key') ||
      JSON.stringify(settings).includes(JSON.stringify(top).slice(1, -1)),
  );
  return arePlainEdits && !needsAll ? files : undefined;
}

/** The staged files, the YAML files, and those that the narrowed views show something of. */
export function touchedTargets(
  targets: readonly Target[],
  inFull: ReadonlySet<string>,
  toCopy: (file: string) => string,
): Target[] {
  const sites = new Map<string, Site>();
  const hasFacts = ({ file, config }: Target): boolean => {
    const [copy, folder] = [toCopy(file), path.dirname(file)];
    if (sites.get(folder)?.settings !== config.settings) sites.set(folder, siteOf(copy, config.settings));
    return sites.get(folder)!.hasFactsIn(copy);
  };
  return holdDisk(() =>
    targets.filter((target) => inFull.has(target.file) || !syntaxOf(target.file) || hasFacts(target)),
  );
}
