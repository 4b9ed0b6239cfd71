import type { ESLint, Linter } from 'eslint';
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
  /** The second argument of `Linter#verify`. It may leave out any rule that `only` does not name. */
  linterConfig(only?: readonly string[]): Linter.Config[];
}

/** Checking options makes ESLint load its schema validator, and the presets give none. */
const withoutSchemas: ESLint.Plugin = {
  meta: annolint.meta,
  rules: Object.fromEntries(
    Object.entries(annolint.rules).map(([name, rule]) => [
      name,
      { ...rule, meta: { ...rule.meta, schema: false } },
    ]),
  ),
};

function entriesOf(
  layers: readonly Layer[],
  namespace: string,
  plugin: ESLint.Plugin = annolint,
): Linter.Config[] {
  const base: Linter.Config = {
    files: ['**/*.*'],
    plugins: { [namespace]: plugin },
    // The program is empty, and the oldest version has the fewest globals to declare for each file.
    languageOptions: { parser: annolint.parser, ecmaVersion: 3, sourceType: 'script' },
    // Only some of the project's rules run here, so a comment that looks unused may not be.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  // Which files are linted has been settled already.
  return [{ ignores: ['!**/node_modules/', '!.git/'] }, base, ...layers];
}

function namesOf(rules: Linter.Config['rules'] = {}, namespace: string): string[] {
  const on = Object.entries(rules).filter(([, entry]) => [entry].flat()[0] !== 0);
  return on.map(([id]) => id.slice(`${namespace}/`.length));
}

/** For the presets alone. ESLint is not loaded until a file has a finding. */
export function createPresetConfig(presets: Layer, directory: string, namespace: string): FileConfig {
  const layers = [presets];
  const layerFor = (name: string): Layer => {
    const id = `${namespace}/${name}`;
    return { rules: { [id]: presets.rules![id]! } };
  };
  return {
    settings: NO_SETTINGS,
    directory,
    namespace,
    layers,
    ruleNames: namesOf(presets.rules, namespace),
    linterConfig: (only) =>
      only ? entriesOf(only.map(layerFor), namespace, withoutSchemas) : entriesOf(layers, namespace),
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
  // Given a plain array, `verify` validates it anew for each file, and refuses files outside its folder.
  const linterConfig = Object.assign(entries, { getConfig: () => resolved });
  return {
    settings: readSettings(resolved.settings?.annolint),
    directory,
    namespace,
    layers,
    ruleNames: namesOf(resolved.rules, namespace),
    linterConfig: () => linterConfig,
  };
}
