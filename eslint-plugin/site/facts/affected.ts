/** Which pages a change to some files can alter. */
import path from 'node:path';
import { syntaxOf } from '../../readers/syntax.js';
import { isTestFile } from '../files/paths.js';
import type { Site } from '../site.js';
import type { OutlinePage } from './outline.js';

function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}

/** What a file loads. An import that names no file, as after a deletion, is given as its bare path. */
function loadedBy({ sources }: Site, file: string): string[] {
  return (sources.module(file)?.imports ?? []).flatMap((specifier) => {
    const bare = specifier.replace(/\?.*/, '');
    const found = sources.resolve(file, bare);
    return found ?? (/^[./]/.test(bare) ? path.join(path.dirname(file), bare) : []);
  });
}

export function affectedPages(site: Site, pages: OutlinePage[], changed: readonly string[]): OutlinePage[] {
  const { contentFile, pagesFile } = site.location;
  if (changed.some((file) => file === contentFile || file === pagesFile)) return pages;
  const names = new Set(
    changed.flatMap((file) => (site.files.has(file) ? file : [file, withoutExtension(file)])),
  );
  const onSomePage = new Set(pages.flatMap(({ files }) => files));
  const imports = new Map(site.files.sources.map((file) => [file, loadedBy(site, file)]));

  // Styles, images and deleted files give no value, so only the import shows that they are used.
  const touches = (file: string): boolean =>
    names.has(file) ||
    (imports.get(file) ?? []).some(
      (loaded) => names.has(loaded) && !(syntaxOf(loaded) && site.files.has(loaded)),
    );
  // The script that starts the app, and the HTML file that loads it, are on no page but around them all.
  const starters = [...imports.keys()].filter(
    (file) =>
      /^(?:main|index|entry.*|app\.config)\.\w+$/.test(path.basename(file)) &&
      !onSomePage.has(file) &&
      !isTestFile(site.files.root, file) &&
      touches(file),
  );
  const started = new Set(
    starters.flatMap((file) =>
      imports
        .get(file)!
        .flatMap((loaded) => [loaded, ...(file.endsWith('.html') ? (imports.get(loaded) ?? []) : [])]),
    ),
  );
  const routerFiles = new Set(site.analysed.routes.plans.map(({ file }) => file));
  const isStarted = (file: string): boolean =>
    started.has(file) &&
    (routerFiles.has(file) || pages.every(({ files }) => files.length === 0 || files.includes(file)));
  return pages.filter(({ files }) => files.some((file) => touches(file) || isStarted(file)));
}
