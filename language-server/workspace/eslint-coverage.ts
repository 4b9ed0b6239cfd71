import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { eslint } from '../../eslint-plugin/cli/eslint.js';
import { loadEslintConfig } from '../../eslint-plugin/cli/load-eslint-config.js';
import { PACKAGE_NAME } from '../../eslint-plugin/manifest.js';

async function eslintFor(configFile: string): Promise<ESLint> {
  const overrideConfig = await loadEslintConfig(configFile);
  return new (eslint().ESLint)({ cwd: path.dirname(configFile), overrideConfigFile: true, overrideConfig });
}

function runsAnnolint({ plugins = {}, rules = {} }: Linter.Config): boolean {
  const namespaces = Object.keys(plugins).filter((name) => plugins[name]?.meta?.name === PACKAGE_NAME);
  return Object.entries(rules).some(
    ([id, entry]) => [entry].flat()[0] !== 0 && namespaces.some((name) => id.startsWith(`${name}/`)),
  );
}

/** Asks ESLint itself, since the command lints more kinds of file than a config names. */
export class EslintCoverage {
  private readonly instances = new Map<string, Promise<ESLint>>();

  async covers(configFile: string, file: string): Promise<boolean> {
    if (!this.instances.has(configFile)) this.instances.set(configFile, eslintFor(configFile));
    try {
      const instance = await this.instances.get(configFile)!;
      const config = (await instance.calculateConfigForFile(file)) as Linter.Config | undefined;
      return config !== undefined && runsAnnolint(config);
    } catch {
      // ESLint shows nothing under a config that it rejects.
      return false;
    }
  }
}
