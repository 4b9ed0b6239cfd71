/** Which pages a change to some files can alter. */
import path from 'node:path';
import { syntaxOf } from '../../readers/syntax.js';
import { isInside, isTestFile } from '../../paths.js';
import type { Site } from '../site.js';
import type { OutlinePage } from './outline.js';

function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}

/** What a file loads. An import that names no file, as after a deletion, is given as its bare path. */
function loadedBy({ sources }: Site, file: string, deleted: readonly string[]): string[] {
  return (sources.module(file)?.imports ?? []).flatMap((specifier) => {
    const bare = specifier.replace(/\?.*/, '');
    const found = sources.resolve(file, bare);
    return found ?? (bare.startsWith('.') ? path.join(path.dirname(file), bare) : behindAlias(bare, deleted));
  });
}

/** An alias cannot be resolved to a file that is gone, so what follows it is compared with the path's end. */
function behindAlias(specifier: string, deleted: readonly string[]): string[] {
  const start = specifier.indexOf('/');
  return start < 0 ? [] : deleted.filter((name) => name.endsWith(path.normalize(specifier.slice(start))));
}

/** Each way in which an import can end that names the file. */
function importNamesOf(file: string): string[] {
  return [file, withoutExtension(file), ...(path.parse(file).name === 'index' ? [path.dirname(file)] : [])];
}

/** Finds a mention of a changed image or style sheet, or of a sheet that takes one in. */
function assetSearch({ files }: Site, changed: readonly string[]): (file: string) => boolean {
  const assets = new Set(changed.filter((file) => !syntaxOf(file) && isInside(files.root, file)));
  const mentionsAsset = (file: string): boolean =>
    [...assets].some((asset) => files.text(file)?.includes(`/${path.basename(asset)}`));
  const sheets = assets.size > 0 ? files.all.filter((file) => /\.(?:css|s[ac]ss|less|styl)$/.test(file)) : [];
  for (let size = 0; size < assets.size;) {
    size = assets.size;
    for (const sheet of sheets.filter(mentionsAsset)) assets.add(sheet);
  }
  return mentionsAsset;
}

export function affectedPages(site: Site, pages: OutlinePage[], changed: readonly string[]): OutlinePage[] {
  const { contentFile, pagesFile } = site.location;
  if (changed.some((file) => file === contentFile || file === pagesFile)) return pages;
  const deleted = changed.filter((file) => !site.files.has(file)).flatMap(importNamesOf);
  const names = new Set([...changed, ...deleted]);
  const mentionsAsset = assetSearch(site, changed);
  const onSomePage = new Set(pages.flatMap(({ files }) => files));
  const imports = new Map(site.files.sources.map((file) => [file, loadedBy(site, file, deleted)]));

  // Styles, images and deleted files give no value, so only the import shows that they are used.
  const touches = (file: string): boolean =>
    names.has(file) ||
    mentionsAsset(file) ||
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
