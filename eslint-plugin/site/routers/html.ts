/** Plain HTML files, written by hand or built. */
import path from 'node:path';
import type { RegisteredPage } from '../../content/model.js';
import { foldersAbove, isInside, relativePath } from '../../paths.js';
import type { Sources } from '../files/sources.js';
import { allApps, layerOfApp, type App } from './apps.js';
import { fileRoute, type PageFile } from './file-routes.js';
import { pathOfFile, pathShape } from './route-paths.js';
import type { RouterContext } from './router.js';
import { rootsOf, type Route, type Routes } from './routes.js';
import { htmlShells, loadsScript, mountPointIn } from './shells.js';

const HTML_FILE = /\.html?$/;
const IS_DOCUMENT = /<(?:!doctype|html|body)\b/i;
/** The last two stand where a bundler adds the script. */
const STARTS_APP = /<script\b|<app-root\b|%PUBLIC_URL%/;
const HAS_ANNOTATION = /data-(?:text-key|section)/;
/** What a generator or a server makes pages of. README.md and its like are not among them. */
const TEMPLATE_FILE =
  /\.(?:php|njk|liquid|hbs|ejs|pug|erb|twig|cshtml|razor|svelte|mdx|vue|[jt]sx)$|[\\/][^A-Z\\/]+\.md$/;
const PARTIALS_FOLDER = /(?:^|\/)(?:_\w+|layouts|partials|includes)\//;

function shapeOfPage({ name }: PageFile): string {
  return pathShape(pathOfFile(name));
}

/** The file as a page of the folder from which the site is served, if it is one. */
function asPage({ files }: Sources, file: string, registered: ReadonlySet<string>): PageFile | undefined {
  const from = (folder: string): PageFile => ({
    file,
    name: relativePath(folder, file).replace(HTML_FILE, ''),
  });
  const outermostFirst = foldersAbove(file)
    .filter((folder) => folder === files.root || isInside(files.root, folder))
    .reverse();
  const withIndex = outermostFirst.find((folder) => files.has(path.join(folder, 'index.html')));
  // Bundlers copy what is in `public` to the top.
  const assets = outermostFirst.find((folder) => folder !== files.root && path.basename(folder) === 'public');
  const tops = assets ? [assets] : withIndex ? [withIndex] : outermostFirst;
  const listed = tops.map(from).find((page) => registered.has(shapeOfPage(page)));
  if (listed || !withIndex) return listed;
  const page = from(assets ?? withIndex);
  return IS_DOCUMENT.test(files.text(file) ?? '') && !PARTIALS_FOLDER.test(page.name) ? page : undefined;
}

function htmlPages(sources: Sources, registered: readonly RegisteredPage[]): PageFile[] {
  const shapes = new Set(registered.map((page) => pathShape(page.path)));
  return sources.files.sources
    .filter((file) => HTML_FILE.test(file) && !file.endsWith('.component.html'))
    .filter((file) => !sources.angularTemplates().has(file))
    .flatMap((file) => asPage(sources, file, shapes) ?? []);
}

/** A script fills it in, so its text does not tell what the page has. */
function isShell({ files }: Sources, { file }: PageFile): boolean {
  const text = files.text(file) ?? '';
  return mountPointIn(text) !== undefined && STARTS_APP.test(text) && !HAS_ANNOTATION.test(text);
}

function withApps(sources: Sources, page: PageFile, apps: App[]): Route {
  const route = fileRoute(sources, page);
  const [first] = apps;
  if (!first) return route;
  const ofApps = apps.flatMap((app) => rootsOf([layerOfApp(app)]));
  const isReplaced = htmlShells(sources, first.file).length === 0;
  return { ...route, roots: isReplaced ? ofApps : [...ofApps, ...route.roots] };
}

/** A site with no router. Each file is a page, with the app that its script starts. */
export function htmlSite(context: RouterContext, registered: readonly RegisteredPage[]): Routes {
  const { sources } = context;
  const pages = htmlPages(sources, registered);
  if (pages.length === 0) return { routes: [], hasGaps: false };
  const served = new Set(pages.map(shapeOfPage));
  // Where a listed page has no file, an app may show several pages by a router that is not known.
  const servesAll = registered.length > 0 && registered.every((page) => served.has(pathShape(page.path)));
  const apps = allApps(context);
  const routes = pages.flatMap((page) => {
    const own = apps.filter((app) => loadsScript(sources, page.file, app.file));
    if (own.length > 0 && servesAll) return withApps(sources, page, own);
    return isShell(sources, page) ? [] : fileRoute(sources, page);
  });
  const isGenerated =
    pages.some(({ file }) => sources.module(file)?.hasForeignLogic) ||
    sources.files.all.some((file) => TEMPLATE_FILE.test(file));
  return { routes, hasGaps: routes.length < pages.length || isGenerated };
}

/** Beside an app, an HTML file is its shell or an asset, unless pages.yaml lists it and no route serves it. */
export function htmlBesideApps(
  { sources }: RouterContext,
  registered: readonly RegisteredPage[],
  { routes }: Routes,
): Routes {
  const served = new Set(routes.map(({ route }) => pathShape(route.path)));
  const unserved = registered.filter((page) => !served.has(pathShape(page.path)));
  const wanted = new Set(unserved.map((page) => pathShape(page.path)));
  const pages = wanted.size === 0 ? [] : htmlPages(sources, unserved);
  const listed = pages.filter((page) => wanted.has(shapeOfPage(page)) && !isShell(sources, page));
  return { routes: listed.map((page) => fileRoute(sources, page)), hasGaps: false };
}
