import path from 'node:path';
import picomatch from 'picomatch';
import { iterationsOf } from '../../template/evaluate/lists.js';
import { box, external, fields, fresh, known, native, stringOf } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Lazy, Value } from '../../template/evaluate/values.js';
import { FRONT_MATTER } from '../../template/tree.js';
import { routeUnknown } from '../expand/current-route.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import type { Sources } from '../files/sources.js';
import { configOf, configText, fileRoute, filesUnder, findFile, type PageFile } from './file-routes.js';
import { mergeRoutes, NO_ROUTES, type Route, type Router, type Routes } from './router.js';

const DEFAULT_LAYOUT = external('vitepress/theme', 'Layout');
const MAX_EXTENDED_THEMES = 10;

function themeLayout(sources: Sources, file: string | undefined): Value {
  if (file === undefined) return DEFAULT_LAYOUT;
  const load: Lazy['load'] = (evaluator) => {
    let theme = evaluator.force(exportOf(sources, file));
    for (let depth = 0; depth < MAX_EXTENDED_THEMES && theme.kind === 'fields'; depth++) {
      if (theme.fields.has('Layout') || !theme.fields.has('extends')) break;
      theme = memberOf(evaluator, theme, 'extends');
    }
    const layout = memberOf(evaluator, theme, 'Layout');
    return layout.kind === 'known' ? DEFAULT_LAYOUT : layout;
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
    return native(
      () =>
        fields(Object.entries({ frontmatter: box(frontmatter), page: box(page) }), fresh({ id: 'useData' })),
      id,
    );
  };
}

function routesOf(recorder: Recorder, app: string): Routes {
  const { evaluator, linker } = recorder;
  const { sources } = linker;
  const home = path.join(app, '.vitepress');
  const config = configOf(
    recorder,
    findFile(sources, path.join(home, 'config')) ?? findFile(sources, path.join(home, 'config', 'index')),
  );
  const option = (name: string): Value =>
    config?.kind === 'fields' && config.fields.has(name)
      ? memberOf(evaluator, config, name)
      : known(undefined);
  const patterns = iterationsOf(evaluator, option('srcExclude')).flatMap(
    ({ value }) => stringOf(value) || [],
  );
  const isExcluded = patterns.length > 0 ? picomatch(patterns) : (): boolean => false;
  const rewrites = option('rewrites');
  const layout = themeLayout(sources, findFile(sources, path.join(home, 'theme', 'index')));
  const routes = filesUnder(sources, path.resolve(app, configText(recorder, config, 'srcDir') ?? '.'), [
    '.md',
  ])
    .filter(({ name }) => !isExcluded(`${name}.md`) && !/(?:^|\/)\./.test(name))
    .map(({ file, name }) => {
      const rewritten = rewrites.kind === 'fields' ? stringOf(rewrites.fields.get(`${name}.md`)) : undefined;
      const page = { file, name: rewritten?.replace(/\.md$/, '') ?? name };
      return { ...fileRoute(sources, page, [layout]), supply: pageData(page) };
    });
  const hasPatterns =
    rewrites.kind === 'fields'
      ? [...rewrites.fields.keys()].some((from) => from.includes(':'))
      : rewrites.kind !== 'known';
  return { routes, hasGaps: hasPatterns };
}

export const vitePress: Router = (context) =>
  context.remember('vitepress', [], NO_ROUTES, (recorder) => {
    const apps = context.sources.files.all.flatMap(
      (file) => /^(.*?)[\\/]\.vitepress[\\/]/.exec(file)?.[1] ?? [],
    );
    return mergeRoutes([...new Set(apps)].map((app) => routesOf(recorder, app)));
  });
