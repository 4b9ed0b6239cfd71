/** The ESLint configs that are compared. They differ only in their rules. */
import vueParser from 'vue-eslint-parser';

export const bare = [
  { files: ['src/**/*.vue'], languageOptions: { parser: vueParser } },
  { files: ['src/**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
];

/** What any rule costs: with one on, ESLint keeps more of each file's syntax tree alive. */
export const withEmptyRule = [
  ...bare,
  { plugins: { control: { rules: { empty: { create: () => ({}) } } } }, rules: { 'control/empty': 'error' } },
];

export async function withAnnolint() {
  const { default: annolint } = await import('../dist/eslint-plugin/index.js');
  return [...bare, annolint.configs.recommended];
}

export async function withPeer() {
  const { default: peer } = await import('@intlify/eslint-plugin-vue-i18n');
  const rules = {
    '@intlify/vue-i18n/no-missing-keys': 'error',
    '@intlify/vue-i18n/no-unused-keys': ['error', { src: './src', extensions: ['.js', '.jsx', '.vue'] }],
  };
  return [
    ...peer.configs.base,
    ...bare,
    { rules, settings: { 'vue-i18n': { localeDir: './locales/*.json' } } },
  ];
}
