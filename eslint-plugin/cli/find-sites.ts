import { syntaxOf } from '../readers/syntax.js';
import type { Site } from '../site/site.js';
import { siteOf } from '../site/sites.js';
import { CommandError, notify } from './command.js';
import { findTargets, type Target } from './find-targets.js';
import { ProjectConfig } from './project-config.js';

/** The files under some paths, for a command that works on whole sites. */
export async function findSiteFiles(paths: readonly string[], useEslintConfig: boolean): Promise<Target[]> {
  const named = paths.length > 0 ? paths : ['.'];
  const targets = await findTargets(
    named,
    new ProjectConfig({ useEslintConfig, strict: false, onNotice: notify }),
  );
  if (targets.length === 0) throw new CommandError(`Found no source file in ${named.join(', ')}.`);
  return targets;
}

/** Each site with its source files among the targets. Call it while the disk is held. */
export function groupBySite(targets: readonly Target[]): Map<Site, string[]> {
  const sites = new Map<string, [Site, string[]]>();
  for (const { file, config } of targets.filter((target) => syntaxOf(target.file))) {
    const site = siteOf(file, config.settings);
    // Files of one site may differ in their settings. The first one's hold.
    if (!sites.has(site.files.root)) sites.set(site.files.root, [site, []]);
    sites.get(site.files.root)![1].push(file);
  }
  return new Map(sites.values());
}
