/** A digest of all that one file's findings can take from other files. */
import { createHash } from 'node:crypto';
import path from 'node:path';
import { buildFor } from '../compilers/build.js';
import { detectProject } from '../compilers/detect.js';
import { prefixMayBeUnseen } from '../compilers/script-configs.js';
import { scopesOf } from '../content/lookup.js';
import { addTo } from '../multimap.js';
import { syntaxOf } from '../readers/syntax.js';
import type { Settings } from '../settings.js';
import { statOf } from '../site/files/disk.js';
import { locateSite } from '../site/files/locate.js';
import { holdDisk } from '../freshness.js';
import type { Site } from '../site/site.js';
import { siteOf } from '../site/sites.js';
import { walk } from '../site/walk.js';
import { noteCovered } from './coverage.js';
import { findingsIn } from './findings.js';

function filesUnder(paths: readonly string[]): string[] {
  const files = [...new Set(paths)].flatMap((given) => {
    const stat = statOf(given);
    return stat?.isDirectory() ? walk(given).files : stat ? [given] : [];
  });
  return [...new Set(files)].filter((file) => syntaxOf(file) || /\.ya?ml$/.test(file)).sort();
}

function groupBy(files: string[], keyOf: (file: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const file of files) {
    const key = keyOf(file);
    addTo(groups, key, file);
  }
  return groups;
}

/** What decides the directive compilers of the files in a folder. */
function compilersIn(folder: string, settings: Settings): string {
  const file = path.join(folder, 'any');
  const { uses, ...project } = detectProject(file);
  const options = [...uses].map(([{ name }, use]) => [name, use]);
  return JSON.stringify([project, options, prefixMayBeUnseen(buildFor(file, settings))]);
}

/** ESLint also lints files that a site does not list, such as ignored ones. Their findings go by these. */
function keysAndPages({ content, registry }: Site): unknown[] {
  const scopes = content ? scopesOf(content, undefined) : [];
  return [
    content?.unreadable,
    [...(content?.pages.keys() ?? [])],
    scopes.map(({ entries, nested }) => [[...entries.keys()], [...nested.keys()]]),
    registry?.pages.map((page) => [page.slug, page.path]),
  ];
}

function* factsOf(root: string, files: string[], settings: Settings): Generator<unknown> {
  const { contentFile, pagesFile } = locateSite(files[0]!, settings);
  yield [root, statOf(contentFile) !== undefined, keysAndPages(siteOf(contentFile, settings))];
  let lastCompilers: string | undefined;
  for (const [folder, inFolder] of groupBy(files, (file) => path.dirname(file))) {
    const compilers = compilersIn(folder, settings);
    if (compilers !== lastCompilers) yield [folder, (lastCompilers = compilers)];
    for (const file of inFolder) {
      if (!syntaxOf(file) && !file.includes('.dcs') && file !== contentFile && file !== pagesFile) continue;
      const site = siteOf(file, settings);
      const findings = findingsIn(file, site.files.text(file) ?? '', settings);
      // Whether HTML parses depends on whether a component names it as its template.
      const error = syntaxOf(file) === 'html' ? site.sources.module(file)?.error?.message : undefined;
      if (findings.length > 0 || error) yield [file, findings, error];
    }
  }
}

/** Stays the same while the findings in the files under these paths do. */
export function digestOf(paths: readonly string[], settings: Settings): string {
  const roots = new Map<string, string>();
  const sites = groupBy(filesUnder(paths), (file) => {
    const folder = path.dirname(file);
    if (!roots.has(folder)) roots.set(folder, locateSite(file, settings).root);
    return roots.get(folder)!;
  });
  noteCovered(sites.keys(), settings);
  const hash = createHash('sha256');
  holdDisk(() => {
    for (const [root, files] of sites) {
      for (const fact of factsOf(root, files, settings)) hash.update(JSON.stringify(fact));
    }
  });
  return hash.digest('hex').slice(0, 32);
}
