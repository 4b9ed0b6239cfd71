/** The HTML file around an app. */
import path from 'node:path';
import { shellLayer } from '../expand/outlets.js';
import { exportOf } from '../expand/registry.js';
import type { Layer } from '../expand/surroundings.js';
import { nearest } from '../../paths.js';
import type { Sources } from '../files/sources.js';

/** Finds the files that may be shells, so that routes can be found anew when one changes. */
export const LOADS_SCRIPT = /<script\b[^>]*\bsrc=/;
const MOUNT_POINT = /<\w+[^<>]*\sid=["']?(?:app|root)(?=["'\s>])[^<>]*>|<app-root\b[^<>]*>/;

/** What stands where an app would be put. The app replaces it. */
export function mountPointIn(html: string): 'empty' | 'filled' | undefined {
  const found = MOUNT_POINT.exec(html);
  if (!found) return undefined;
  return /^\s*(?:<!--[^>]*-->\s*)?<\//.test(html.slice(found.index + found[0].length)) ? 'empty' : 'filled';
}

export function loadsScript(sources: Sources, html: string, script: string): boolean {
  const folder = path.dirname(html);
  return (sources.module(html)?.imports ?? []).some(
    (source) => path.join(folder, source) === script || sources.resolve(html, source) === script,
  );
}

/** The HTML file that loads the script which starts an app, to be shown beside that app. */
export function htmlShells(sources: Sources, script: string | undefined): Layer[] {
  if (script === undefined) return [];
  const loaders = sources.files.sources
    .filter((file) => file.endsWith('.html') && !sources.angularTemplates().has(file))
    .filter((file) => loadsScript(sources, file, script))
    .map((file) => ({ file }));
  const shell = loaders.find(({ file }) => path.basename(file) === 'index.html') ?? nearest(script, loaders);
  // A placeholder may repeat the app's markup, and the two never show together.
  if (!shell || mountPointIn(sources.files.text(shell.file) ?? '') === 'filled') return [];
  return [shellLayer(exportOf(sources, shell.file))];
}
