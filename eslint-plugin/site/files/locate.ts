/** Finds the site that a file belongs to. */
import path from 'node:path';
import { whileTrusted } from '../../freshness.js';
import type { Settings } from '../../settings.js';
import { statOf } from './disk.js';
import { folderWith, foldersAbove } from '../../paths.js';

export const SITE_FOLDER = '.dcs';

export interface SiteLocation {
  root: string;
  /** Nothing marks a project here, so only the folder's own files and what they import are read. */
  isLoose: boolean;
  /** Where the two files are, or would be. */
  contentFile: string;
  pagesFile: string;
}

export function holdsSite(folder: string): boolean {
  return statOf(path.join(folder, SITE_FOLDER))?.isDirectory() ?? false;
}

/** A relative setting counts from the nearest folder above the file in which it exists. */
function settingBase(folders: string[], setting: string | undefined): string | undefined {
  if (setting === undefined) return undefined;
  if (!path.isAbsolute(setting)) return folderWith(folders, setting);
  const holder = path.dirname(setting);
  const root = path.basename(holder) === SITE_FOLDER ? path.dirname(holder) : holder;
  return folders.includes(root) ? root : undefined;
}

function findLocation(file: string, { contentFile, pagesFile }: Settings): SiteLocation {
  const folders = foldersAbove(file);
  const contentBase = settingBase(folders, contentFile);
  const marked =
    folders.find(holdsSite) ??
    contentBase ??
    folderWith(folders, 'package.json') ??
    folderWith(folders, '.git');
  const root = marked ?? folders[0]!;
  const locate = (setting: string | undefined, base: string | undefined, name: string): string =>
    path.resolve(base ?? root, setting ?? path.join(SITE_FOLDER, name));
  const content = locate(contentFile, contentBase, 'content.yaml');
  const pages =
    pagesFile === undefined && !holdsSite(root)
      ? path.join(path.dirname(content), 'pages.yaml')
      : locate(pagesFile, settingBase(folders, pagesFile), 'pages.yaml');
  return { root, isLoose: marked === undefined, contentFile: content, pagesFile: pages };
}

const locations = whileTrusted<SiteLocation>();

export function locateSite(file: string, settings: Settings): SiteLocation {
  const key = `${path.dirname(file)}\0${settings.contentFile}\0${settings.pagesFile}`;
  return locations(key, () => findLocation(file, settings));
}
