import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Site } from '../../eslint-plugin/site/site.js';
import type { PagesResult } from '../protocol.js';
import type { Configured } from '../workspace/configs.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Finding } from './findings.js';
import { faultsIn } from './pages/faults.js';
import { filesOnPages, siteNode } from './pages/tree.js';

/** After so long, other requests get their turn. */
const SLICE_MS = 40;

export async function pages(workspace: Workspace): Promise<PagesResult> {
  const waiting = (
    await workspace.mapSites(({ site }) => filesOnPages(site).map((file) => ({ site, file })))
  ).flat();
  const configs = new Map<string, Configured>();
  for (const { file } of waiting) configs.set(file, await workspace.configs.forFile(file));
  const faultsOf = (site: Site, file: string): Finding[] =>
    configs.has(file) ? faultsIn(site, file, configs.get(file)!) : [];

  // This only fills the cache, a slice at a time, so that typing goes on while a large site is linted.
  while (waiting.length > 0) {
    workspace.hold(() => {
      const deadline = performance.now() + SLICE_MS;
      while (waiting.length > 0 && performance.now() < deadline) {
        const { site, file } = waiting.pop()!;
        faultsOf(site, file);
      }
    });
    await nextTurn();
  }
  const sites = await workspace.mapSites((context) => {
    const known = new Map<string, Finding[]>();
    return siteNode(
      context,
      (file) => known.get(file) ?? known.set(file, faultsOf(context.site, file)).get(file)!,
    );
  });
  return { sites: sites.sort((a, b) => (a.root < b.root ? -1 : 1)) };
}
