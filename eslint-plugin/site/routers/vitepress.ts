import path from 'node:path';
import picomatch from 'picomatch';
import { box, fields, fresh, known, native } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Lazy, Value } from '../../template/evaluate/values.js';
import { FRONT_MATTER } from '../../template/tree.js';
import { routeUnknown } from '../expand/current-route.js';
import { frameworkComponent } from '../expand/framework-components.js';
import { NO_PROPS } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { DEFAULT_LAYOUT, showDefaultLayout } from '../expand/vitepress-layout.js';
import type { Sources } from '../files/sources.js';
import { Config } from './config-files.js';
import { fileRoute, filesUnder, findFile, type PageFile } from './file-routes.js';
import type { Router } from './router.js';
import { mergeRoutes, type Route, type Routes } from './routes.js';
import { rewritten } from './vitepress-rewrites.js';

const MAX_EXTENDED_THEMES = 10;
const INCLUDE = /<!--\s*@include:\s*([^\s#{]+?\.md)/g;

function themeLayout(sources: Sources, file: string | undefined): Value {
  if (file === undefined) return DEFAULT_LAYOUT;
  const load: Lazy['load'] = (evaluator) => {
    let theme = evaluator.force(exportOf(sources, file));
    for (let depth = 0; depth < MAX_EXTENDED_THEMES && theme.kind === 'fields'; depth++) {
      if (theme.fields.has('Layout') || !theme.fields.has('extends')) break;
      theme = memberOf(evaluator, theme, 'extends');
    }
    const layout = memberOf(evaluator, theme, 'Layout');
    const isDefault = layout.kind === 'known' || frameworkComponent(layout) === showDefaultLayout;
    return isDefault ? DEFAULT_LAYOUT : layout;
  };
  return { kind: 'lazy', id: `${file}:Layout`, load };
}

function pageData({ file, name }: PageFile): Route['supply'] {
  return (id, recorder) => {
    if (id !== `:${FRONT_MATTER}` && id !== 'vitepress:useData') return undefined;
    const frontmatter = recorder.evaluator.force(exportOf(recorder.linker.sources, file, FRONT_MATTER));
    if (id !== 'vitepress:useData') return frontmatter;
    const page = fields(
      Object.entries({ frontmatter, relativePath: known(`${name}.md`), isNotFound: known(false) }),
      routeUnknown('page'),
    );
    const data = Object.entries({ frontmatter: box(frontmatter), page: box(page) });
    return native(() => fields(data, fresh({ id: 'useData' })), id);
  };
}

/** The files that other pages include. */
function includedFiles({ files }: Sources, folder: string, pages: PageFile[]): Set<string> {
  const includedBy = ({ file }: PageFile): string[] =>
    [...(files.text(file) ?? '').matchAll(INCLUDE)].map(([, name = '']) =>
      name.startsWith('@') ? path.join(folder, name.slice(1)) : path.join(path.dirname(file), name),
    );
  return new Set(pages.flatMap(includedBy));
}

interface Documents {
  folder: string;
  pages: PageFile[];
  routes: Route[];
  hasGaps: boolean;
}

function documentsOf(recorder: Recorder, app: string): Documents {
  const { sources } = recorder.linker;
  const config = new Config(recorder, path.join(app, '.vitepress'), 'config', 'config/index');
  const folder = path.resolve(app, config.text('srcDir') ?? '.');
  const excluded = config
    .texts('srcExclude')
    .filter(Boolean)
    .map((glob) => glob.replace(/^\.\//, ''));
  const isExcluded = picomatch([...excluded, '**/.*/**'], { dot: true });
  const pages = filesUnder(sources, folder, ['.md']).filter(({ name }) => !isExcluded(`${name}.md`));
  const theme = findFile(sources, path.join(app, '.vitepress/theme/index'));
  const around = [{ value: themeLayout(sources, theme), props: NO_PROPS }];
  const rewrites = config.option('rewrites');
  // Where a page is served that cannot be told, it is checked as a file on no page.
  const isFolderKnown = config.text('srcDir') !== undefined || !config.option('srcDir');
  const routes = (isFolderKnown ? pages : []).flatMap(({ file, name }) => {
    const served = rewritten(recorder.evaluator, rewrites, `${name}.md`);
    const page = { file, name: served?.replace(/\.md$/, '') ?? name };
    return served === undefined
      ? []
      : { ...fileRoute(sources, page, around, NO_PROPS), supply: pageData(page) };
  });
  return { folder, pages, routes, hasGaps: routes.length < pages.length };
}

export const vitePress: Router = (context) => {
  const { sources } = context;
  const sites = context.remember('vitepress', [], [], (recorder) => {
    const apps = sources.files.all.flatMap((file) => /^(.*?)[\\/]\.vitepress[\\/]/.exec(file)?.[1] ?? []);
    return [...new Set(apps)].map((app) => documentsOf(recorder, app));
  });
  const withParts = ({ folder, pages, routes, hasGaps }: Documents): Routes => {
    const included = includedFiles(sources, folder, pages);
    return { routes: routes.map((route) => ({ ...route, isPart: included.has(route.file) })), hasGaps };
  };
  return mergeRoutes(sites.map(withParts));
};
