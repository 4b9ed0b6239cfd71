/** The app around a router's pages, and the HTML file around the app. */
import path from 'node:path';
import { layersOf } from '../expand/outlets.js';
import { exportOf } from '../expand/registry.js';
import type { Layer } from '../expand/surroundings.js';
import { nearest } from '../files/paths.js';
import type { Sources } from '../files/sources.js';
import type { RouterContext } from './router.js';

/** The file of that name, whatever its extension, that is nearest to another. */
export function nearestNamed({ files }: Sources, name: RegExp, to: string): string | undefined {
  return nearest(
    to,
    files.sources.filter((file) => name.test(path.basename(file))).map((file) => ({ file })),
  )?.file;
}

/** The HTML file that loads the script which starts an app. */
export function htmlShells(context: RouterContext, script: string | undefined): Layer[] {
  const { sources } = context;
  const loads = (file: string, source: string): boolean => path.join(path.dirname(file), source) === script;
  const shells = sources.files.sources.filter((file) => {
    const module = file.endsWith('.html') ? sources.module(file) : undefined;
    return module?.imports.some((source) => loads(file, source));
  });
  // An empty layer inside keeps the shell from counting as the page's own component.
  const nothing = { value: { kind: 'known' as const, value: undefined } };
  return shells.slice(0, 1).map((file) => layersOf([{ value: exportOf(sources, file) }, nothing])!);
}
