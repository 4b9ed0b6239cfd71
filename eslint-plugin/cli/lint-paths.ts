import { notify } from './command.js';
import { findTargets } from './find-targets.js';
import { lintFiles } from './lint-files.js';
import type { ProjectConfig } from './project-config.js';
import type { LintResult } from './result.js';

export async function lintPaths(
  paths: string[],
  project: ProjectConfig,
  fix: boolean,
): Promise<LintResult[]> {
  const named = paths.length > 0 ? paths : ['.'];
  const targets = await findTargets(named, project);
  if (targets.length === 0) {
    notify(`Found nothing to lint in ${named.join(', ')}: no file is of a supported type and not ignored.`);
  }
  if (!fix) return lintFiles(targets);
  return (await import('./fix-files.js')).fixFiles(targets);
}
