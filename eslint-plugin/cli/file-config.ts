import type { Linter } from 'eslint';
import annolint from '../index.js';
import { NO_SETTINGS, readSettings, type Settings } from '../settings.js';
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
  /** The rules that are on, without the namespace. */
  ruleNames: string[];
  /** The second argument of `Linter#verify`. */
  linterConfig: Linter.Config[];
}

function entriesOf(layers: readonly Layer[], namespace: string): Linter.Config[] {
  const base: Linter.Config = {
    files: ['**/*.*'],
    plugins: { [namespace]: annolint },
    // The program is empty, and the oldest version has the fewest globals to declare for each file.
    languageOptions: { parser: annolint.parser, ecmaVersion: 3, sourceType: 'script' },
    // Only some of the project's rules run here, so a comment that looks unused may not be.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  return [base, ...layers];
}

function namesOf(rules: Linter.Config['rules'] = {}, namespace: string): string[] {
  const on = Object.entries(rules).filter(([, entry]) => [entry].flat()[0] !== 0);
  return on.map(([id]) => id.slice(`${namespace}/`.length));
}

/** For the presets alone. It loads no ESLint, which then has to validate it anew for each file with a finding. */
export function createPresetConfig(presets: Layer, directory: string, namespace: string): FileConfig {
  const layers = [presets];
  return {
    settings: NO_SETTINGS,
    directory,
    namespace,
    layers,
    ruleNames: namesOf(presets.rules, namespace),
    linterConfig: entriesOf(layers, namespace),
  };
}

/** Has ESLint merge and validate the layers, once for all the files that they apply to. */
export async function createFileConfig(
  layers: readonly Layer[],
  directory: string,
  namespace: string,
): Promise<FileConfig> {
  const entries = entriesOf(layers, namespace);
  const resolver = new (eslint().ESLint)({
    cwd: directory,
    overrideConfigFile: true,
    overrideConfig: entries,
  });
  const resolved = (await resolver.calculateConfigForFile('any.js')) as Pick<
    Linter.Config,
    'settings' | 'rules'
  >;
  return {
    settings: readSettings(resolved.settings?.annolint),
    directory,
    namespace,
    layers,
    ruleNames: namesOf(resolved.rules, namespace),
    // Given a plain array, `verify` validates it anew for each file, and refuses files outside its folder.
    linterConfig: Object.assign(entries, { getConfig: () => resolved }),
  };
}
