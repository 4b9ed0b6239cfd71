/** Spares a commit hook the pages that its change cannot touch. Their files are not even parsed. */
import path from 'node:path';
import { escapePattern } from '../text/escape-pattern.js';
import type { ModuleRun } from './expand/linker.js';
import type { Registration } from './expand/registry.js';
import { isInside } from '../paths.js';
import type { SiteFiles } from './files/site-files.js';

const MAY_HOLD_ALIASES = /[\\/](?:[tj]sconfig[^\\/]*\.json|package\.json|[^\\/]*config\.[cm]?[jt]s)$/;
/** Configs name these as entries, and nothing imports them by an alias. */
const ENTRY_NAME = /^(?:main|app|src)$/i;

let changedFiles: readonly string[] | undefined;

/** Until `work` ends, a site that holds all these files has only the views that they can alter. */
export async function narrowedTo<Result>(
  changed: readonly string[],
  work: () => Promise<Result>,
): Promise<Result> {
  changedFiles = changed;
  try {
    return await work();
  } finally {
    changedFiles = undefined;
  }
}

export function changesIn(files: SiteFiles): readonly string[] | undefined {
  return changedFiles?.every((file) => files.has(file)) ? changedFiles : undefined;
}

/** The word that an import of the file has to spell. */
function stemOf(file: string): string {
  const { name, dir } = path.parse(file);
  return name === 'index' ? path.basename(dir) : name;
}

/**
 * The changed files and all that may use them, by a search of the text alone. It errs towards too many.
 * Undefined if an alias may hide a user.
 */
export function possibleUsers(
  files: SiteFiles,
  changed: readonly string[],
  registrations: Registration[],
): Set<string> | undefined {
  const configs = files.all
    .filter((file) => MAY_HOLD_ALIASES.test(file))
    .map((file) => files.text(file) ?? '');
  const found = new Set(changed);
  for (let latest = [...changed]; latest.length > 0;) {
    const stems = [...new Set(latest.map(stemOf))];
    const imported = (names: string[]): string =>
      `[/'"\`](?:${names.map(escapePattern).join('|')})(?:/index)?[./'"\`?]`;
    const aliased = stems.filter((stem) => !ENTRY_NAME.test(stem));
    if (aliased.length > 0 && configs.some((text) => new RegExp(imported(aliased)).test(text)))
      return undefined;

    // `MyCard` may be written `my-card`, and a selector by any of its words.
    const words = registrations
      .filter(({ file }) => latest.includes(file))
      .flatMap(({ name }) => name.match(/[\w-]+/g) ?? []);
    const tags = words.map((word) => word.replace(/(?<=\w)(?=[A-Z])/g, '-?'));
    const mention = new RegExp([imported(stems), ...tags].join('|'), tags.length > 0 ? 'i' : '');
    // From inside its folder an index is `.` or `..`, and a computed import names no file.
    const folders = latest
      .filter((file) => path.parse(file).name === 'index')
      .map((file) => path.dirname(file));
    const mayUse = (file: string): boolean => {
      const text = files.text(file) ?? '';
      return (
        mention.test(text) ||
        text.includes('import.meta.glob') ||
        text.includes('import(`') ||
        folders.some((folder) => isInside(folder, file))
      );
    };
    latest = files.sources.filter((file) => !found.has(file) && mayUse(file));
    for (const file of latest) found.add(file);
    // Nothing imports the page that holds an app.
    latest = latest.filter((file) => path.basename(file) !== 'index.html');
  }
  return found;
}

export function hasRead(runsRead: ReadonlySet<ModuleRun>, changed: readonly string[]): boolean {
  const runs = new Set(runsRead);
  for (const run of runs) for (const inner of run.recorder.runsRead) runs.add(inner);
  return [...runs].some(({ module }) => changed.includes(module.file));
}
