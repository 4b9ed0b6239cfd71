import path from 'node:path';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import { fields, fresh } from '../../template/evaluate/make.js';
import type { Fields, Lazy } from '../../template/evaluate/values.js';
import { routeUnknown } from '../expand/current-route.js';
import { OUTLET, outletWithStatics, WRAPS_CHILDREN } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { foldersAbove, isInside, relativePath } from '../../paths.js';
import type { Sources } from '../files/sources.js';
import { Config } from './config-files.js';
import { fileLayer, fileRoute, filesUnder, type PageFile } from './file-routes.js';
import type { Router } from './router.js';
import { mergeRoutes, NO_ROUTES, type Route, type Routes } from './routes.js';

const PAGE_EXTENSIONS = [...SCRIPT_EXTENSIONS, '.mdx'];
/** Private folders, parallel slots and intercepted routes have no page of their own. */
const NO_APP_PAGE = /(?:^|\/)(?:_|@|\(\.+\))/;
const NO_PAGE = /^(?:api\/|_(?:app|document|error)$)/;
const TELLTALE = /^(.*?)[\\/](?:src[\\/])?(?:app[\\/]layout|pages[\\/]_app)\.[jt]sx?$/;
const ADDS_ROUTES = /\b(?:rewrites|redirects|exportPathMap|i18n|nextra)\b/;
const MIDDLEWARE = /^(?:src[\\/])?(?:middleware|proxy)\.[jt]s$/;

function appRoutes(sources: Sources, files: PageFile[]): Route[] {
  const byName = new Map(files.map(({ name, file }) => [name, file]));
  const pages = files.filter(({ name }) => /(?:^|\/)page$/.test(name) && !NO_APP_PAGE.test(name));
  return pages.map(({ file, name }) => {
    const segments = name.split('/');
    const layouts = segments.flatMap((_, depth) =>
      ['layout', 'template'].map((kind) => byName.get([...segments.slice(0, depth), kind].join('/'))),
    );
    const around = layouts.map((layout) => fileLayer(sources, layout, WRAPS_CHILDREN));
    return fileRoute(sources, { file, name: name.replace(/page$/, 'index') }, around);
  });
}

/** `_app` gets the page as `Component`, and may ask it for its layout. */
function shellProps(sources: Sources, page: string): Fields {
  const load: Lazy['load'] = (evaluator) => {
    const type = evaluator.force(exportOf(sources, page));
    // The static members of a class are not kept.
    const isKnown = type.kind === 'closure' && !/\bstatic\s/.test(type.frame.module.text);
    return isKnown ? outletWithStatics(page, type.statics ?? []) : OUTLET;
  };
  const id = `${page} as Component`;
  return {
    ...fields(
      [
        ['router', routeUnknown('router')],
        ['Component', { kind: 'lazy', id, load }],
      ],
      fresh({ id: 'app props' }),
    ),
    id,
  };
}

function pagesRoutes(sources: Sources, files: PageFile[]): Route[] {
  const named = (wanted: string): string | undefined => files.find(({ name }) => name === wanted)?.file;
  return files
    .filter(({ name }) => !NO_PAGE.test(name))
    .map((page) =>
      fileRoute(sources, page, [
        fileLayer(sources, named('_document')),
        fileLayer(sources, named('_app'), shellProps(sources, page.file)),
      ]),
    );
}

/** With `pageExtensions: ['page.tsx']`, only `about.page.tsx` is a page. */
function withSuffix(files: PageFile[], config: Config): PageFile[] {
  const usesSuffix = config.mentions(/pageExtensions[^\]]*['"`]page\./);
  if (!usesSuffix) return files;
  return files.flatMap(({ file, name }) =>
    name.endsWith('.page') ? { file, name: name.slice(0, -'.page'.length) } : [],
  );
}

function routesOf(recorder: Recorder, app: string): Routes {
  const { sources } = recorder.linker;
  const config = new Config(recorder, app, 'next.config');
  const under = (top: string): PageFile[][] =>
    ['app', 'pages'].map((name) =>
      withSuffix(filesUnder(sources, path.join(top, name), PAGE_EXTENSIONS), config),
    );
  // Next.js looks in `src` only if neither folder is at the top.
  const atTop = under(app);
  const [inApp = [], inPages = []] = atTop.flat().length > 0 ? atTop : under(path.join(app, 'src'));
  const hasMiddleware = sources.files.sources.some((file) => MIDDLEWARE.test(path.relative(app, file)));
  return {
    routes: [...appRoutes(sources, inApp), ...pagesRoutes(sources, inPages)],
    hasGaps: hasMiddleware || config.mentions(ADDS_ROUTES),
  };
}

/** Other apps have such files too, so they count only where no package.json says otherwise. */
function appsByFileNames(sources: Sources): string[] {
  const { files } = sources;
  return files.sources.flatMap((file) => {
    const app = TELLTALE.exec(file)?.[1];
    if (app === undefined || !isInside(files.root, path.join(app, 'pages'))) return [];
    const owner = foldersAbove(file).find((folder) => files.has(path.join(folder, 'package.json')));
    return owner === undefined || sources.dependsOn(owner, 'next') ? app : [];
  });
}

export const next: Router = (context) =>
  context.remember('next', [], NO_ROUTES, (recorder) => {
    const apps = new Set([...context.appFolders('next', 'next.config'), ...appsByFileNames(context.sources)]);
    // A segment called `app` inside an app's routes is no second app.
    const isSegment = (folder: string): boolean =>
      !context.sources.files.has(path.join(folder, 'package.json')) &&
      [...apps].some((app) => /^(?:src\/)?(?:app|pages)(?:\/|$)/.test(relativePath(app, folder)));
    return mergeRoutes([...apps].filter((app) => !isSegment(app)).map((app) => routesOf(recorder, app)));
  });
