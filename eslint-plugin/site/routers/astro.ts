import path from 'node:path';
import { fields, fresh, stringOf } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { FRONT_MATTER } from '../../template/tree.js';
import { OUTLET, type LayerSource } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { Config } from './config-files.js';
import { fileLayer, fileRoute, filesUnder } from './file-routes.js';
import type { Router } from './router.js';
import { mergeRoutes, NO_ROUTES, type Routes } from './routes.js';

const PAGE_EXTENSIONS = ['.astro', '.md', '.mdx', '.mdoc', '.html'];
const IN_PAGES = /^(.*?)[\\/]src[\\/]pages[\\/].*\.astro$/;
const IS_PRIVATE = /(?:^|\/)_/;
const IS_PARTIAL = /\bexport\s+const\s+partial\s*=\s*true/;
/** Options and integrations that add paths. */
const ADDS_ROUTES = /\b(?:redirects|injectRoute|fallback)\b|@astrojs\/starlight/;

/** The layout that a Markdown page names in its front matter. */
function markdownLayout(recorder: Recorder, file: string): LayerSource | undefined {
  const { sources } = recorder.linker;
  const module = file.endsWith('.md') ? sources.module(file) : undefined;
  if (!module) return undefined;
  const frontmatter = recorder.exported(module, FRONT_MATTER);
  const specifier = stringOf(memberOf(recorder.evaluator, frontmatter, 'layout'));
  if (specifier === undefined) return undefined;
  const props = fields(Object.entries({ children: OUTLET, frontmatter }), fresh());
  return fileLayer(sources, sources.resolve(file, specifier), props) ?? { value: fresh() };
}

function routesOf(recorder: Recorder, app: string): Routes {
  const { sources } = recorder.linker;
  const config = new Config(recorder, app, 'astro.config');
  const folder = path.resolve(app, config.text('srcDir') ?? 'src', 'pages');
  const routes = filesUnder(sources, folder, PAGE_EXTENSIONS)
    .filter(({ name }) => !IS_PRIVATE.test(name))
    .map((page) => ({
      ...fileRoute(sources, page, [markdownLayout(recorder, page.file)]),
      isPart: IS_PARTIAL.test(sources.files.text(page.file) ?? ''),
    }));
  return { routes, hasGaps: config.mentions(ADDS_ROUTES) || sources.dependsOn(app, '@astrojs/starlight') };
}

export const astro: Router = (context) =>
  context.remember('astro', context.mentioning(IS_PARTIAL), NO_ROUTES, (recorder) => {
    const told = context.sources.files.sources.flatMap((file) => IN_PAGES.exec(file)?.[1] ?? []);
    const apps = new Set([...context.appFolders('astro', 'astro.config'), ...told]);
    return mergeRoutes([...apps].map((app) => routesOf(recorder, app)));
  });
