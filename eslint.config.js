import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder may import from its own layer and from those before it. */
const LAYERS = [
  ['text'],
  ['template', 'compilers'],
  ['readers', 'content'],
  ['site'],
  ['rules', 'cache'],
  ['cli'],
  ['language-server'],
];

const oneWayImports = LAYERS.slice(0, -1).map((layer, index) => {
  const later = LAYERS.slice(index + 1).flat();
  const pattern = {
    regex: `^(\\.\\./)+(${later.join('|')})/`,
    message: `Imports point one way: ${LAYERS.map((folders) => folders.join(', ')).join(' → ')}.`,
  };
  return {
    files: layer.map((folder) => `eslint-plugin/${folder}/**`),
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

export default defineConfig(
  globalIgnores(['**/dist/', '.cache/', 'examples/', 'test/fixtures/']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'smart'], 'prefer-const': 'error' },
  },
  {
    files: ['**/*.{ts,cts,mts}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['eslint-plugin/rules/*.ts'],
    extends: [eslintPlugin.configs['rules-recommended']],
    // These cannot see a report that a shared check makes. ESLint itself throws if a flag or an id is missing.
    rules: {
      'eslint-plugin/no-unused-message-ids': 'off',
      'eslint-plugin/require-meta-has-suggestions': 'off',
      'eslint-plugin/require-meta-fixable': 'off',
    },
  },
  { files: ['test/**/*.js'], extends: [eslintPlugin.configs['tests-recommended']] },
  oneWayImports,
);
