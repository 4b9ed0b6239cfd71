import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ProjectConfig } from '../../eslint-plugin/cli/project-config.ts';
import { annolint, findings, makeProject } from '../support/command.js';
import { writeFiles } from '../support/site.js';
import { CONTENT, contentWith, UNMARKED, vueWith } from '../support/small-site.js';

const configOf = (entries) => `import annolint from 'eslint-plugin-annolint';
const { recommended } = annolint.configs;
export default [${entries}];\n`;
const project = (entries, files) =>
  makeProject({ ...CONTENT, 'eslint.config.mjs': configOf(entries), ...files });
const bad = vueWith('no.such');
const badJsx = 'export default () => (\n<p data-text-key="no.such">Text</p>);\n';
const WARN = `rules: { 'annolint/no-missing-key': 'warn' }`;

describe("the project's ESLint config", () => {
  it('sets severities and ignores per file, unless --no-config is given', async () => {
    const root = project(`recommended, { ignores: ['old/'] }, { files: ['b.vue'], ${WARN} }`, {
      'a.vue': bad,
      'b.vue': bad,
      'old/c.vue': bad,
    });
    expect(await findings(root)).toEqual([
      'a.vue:2:19 error no-missing-key',
      'b.vue:2:19 warn no-missing-key',
    ]);
    expect(await findings(root, 'old/c.vue')).toEqual([]);
    expect(await findings(root, '--no-config')).toEqual(
      ['a.vue', 'b.vue', 'old/c.vue'].map((file) => `${file}:2:19 error no-missing-key`),
    );
  });

  it('gives settings, whatever the working folder', async () => {
    const root = project(`recommended, { settings: { annolint: { contentFile: 'texts/site.yaml' } } }`, {
      'texts/site.yaml': `${contentWith('no.such')}version: 1\n`,
      'src/a.vue': vueWith('no.such', 'hero.title'),
    });
    expect(await findings(root)).toEqual([
      'src/a.vue:3:19 error no-missing-key',
      'texts/site.yaml:5:1 error valid-content',
    ]);
    expect(await annolint(path.join(root, 'src'), '..')).toEqual(await annolint(root));
  });

  it('lends its severities to file types that it does not cover, and keeps its bounds for the rest', async () => {
    const rules = `rules: { 'annolint/no-missing-key': 'warn', 'annolint/valid-content': 'warn' }`;
    const root = project(
      `{ ...recommended, files: ['src/**/*.{jsx,tsx}'], ignores: ['**/*.test.jsx'], ${rules} }`,
      {
        '.dcs/content.yaml': `${contentWith('hero.title')}version: 1\n`,
        'src/a.jsx': badJsx,
        'src/a.test.jsx': badJsx,
        'src/b.vue': bad,
        'tools/c.jsx': badJsx,
      },
    );
    expect(await findings(root)).toEqual([
      '.dcs/content.yaml:5:1 warn valid-content',
      'src/a.jsx:2:19 warn no-missing-key',
      'src/b.vue:2:19 warn no-missing-key',
    ]);
  });

  it('is the nearest one above each file, in any of its forms', async () => {
    const root = project('recommended', {
      'a.vue': bad,
      'cjs/a.vue': bad,
      'cjs/eslint.config.cjs': `module.exports = { ...require('eslint-plugin-annolint').configs.recommended, ${WARN} };`,
      'ts/a.vue': bad,
      'ts/eslint.config.ts': configOf(`recommended, { ${WARN} } as object`),
      'renamed/a.vue': bad,
      'renamed/eslint.config.mjs': configOf(
        `{ plugins: { cms: annolint }, rules: { 'cms/no-missing-key': 1 } }`,
      ),
    });
    expect(await findings(root)).toEqual([
      'a.vue:2:19 error no-missing-key',
      'cjs/a.vue:2:19 warn no-missing-key',
      'renamed/a.vue:2:19 warn cms/no-missing-key',
      'ts/a.vue:2:19 warn no-missing-key',
    ]);
  });

  it('counts for nothing if it does not use the plugin', async () => {
    const root = project(`{ ignores: ['*.vue'] }, { rules: { 'eol-last': [2, 'never'] } }`, { 'a.vue': bad });
    expect(await findings(root)).toEqual(['a.vue:2:19 error no-missing-key']);
  });

  it('gains the strict rules from --strict, but for those that it turns off', async () => {
    const root = project(`recommended, { files: ['b.vue'], rules: { 'annolint/require-text-key': 'off' } }`, {
      'a.vue': UNMARKED,
      'b.vue': UNMARKED,
    });
    expect(await findings(root)).toEqual([]);
    expect(await findings(root, '--strict')).toEqual([
      expect.stringMatching(/^a\.vue:6:\d+ \w+ require-text-key$/),
    ]);
  });

  it('can forbid disable comments', async () => {
    const root = project('recommended, { linterOptions: { noInlineConfig: true } }', {
      'a.vue': `<!-- eslint-disable -->${bad}`,
    });
    expect(await findings(root)).toEqual(['a.vue:2:19 error no-missing-key']);
  });

  it.each([
    ['recommended, ]', "Unexpected token ']'."],
    ['recommended, annolint.configs.standalone', 'The entry at index 1 is not a config object.'],
    [
      `recommended, { rules: { 'annolint/no-such': 2 } }`,
      'Key "rules": Key "annolint/no-such": Could not find "no-such" in plugin "annolint".',
    ],
    [
      'recommended, { settings: { annolint: { contentFile: 1 } } }',
      'settings.annolint.contentFile must be a string that is not empty, but it is 1.',
    ],
  ])('stops the command when it is broken: %s', async (entries, cause) => {
    const root = project(entries);
    expect(await annolint(root)).toEqual({
      status: 2,
      stdout: '',
      stderr: `annolint: Cannot use ${root}/eslint.config.mjs: ${cause} Mend it, or skip it with --no-config.\n`,
    });
  });

  it('is passed over, with a notice, if it is about other tools and they are not installed', async () => {
    const root = makeProject({ ...CONTENT, 'eslint.config.mjs': `import './absent.js';`, 'a.vue': bad });
    expect(await annolint(root)).toMatchObject({
      status: 1,
      stderr: `annolint: Going on without ${root}/eslint.config.mjs, which needs a module that is not installed.\n`,
    });
  });
});

it('ProjectConfig sees an edited config after a reload', async () => {
  const configWith = (contentFile) => `module.exports = {
    plugins: { annolint: { meta: { name: 'eslint-plugin-annolint' } } },
    settings: { annolint: { contentFile: '${contentFile}' } },
  };`;
  const root = makeProject({ 'eslint.config.cjs': configWith('first.yaml') });
  const config = new ProjectConfig({ useEslintConfig: true, strict: false });
  const settings = async () => (await config.forFile(path.join(root, 'a.vue'))).settings;
  expect(await settings()).toEqual({ contentFile: 'first.yaml' });
  writeFiles(root, { 'eslint.config.cjs': configWith('second.yaml') });
  expect(await settings()).toEqual({ contentFile: 'first.yaml' });
  config.reload();
  expect(await settings()).toEqual({ contentFile: 'second.yaml' });
});
