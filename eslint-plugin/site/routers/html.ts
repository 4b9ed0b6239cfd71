/** Plain HTML files, written by hand or built. */
import path from 'node:path';
import { foldersAbove, isInside, relativePath } from '../files/paths.js';
import { fileRoute } from './file-routes.js';
import { pathShape } from './route-paths.js';
import type { RouterContext, Routes } from './router.js';

/** An app's shell: a script fills it in. */
const EMPTY_MOUNT = /<(?:div\s+id=["']?(?:app|root)["']?\s*>\s*<\/div|app-root\s*>)/;

export function htmlFiles({ sources }: RouterContext, registeredPaths: ReadonlySet<string>): Routes {
  const { files } = sources;
  const routes = files.sources.flatMap((file) => {
    if (!/\.html?$/.test(file) || file.endsWith('.component.html') || sources.angularTemplates().has(file))
      return [];
    const text = files.text(file) ?? '';
    if (EMPTY_MOUNT.test(text)) return [];
    const folders = foldersAbove(file)
      .filter((folder) => folder === files.root || isInside(files.root, folder))
      .reverse();
    const nameFrom = (folder: string): string => relativePath(folder, file).replace(/\.html?$/, '');
    const isRegistered = (folder: string): boolean =>
      registeredPaths.has(pathShape(`/${nameFrom(folder)}.html`));
    // The site is served from the outermost folder that has an index.
    const top =
      folders.find((folder) => files.has(path.join(folder, 'index.html'))) ?? folders.find(isRegistered);
    const isPage = top !== undefined && (isRegistered(top) || /<(?:!doctype|html|body)\b/i.test(text));
    return isPage ? fileRoute(sources, { file, name: nameFrom(top) }) : [];
  });
  // With a template language, a generator decides which pages there are.
  return { routes, hasGaps: routes.some(({ file }) => sources.module(file)?.hasForeignLogic) };
}
