/** The way in: the site of a file, brought up to date. */
import { NO_SETTINGS, type Settings } from '../settings.js';
import type { SourceModule } from '../template/tree.js';
import { locateSite } from './files/locate.js';
import { moduleOf, readerFor } from './files/modules.js';
import { isInside } from '../paths.js';
import { SiteFiles } from './files/site-files.js';
import { Site } from './site.js';
import { skippedAncestor } from './walk.js';

/** The least recently used ones are dropped beyond this. */
const MAX_CACHED_SITES = 16;

const roots = new Map<string, { files: SiteFiles; sites: Map<string, Site> }>();

function rootAt(root: string, isLoose: boolean): { files: SiteFiles; sites: Map<string, Site> } {
  const key = `${root}\0${isLoose}`;
  const entry = roots.get(key) ?? { files: new SiteFiles(root, isLoose), sites: new Map() };
  roots.delete(key);
  roots.set(key, entry);
  if (roots.size > MAX_CACHED_SITES) roots.delete(roots.keys().next().value!);
  return entry;
}

/** `text` stands for the file on disk until the next call. */
export function siteOf(file: string, settings: Settings, { text }: { text?: string } = {}): Site {
  const location = locateSite(file, settings);
  const known = roots.get(`${location.root}\0${location.isLoose}`)?.files;
  // A build folder is a site of its own, with the same content.
  const built =
    known?.has(file) || !isInside(location.root, file) ? undefined : skippedAncestor(location.root, file);
  const isData = file === location.contentFile || file === location.pagesFile;
  const { files, sites } = rootAt((isData ? undefined : built) ?? location.root, location.isLoose);
  files.sync(file, text, [location.contentFile, location.pagesFile]);
  const key = JSON.stringify([location, settings]);
  if (!sites.has(key)) sites.set(key, new Site(location, files, settings));
  const site = sites.get(key)!;
  site.focus(file);
  return site;
}

/** A text as a module, for a caller that knows no settings. */
export function moduleAt(file: string, text: string): SourceModule | undefined {
  const reader = readerFor(file, () =>
    siteOf(file, NO_SETTINGS, { text }).sources.angularTemplates().has(file),
  );
  return reader && moduleOf(file, text, reader, NO_SETTINGS);
}
