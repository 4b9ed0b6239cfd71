import type { ESLint, Linter, Rule } from 'eslint';
import { PACKAGE_NAME, VERSION } from './manifest.js';
import { parser } from './parser.js';
import { JAVASCRIPT_EXTENSIONS, SOURCE_EXTENSIONS } from './readers/syntax.js';
import { rules } from './rules/index.js';

export type { ComponentProps, Settings, TextFunction } from './settings.js';

export interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  parser: Linter.Parser;
  configs: { recommended: Linter.Config; strict: Linter.Config; standalone: Linter.Config[] };
}

const plugin = {
  meta: { name: PACKAGE_NAME, version: VERSION, namespace: 'annolint' },
  rules,
  parser,
} as Plugin;

function preset(name: 'recommended' | 'strict'): Linter.Config {
  const included = Object.values(rules).filter(({ meta }) => name === 'strict' || meta.docs.preset === name);
  return {
    name: `annolint/${name}`,
    plugins: { annolint: plugin },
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
      languageOptions: { parser },
    },
    { ...preset('recommended'), name: 'annolint/standalone/rules' },
  ],
};

export const { meta, configs } = plugin;
export { parser, rules };
export default plugin;
