/** Keeps track of the sites that the cache key has looked at, so that a gap in it does not go unnoticed. */
import path from 'node:path';
import type { Settings } from '../settings.js';
import { locateSite } from '../site/files/locate.js';

/** Undefined until ESLint first asks for a cache key. */
let covered: Set<string> | undefined;
const missed = new Set<string>();

function idOf(root: string, settings: Settings): string {
  return JSON.stringify([root, settings]);
}

export function noteCovered(roots: Iterable<string>, settings: Settings): void {
  covered ??= new Set();
  for (const root of roots) covered.add(idOf(root, settings));
}

/** The sites that were linted although the key had left them out. Later keys of this process take them in. */
export function missedFolders(): string[] {
  return [...missed];
}

/** Warns once if findings are about to be cached under a key that cannot tell when they are stale. */
export function noteLinted(file: string, settings: Settings): void {
  if (!covered) return;
  const { root, contentFile } = locateSite(file, settings);
  if (covered.has(idOf(root, settings)) || missed.has(root)) return;
  if (missed.size === 0) {
    process.emitWarning(
      `ESLint's cache will not notice changes to ${path.relative(root, contentFile)} or to other files in ${root}. ` +
        'Add ...annolint.cacheSettings(import.meta.dirname) to the settings in your ESLint config.',
      'AnnolintCacheWarning',
    );
  }
  missed.add(root);
}
