/** Helps the routers that make a page of each file in a folder. */
import path from 'node:path';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import type { Fields } from '../../template/evaluate/values.js';
import { NO_PROPS, type LayerSource } from '../expand/outlets.js';
import { exportOf } from '../expand/registry.js';
import { isInside, isTestFile, relativePath } from '../../paths.js';
import type { Sources } from '../files/sources.js';
import { pathOfFile } from './route-paths.js';
import { rootsOf, type Route } from './routes.js';

export interface PageFile {
  file: string;
  /** From the folder, with no extension. */
  name: string;
}

const ASKS_FOR_PROPS = /\bdefinePage(?:Meta)?\s*\([^]*\bprops\s*:/;

type Around = (LayerSource | undefined)[];

export function filesUnder({ files }: Sources, folder: string, extensions: readonly string[]): PageFile[] {
  return files.all
    .filter((file) => isInside(folder, file) && extensions.includes(path.extname(file)))
    .filter((file) => !isTestFile(folder, file) && !file.endsWith('.d.ts'))
    .map((file) => ({ file, name: relativePath(folder, file).slice(0, -path.extname(file).length) }));
}

export function findFile(
  { files }: Sources,
  withoutExtension: string,
  extensions: readonly string[] = SCRIPT_EXTENSIONS,
): string | undefined {
  return extensions.map((extension) => withoutExtension + extension).find((file) => files.has(file));
}

export function fileLayer(
  sources: Sources,
  file: string | undefined,
  props?: Fields,
): LayerSource | undefined {
  return file === undefined ? undefined : { value: exportOf(sources, file), props };
}

/** `around` lists the shell and the layouts, outermost first. */
export function fileRoute(
  sources: Sources,
  { file, name }: PageFile,
  around: Around = [],
  props?: Fields,
): Route {
  // A page in a syntax that has no reader still exists.
  const roots = sources.module(file) ? rootsOf([...around, fileLayer(sources, file, props)]) : [];
  return { route: { path: pathOfFile(name), place: undefined }, file, roots };
}

/** As Vue's file routers have it: a file beside a folder of its name is the parent of the folder's pages. */
export function nestedFileRoutes(
  sources: Sources,
  pages: PageFile[],
  aroundOf: (files: string[]) => Around,
): Route[] {
  const byName = new Map(pages.map(({ name, file }) => [name, file]));
  const parentsOf = ({ name }: PageFile): string[] => {
    const folders = name.split('/').slice(0, -1);
    return folders.flatMap((_, depth) => byName.get(folders.slice(0, depth + 1).join('/')) ?? []);
  };
  const propsOf = (file: string): Fields | undefined =>
    ASKS_FOR_PROPS.test(sources.files.text(file) ?? '') ? undefined : NO_PROPS;
  const parents = new Set(pages.flatMap(parentsOf));
  return pages.map((page) => {
    const own = parentsOf(page);
    const around = [
      ...aroundOf([...own, page.file]),
      ...own.map((file) => fileLayer(sources, file, propsOf(file))),
    ];
    return { ...fileRoute(sources, page, around, propsOf(page.file)), isPart: parents.has(page.file) };
  });
}
