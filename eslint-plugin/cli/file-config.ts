import type { Linter } from 'eslint';
import annolint from '../index.js';
import { readSettings, type Settings } from '../settings.js';
import { eslint } from './eslint.js';
import type { Layer } from './eslint-config.js';

/** How to lint a file. Files that are configured alike share one of these. */
export interface FileConfig {
  settings: Settings;
  /** ESLint's working folder: that of the config, so that the command's own plays no part. */
  directory: string;
  /** The first part of a rule's id: `annolint`, unless the config gives the plugin another name. */
  namespace: string;
  layers: readonly Layer[];
  findsUnusedKeys: boolean;
  /** The second argument of `Linter#verify`. */
  linterConfig: Linter.Config[];
}

/** Has ESLint merge and validate the layers, once for all the files that they apply to. */
export async function createFileConfig(
  layers: readonly Layer[],
  directory: string,
  namespace: string,
): Promise<FileConfig> {
  const base: Linter.Config = {
    plugins: { [namespace]: annolint },
    // The program is empty, and the oldest version has the fewest globals to declare for each file.
    languageOptions: { parser: annolint.parser, ecmaVersion: 3, sourceType: 'script' },
    // Only some of the project's rules run here, so a comment that looks unused may not be.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  const entries = [{ ...base, files: ['**/*.*'] }, ...layers];
  const resolver = new (eslint().ESLint)({
    cwd: directory,
    overrideConfigFile: true,
    overrideConfig: entries,
  });
  const resolved = (await resolver.calculateConfigForFile('any.js')) as Pick<
    Linter.Config,
    'settings' | 'rules'
  >;
  const [unusedKeySeverity = 0] = [resolved.rules?.[`${namespace}/no-unused-key`] ?? 0].flat();
  return {
    settings: readSettings(resolved.settings?.annolint),
    directory,
    namespace,
    layers,
    findsUnusedKeys: unusedKeySeverity !== 0,
    // Given a plain array, `verify` validates it anew for each file, and refuses files outside its folder.
    linterConfig: Object.assign(entries, { getConfig: () => resolved }),
  };
}
