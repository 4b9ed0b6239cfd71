import fs from 'node:fs';
import { narrowedTo } from '../../site/narrowing.js';
import { walk } from '../../site/walk.js';
import { notify } from '../command.js';
import { toTargets, type Target } from '../find-targets.js';
import { isWithin, rebase } from '../../paths.js';
import type { ProjectConfig } from '../project-config.js';
import type { LintResult } from '../result.js';
import { lintCopy } from './lint-copy.js';
import { withoutOldFindings } from './new-findings.js';
import type { Repository, TreeEntry } from './repository.js';
import { select, type Selection } from './selection.js';
import { isRelevant, Snapshot } from './snapshot.js';
import { sourceEdits, touchedTargets } from './touched.js';

async function inSnapshot<Result>(
  repository: Repository,
  entries: readonly TreeEntry[],
  work: (root: string) => Promise<Result>,
): Promise<Result> {
  const snapshot = new Snapshot(repository);
  try {
    snapshot.write(entries);
    return await work(snapshot.root);
  } finally {
    snapshot.remove();
  }
}

function lintIndex(
  repository: Repository,
  { inFull, reach }: Selection,
  project: ProjectConfig,
): Promise<LintResult[]> {
  const { top, index, unstaged, changes } = repository;
  const tracked = new Set(index.map(({ file }) => file));
  const isWanted = (file: string): boolean =>
    tracked.has(file) && (inFull.has(file) || reach.some((folder) => isWithin(folder, file)));
  const lintAt = async (root: string): Promise<LintResult[]> => {
    const files = walk(root).files.map((file) => rebase(file, root, top));
    const targets = await toTargets(files.filter(isWanted), project);
    const edited = sourceEdits(changes, inFull, targets, top)?.map((file) => rebase(file, top, root));
    if (!edited) return lintCopy(targets, top, root);
    const toCopy = (file: string): string => rebase(file, top, root);
    return narrowedTo(edited, () => lintCopy(touchedTargets(targets, inFull, toCopy), top, root));
  };
  return [...unstaged].some(isRelevant) ? inSnapshot(repository, index, lintAt) : lintAt(top);
}

/** The results that files had in HEAD, by the paths that they have now. */
function lintHead(repository: Repository, targets: readonly Target[]): Promise<Map<string, LintResult>> {
  const { top, changes } = repository;
  const previousPaths = new Map(changes.map(({ file, previous }) => [file, previous]));
  const previousOf = (file: string): string => previousPaths.get(file) ?? file;
  return inSnapshot(repository, repository.entriesOf(repository.head), async (root) => {
    const existing = targets.filter(({ file }) => fs.existsSync(rebase(previousOf(file), top, root)));
    const asBefore = existing.map(({ file, config }) => ({ file: previousOf(file), config }));
    const results = await lintCopy(asBefore, top, root);
    return new Map(existing.map(({ file }, position) => [file, results[position]!]));
  });
}

/** Every finding in the staged files, and what the staged change newly breaks in the others. */
export async function lintStaged(
  repository: Repository,
  paths: readonly string[],
  project: ProjectConfig,
): Promise<LintResult[]> {
  const selection = select(paths, repository);
  const { inFull, reach } = selection;

  const results = inFull.size + reach.length > 0 ? await lintIndex(repository, selection, project) : [];
  if (results.length === 0) notify('Found nothing to lint among the staged changes.');

  const suspects = results.filter(({ filePath, messages }) => !inFull.has(filePath) && messages.length > 0);
  const targets = await toTargets(
    suspects.map(({ filePath }) => filePath),
    project,
  );
  const before = targets.length > 0 ? await lintHead(repository, targets) : undefined;
  return results
    .map((result) => withoutOldFindings(result, before?.get(result.filePath)))
    .filter(({ filePath, messages }) => inFull.has(filePath) || messages.length > 0);
}
