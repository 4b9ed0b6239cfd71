import fs from 'node:fs';
import path from 'node:path';
import annolint from '../index.js';
import { CommandError, messageOf } from './command.js';
import { EslintConfig, type Layer } from './eslint-config.js';
import { createFileConfig, createPresetConfig, type FileConfig } from './file-config.js';
import { eslintConfigIn, loadEslintConfig } from './load-eslint-config.js';

export interface ProjectConfigOptions {
  /** With false, no ESLint config is read: loading one runs the project's code. */
  useEslintConfig: boolean;
  strict: boolean;
  /** Told of a config that was passed over. */
  onNotice?: (message: string) => void;
}

const DEFAULT_NAMESPACE = 'annolint';

function presetLayer(namespace: string, include: (id: string) => boolean): Layer {
  const rules = Object.entries(annolint.configs.strict.rules ?? {}).filter(([id]) => include(id));
  return {
    rules: Object.fromEntries(rules.map(([id, level]) => [id.replace(DEFAULT_NAMESPACE, namespace), level])),
  };
}

function isRecommended(id: string): boolean {
  return annolint.configs.recommended.rules?.[id] !== undefined;
}

function lacksPackage(error: unknown): boolean {
  return error instanceof Error && 'code' in error && String(error.code).endsWith('MODULE_NOT_FOUND');
}

function configError(configFile: string, error: unknown): CommandError {
  const [cause = ''] = messageOf(error).split('\nRequire stack');
  const sentence = cause.replace(/\s+/g, ' ').replace(/[.\s]*$/, '.');
  return new CommandError(`Cannot use ${configFile}: ${sentence} Mend it, or skip it with --no-config.`, {
    cause: error,
  });
}

function cached<Value>(cache: Map<string, Value>, key: string, create: () => Value): Value {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key) as Value;
}

/** Gives each file its severities and settings, from the nearest ESLint config above it or from the presets. */
export class ProjectConfig {
  private readonly configFileByDirectory = new Map<string, string | undefined>();
  private readonly eslintConfigs = new Map<string, Promise<EslintConfig | undefined>>();
  private readonly fileConfigs = new Map<string, Promise<FileConfig>>();

  constructor(private readonly options: ProjectConfigOptions) {}

  /** Undefined if the config ignores the file. Rejects with a {@link CommandError} if the config is broken. */
  async forFile(file: string): Promise<FileConfig | undefined> {
    const configFile = this.options.useEslintConfig ? this.findConfigFile(path.dirname(file)) : undefined;
    if (configFile === undefined) return this.presetsOnly(file);
    try {
      const config = await cached(this.eslintConfigs, configFile, () => this.load(configFile));
      if (!config) return await this.presetsOnly(file);
      const indices = config.indicesFor(file);
      if (!indices) return undefined;
      return await cached(this.fileConfigs, `${configFile}:${indices.join()}`, () => {
        const layers = config.layersAt(indices);
        const choosesRules =
          config.registersPlugin(indices) && layers.some(({ rules = {} }) => Object.keys(rules).length > 0);
        const presets = this.presets(config.namespace, { recommended: !choosesRules });
        return createFileConfig([presets, ...layers], path.dirname(configFile), config.namespace);
      });
    } catch (error) {
      throw configError(configFile, error);
    }
  }

  /** Forgets all configs. Node keeps the modules that a config imports. */
  reload(): void {
    this.configFileByDirectory.clear();
    this.eslintConfigs.clear();
    this.fileConfigs.clear();
  }

  private presets(namespace: string, { recommended }: { recommended: boolean }): Layer {
    return presetLayer(namespace, (id) => (isRecommended(id) ? recommended : this.options.strict));
  }

  private presetsOnly(file: string): Promise<FileConfig> {
    const { root } = path.parse(file);
    return cached(this.fileConfigs, root, () => {
      const presets = this.presets(DEFAULT_NAMESPACE, { recommended: true });
      return Promise.resolve(createPresetConfig(presets, root, DEFAULT_NAMESPACE));
    });
  }

  private findConfigFile(directory: string): string | undefined {
    return cached(this.configFileByDirectory, directory, () => {
      const parent = path.dirname(directory);
      return eslintConfigIn(directory) ?? (parent === directory ? undefined : this.findConfigFile(parent));
    });
  }

  private async load(configFile: string): Promise<EslintConfig | undefined> {
    try {
      return EslintConfig.from(await loadEslintConfig(configFile), path.dirname(configFile));
    } catch (error) {
      // A checkout whose packages are not installed can still be linted, unless its config speaks of annolint.
      if (!lacksPackage(error) || fs.readFileSync(configFile, 'utf8').includes('annolint')) throw error;
      this.options.onNotice?.(`Going on without ${configFile}, which needs a module that is not installed.`);
      return undefined;
    }
  }
}
