import type { ESLint, Linter, Rule } from 'eslint';
import { addKeyToVersion, cacheSettings as createCacheSettings } from './cache/cache-key.js';
import { PACKAGE_NAME, VERSION } from './manifest.js';
import { parser as lightParser } from './parser.js';
import { JAVASCRIPT_EXTENSIONS, SOURCE_EXTENSIONS } from './readers/syntax.js';
import { rules as allRules } from './rules/index.js';

export type { ComponentProps, Settings, TextFunction } from './settings.js';

export interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  parser: Linter.Parser;
  /**
   * Spread this into `settings` where they replace a preset's, so that `eslint --cache` takes `settings.annolint`
   * into account. Name any linted folders that lie outside the working folder of the process.
   */
  cacheSettings: (...folders: string[]) => Record<string, unknown>;
  configs: { recommended: Linter.Config; strict: Linter.Config; standalone: Linter.Config[] };
}

const plugin: Plugin = {
  meta: { name: PACKAGE_NAME, version: VERSION, namespace: 'annolint' },
  rules: allRules,
  parser: lightParser,
  cacheSettings: createCacheSettings,
  // Filled in below, since each config refers to the plugin.
  configs: {} as Plugin['configs'],
};
addKeyToVersion(plugin);

function preset(name: 'recommended' | 'strict'): Linter.Config {
  const included = Object.values(allRules).filter(
    ({ meta }) => name === 'strict' || meta.docs.preset === name,
  );
  return {
    name: `annolint/${name}`,
    plugins: { annolint: plugin },
    settings: createCacheSettings(),
    rules: Object.fromEntries(included.map((rule) => [`annolint/${rule.name}`, rule.meta.docs.severity])),
  };
}

function globs(extensions: readonly string[]): string[] {
  return extensions.map((extension) => `**/*${extension}`);
}

plugin.configs = {
  recommended: preset('recommended'),
  strict: preset('strict'),
  standalone: [
    {
      // An empty program would silently blind the user's other rules, so JavaScript keeps ESLint's parser.
      name: 'annolint/standalone/javascript',
      files: globs(JAVASCRIPT_EXTENSIONS),
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    {
      name: 'annolint/standalone/light-parser',
      files: [
        ...globs(SOURCE_EXTENSIONS.filter((extension) => !JAVASCRIPT_EXTENSIONS.includes(extension))),
        '**/.dcs/*.{yaml,yml}',
      ],
      languageOptions: { parser: lightParser },
    },
    { ...preset('recommended'), name: 'annolint/standalone/rules' },
  ],
};

// Taken from the plugin, so that the published types name nothing but ESLint's.
export const { meta, configs, parser, rules, cacheSettings } = plugin;
export default plugin;
