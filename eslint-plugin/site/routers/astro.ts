import path from 'node:path';
import { stringOf } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { FRONT_MATTER } from '../../template/tree.js';
import type { Recorder } from '../expand/recorder.js';
import { configOf, configText, fileRoute, filesUnder, findFile } from './file-routes.js';
import { NO_ROUTES, type Router } from './router.js';

const PAGE_EXTENSIONS = ['.astro', '.md', '.mdx', '.html'];
const IN_PAGES = /^(.*?)[\\/]src[\\/]pages[\\/].*\.astro$/;

/** The layout that a Markdown page names in its front matter. */
function layoutOf(recorder: Recorder, file: string): string | undefined {
  const { sources } = recorder.linker;
  const module = file.endsWith('.md') ? sources.module(file) : undefined;
  const layout =
    module && stringOf(memberOf(recorder.evaluator, recorder.exported(module, FRONT_MATTER), 'layout'));
  return layout === undefined ? undefined : sources.resolve(file, layout);
}

export const astro: Router = (context) =>
  context.remember('astro', [], NO_ROUTES, (recorder) => {
    const { sources } = context;
    const told = sources.files.sources.flatMap((file) => IN_PAGES.exec(file)?.[1] ?? []);
    const apps = [...new Set([...context.appFolders('astro', 'astro.config'), ...told])];
    const routes = apps.flatMap((app) => {
      const config = configOf(recorder, findFile(sources, path.join(app, 'astro.config')));
      const folder = path.resolve(app, configText(recorder, config, 'srcDir') ?? 'src', 'pages');
      return filesUnder(sources, folder, PAGE_EXTENSIONS)
        .filter(({ name }) => !/(?:^|\/)_/.test(name))
        .map((page) => fileRoute(sources, page, [layoutOf(recorder, page.file)]));
    });
    // Starlight adds a route for each document.
    return { routes, hasGaps: apps.some((app) => sources.dependsOn(app, '@astrojs/starlight')) };
  });
