/*
 * `eslint --cache` lints a file again only if the file or its serialised config has changed. These two hooks
 * put a digest of the site into that config. ESLint calls neither in a run without the cache.
 */
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { VERSION } from '../manifest.js';
import { readSettings } from '../settings.js';
import { missedFolders } from './coverage.js';
import { digestOf } from './digest.js';
import { lintedPaths } from './linted-paths.js';

type SharedSettings = Record<string, unknown>;

/** ESLint asks once for each distinct config, and for all of them before it waits for a file. */
const recent = new Map<string, string>();

function keyFor(given: unknown, folders: readonly string[]): string {
  try {
    const settings = readSettings(given);
    const paths = [...lintedPaths(), ...missedFolders(), ...folders];
    const id = JSON.stringify([paths, settings]);
    if (recent.size === 0) queueMicrotask(() => recent.clear());
    if (!recent.has(id)) recent.set(id, digestOf(paths, settings));
    return recent.get(id)!;
  } catch {
    // Nothing is then taken from the cache, and the lint itself reports the fault, with its file.
    return randomUUID();
  }
}

/**
 * Covers the default settings, however the rules are wired. ESLint names a plugin in the key by its `version`,
 * and by `meta.version` only without one. It is not enumerable, so that copying the plugin costs nothing.
 */
export function addKeyToVersion(plugin: object): void {
  Object.defineProperty(plugin, 'version', { get: () => `${VERSION}+${keyFor(undefined, [])}` });
}

/** Covers `settings.annolint`, which only a method of the merged settings can see, and further folders. */
export function cacheSettings(...folders: string[]): SharedSettings {
  const absolute = folders.map((folder) => path.resolve(folder));
  return {
    toJSON(this: SharedSettings, property?: string): SharedSettings {
      const settings = Object.fromEntries(Object.entries(this).filter(([name]) => name !== 'toJSON'));
      // Other plugins call JSON.stringify on the settings for each import. Only it passes an argument.
      if (property !== undefined || (settings.annolint === undefined && absolute.length === 0))
        return settings;
      return { ...settings, annolintCacheKey: keyFor(settings.annolint, absolute) };
    },
  };
}
