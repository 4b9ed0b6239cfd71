/** The pages of `settings.annolint.pages`. */
import path from 'node:path';
import type { RegisteredPage } from '../../content/model.js';
import { SettingsError } from '../../settings.js';
import type { SourceModule } from '../../template/tree.js';
import { exportOf } from '../expand/registry.js';
import type { PagePlan } from '../expand/views.js';
import type { Sources } from '../files/sources.js';
import { rootsOf } from './routes.js';

function entryModule(sources: Sources, slug: string, entry: string): SourceModule {
  const module = sources.module(path.resolve(sources.files.root, entry));
  if (module) return module;
  throw new SettingsError(
    `settings.annolint.pages[${JSON.stringify(slug)}] names ${entry}, which is no source file under ${sources.files.root}.`,
  );
}

/** The default export, or else the one that is named after the file, or else the first component. */
function componentName({ file, exports }: SourceModule): string | undefined {
  if (exports.has('default')) return 'default';
  const letters = (name: string): string => name.replace(/[\W_]/g, '').toLowerCase();
  const names = [...exports.keys()].filter((name) => /^[A-Z].*[a-z]/.test(name));
  return names.find((name) => letters(name) === letters(path.parse(file).name)) ?? names[0];
}

export function configuredPlans(sources: Sources, registered: readonly RegisteredPage[]): PagePlan[] {
  return Object.entries(sources.settings.pages ?? {}).flatMap(([slug, entries]) => {
    const modules = [entries].flat().map((entry) => entryModule(sources, slug, entry));
    const roots = modules.flatMap((module) =>
      rootsOf([{ value: exportOf(sources, module.file, componentName(module)) }]),
    );
    const route = { path: registered.find((page) => page.slug === slug)?.path ?? '', place: undefined };
    return modules[0] ? { route, slug, file: modules[0].file, roots } : [];
  });
}
