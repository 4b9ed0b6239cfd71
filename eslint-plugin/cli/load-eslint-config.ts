import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Linter } from 'eslint';

const require = createRequire(import.meta.url);

/** In ESLint's order of preference. */
const ESLINT_CONFIG_NAMES: readonly string[] = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);

interface Jiti {
  createJiti(from: string, options: object): { import(file: string, options: object): Promise<unknown> };
}

async function importDefault(file: string): Promise<unknown> {
  if (file.endsWith('ts')) {
    // ESLint too asks the project to install jiti for a config in TypeScript.
    const jiti = createRequire(file)('jiti') as Jiti;
    return jiti.createJiti(file, { moduleCache: false }).import(file, { default: true });
  }
  // Both module caches must miss once the file has changed.
  const { mtimeMs, size } = fs.statSync(file);
  delete require.cache[file];
  const loaded = (await import(`${pathToFileURL(file).href}?${mtimeMs}-${size}`)) as { default: unknown };
  return loaded.default;
}

export function eslintConfigIn(directory: string): string | undefined {
  return ESLINT_CONFIG_NAMES.map((name) => path.join(directory, name)).find((file) => fs.existsSync(file));
}

/** Runs a config file. ESLint's own loader shows only merged results, and none for a file that it skips. */
export async function loadEslintConfig(file: string): Promise<Linter.Config[]> {
  const entries = [(await importDefault(file)) ?? []].flat() as unknown[];
  const stray = entries.findIndex((entry) => typeof entry !== 'object' || !entry || Array.isArray(entry));
  if (stray !== -1) throw new TypeError(`The entry at index ${stray} is not a config object.`);
  return entries as Linter.Config[];
}
