import path from 'node:path';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import type { Sources } from '../files/sources.js';
import { fileRoute, filesUnder, findFile } from './file-routes.js';
import { NO_ROUTES, type Route, type Router } from './router.js';

const PAGE_EXTENSIONS = [...SCRIPT_EXTENSIONS, '.mdx'];
/** Private folders, parallel slots and intercepted routes have no page of their own. */
const NO_PAGE = /(?:^|\/)(?:_|@|\(\.+\))/;
/** No other framework names its files so. */
const TELLTALE = /^(.*?)[\\/](?:src[\\/])?(?:app[\\/]layout|pages[\\/]_app)\.[jt]sx?$/;

function appRouter(sources: Sources, folder: string): Route[] {
  const pages = filesUnder(sources, folder, PAGE_EXTENSIONS).filter(
    ({ name }) => /(?:^|\/)page$/.test(name) && !NO_PAGE.test(name),
  );
  return pages.map(({ file, name }) => {
    const segments = name.split('/').slice(0, -1);
    const folders = Array.from({ length: segments.length + 1 }, (_, depth) =>
      path.join(folder, ...segments.slice(0, depth)),
    );
    const layouts = folders.flatMap((holder) =>
      ['layout', 'template'].map((kind) => findFile(sources, path.join(holder, kind))),
    );
    return fileRoute(sources, { file, name: [...segments, 'index'].join('/') }, layouts);
  });
}

function pagesRouter(sources: Sources, folder: string): Route[] {
  const shell = findFile(sources, path.join(folder, '_app'));
  const pages = filesUnder(sources, folder, PAGE_EXTENSIONS).filter(
    ({ name }) => !/^(?:api\/|_(?:app|document|error)$)/.test(name),
  );
  return pages.map((page) => fileRoute(sources, page, [shell]));
}

export const next: Router = (context) =>
  context.remember('next', [], NO_ROUTES, () => {
    const { sources } = context;
    const told = sources.files.sources.flatMap((file) => TELLTALE.exec(file)?.[1] ?? []);
    const routes = [...new Set([...context.appFolders('next', 'next.config'), ...told])].flatMap((app) =>
      Object.entries({ app: appRouter, pages: pagesRouter }).flatMap(([name, read]) => {
        const atTop = read(sources, path.join(app, name));
        return atTop.length > 0 ? atTop : read(sources, path.join(app, 'src', name));
      }),
    );
    return { routes, hasGaps: false };
  });
