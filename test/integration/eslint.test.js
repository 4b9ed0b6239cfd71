import { describe, expect, it } from 'vitest';
import { annolint, ESLINT, makeProject, messagesIn, run } from '../support/command.js';
import { CONTENT, contentWith, marked } from '../support/small-site.js';

// A good key after an emoji, which would clash with itself if a file were read twice, and then a bad one.
const MARKUP = `<div>\n<i>😀é</i><p data-text-key="hero.title">😀</p>${marked('no.such').trim()}\n</div>`;
const SOURCES = {
  'a.astro': `---\n// 😀\ndebugger;\n---\n${MARKUP}\n`,
  'a.html': `${MARKUP}\n`,
  'a.jsx': `debugger;\nexport default () => ${MARKUP};\n`,
  'a.md': `# 😀\n\n### Skips a level\n\n${MARKUP}\n\n\`\`\`jsx\ndebugger;\n${marked('in.sample')}\`\`\`\n`,
  'a.tsx': `debugger;\nexport default (): unknown => ${MARKUP};\n`,
  'a.vue': `<script setup>\ndebugger;\n</script>\n<template>\n${MARKUP}\n</template>\n`,
  'external.component.html': `${MARKUP}\n<b ([x])="y"></b>\n`,
  'inline.component.ts': `import { Component } from '@angular/core';
@Component({ selector: 'app-inline', template: \`${MARKUP}\n<b ([x])="y"></b>\` })
export class Inline {}\n`,
};
const EXTERNAL_COMPONENT = `import { Component } from '@angular/core';
@Component({ selector: 'app-external', templateUrl: './external.component.html' })
export class External {}\n`;

const IMPORTS = {
  angular: '@angular-eslint/eslint-plugin-template',
  angularParser: '@angular-eslint/template-parser',
  annolint: 'eslint-plugin-annolint',
  astro: 'eslint-plugin-astro',
  js: '@eslint/js',
  markdown: '@eslint/markdown',
  tseslint: 'typescript-eslint',
  vue: 'eslint-plugin-vue',
};
const NO_DEBUGGER = `{ files: ['**/*.{jsx,tsx,vue,astro}'], rules: { 'no-debugger': 2 } }`;

/** Each stack's usual config, with the finding of the user's own rules that each file must keep. */
const SET_UPS = {
  'eslint-plugin-vue': {
    entries: `...vue.configs['flat/essential'], ${NO_DEBUGGER}`,
    otherRules: { 'a.vue': 'no-debugger' },
  },
  'typescript-eslint': {
    entries: `...tseslint.configs.recommended, ${NO_DEBUGGER}`,
    otherRules: { 'a.tsx': 'no-debugger' },
  },
  'eslint-plugin-astro': {
    entries: `...astro.configs.recommended, ${NO_DEBUGGER}`,
    otherRules: { 'a.astro': 'no-debugger' },
  },
  'angular-eslint': {
    entries: `
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser }, processor: angular.processors['extract-inline-html'] },
      { files: ['**/*.html'], languageOptions: { parser: angularParser }, plugins: { angular }, rules: { 'angular/banana-in-box': 2 } }`,
    otherRules: {
      'external.component.html': 'angular/banana-in-box',
      'inline.component.ts': 'angular/banana-in-box',
    },
  },
  '@eslint/markdown': {
    entries: '...markdown.configs.recommended',
    otherRules: { 'a.md': 'markdown/heading-increment' },
  },
};

function configOf(entries) {
  const imports = Object.entries(IMPORTS).filter(([name]) => new RegExp(`\\b${name}\\b`).test(entries));
  return `${imports.map(([name, from]) => `import ${name} from '${from}';\n`).join('')}export default [${entries}];\n`;
}

/** Each source twice: as it is, and as Windows tools save it. */
function sourcesNamed(names) {
  return Object.fromEntries(
    names.flatMap((name) => [
      [`lf/${name}`, SOURCES[name]],
      [`crlf/${name}`, `\uFEFF${SOURCES[name].replaceAll('\n', '\r\n')}`],
    ]),
  );
}

function makeLintedProject(sources, entries) {
  return makeProject({
    ...CONTENT,
    ...sources,
    'lf/external.component.ts': EXTERNAL_COMPONENT,
    'crlf/external.component.ts': EXTERNAL_COMPONENT,
    'eslint.config.mjs': configOf(entries),
  });
}

const eslint = async (root, version, ...args) =>
  messagesIn(root, await run(root, process.execPath, [ESLINT[version], '-f', 'json', ...args]));

/** annolint's findings and parse errors, without the field that only ESLint 9 adds. */
function own(messages) {
  return messages
    .filter(({ ruleId }) => ruleId === null || ruleId.startsWith('annolint/'))
    .map((message) => ({ ...message, nodeType: undefined }))
    .sort((a, b) => a.file.localeCompare(b.file));
}

function coveredText(sources, { file, line, column, endLine, endColumn }) {
  const text = sources[file].split('\n')[line - 1];
  return `${file} ${endLine === line && text.slice(column - 1, endColumn - 1)}`;
}

async function expectAgreement(root, sources, otherRules) {
  const files = Object.keys(sources).sort();
  const [command, ...byVersion] = await Promise.all([
    annolint(root, '-f', 'json', '--no-config', ...files).then((output) => own(messagesIn(root, output))),
    ...[9, 10].map((version) => eslint(root, version, ...files)),
  ]);
  expect(command.map((found) => coveredText(sources, found))).toEqual(files.map((file) => `${file} no.such`));
  for (const messages of byVersion) {
    expect(own(messages)).toEqual(command);
    for (const [name, ruleId] of Object.entries(otherRules)) {
      const fired = messages.filter((message) => message.file.endsWith(name) && message.ruleId === ruleId);
      expect(fired.map(({ file }) => file).sort()).toEqual([`crlf/${name}`, `lf/${name}`]);
    }
  }
}

describe('ESLint 9 and 10 agree with the command', () => {
  it.each(Object.entries(SET_UPS))('beside %s', async (_, { entries, otherRules }) => {
    const sources = sourcesNamed(Object.keys(otherRules));
    const root = makeLintedProject(sources, `${entries}, annolint.configs.recommended`);
    await expectAgreement(root, sources, otherRules);
  });

  it('with standalone alone', async () => {
    const sources = sourcesNamed(Object.keys(SOURCES));
    const root = makeLintedProject(sources, `...annolint.configs.standalone, ${NO_DEBUGGER}`);
    await expectAgreement(root, sources, { 'a.jsx': 'no-debugger' });
  });

  it('with standalone spread before all those set-ups', async () => {
    // Unbounded, these two presets would claim Markdown and HTML too.
    const bounded = `
      ...tseslint.configs.recommended.map((entry) => ({ ...entry, files: ['**/*.{ts,tsx}'] })),
      ...vue.configs['flat/essential'].map((entry) => ({ ...entry, files: ['**/*.vue'] }))`;
    const others = ['eslint-plugin-astro', 'angular-eslint', '@eslint/markdown'].map(
      (name) => SET_UPS[name].entries,
    );
    const entries = ['...annolint.configs.standalone', bounded, ...others].join(',\n');
    const sources = sourcesNamed(Object.keys(SOURCES));
    const otherRules = Object.assign({}, ...Object.values(SET_UPS).map((setUp) => setUp.otherRules));
    await expectAgreement(makeLintedProject(sources, entries), sources, otherRules);
  });

  it("with standalone spread before presets whose rules reach the light parser's files", async () => {
    const entries = `...annolint.configs.standalone, js.configs.recommended, ...vue.configs['flat/recommended']`;
    const sources = sourcesNamed(Object.keys(SOURCES));
    const otherRules = { 'a.jsx': 'no-debugger', 'a.vue': 'no-debugger' };
    await expectAgreement(makeLintedProject(sources, entries), sources, otherRules);
  });
});

it.each([9, 10])(
  "under ESLint %i, the code samples that Markdown's processor extracts are left alone",
  async (version) => {
    const jsx = `{ files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }`;
    const entries = `...markdown.configs.processor, ${jsx}, ${NO_DEBUGGER}, annolint.configs.recommended`;
    const root = makeLintedProject({ 'a.md': SOURCES['a.md'] }, entries);
    expect((await eslint(root, version, 'a.md')).map(({ ruleId }) => ruleId)).toEqual(['no-debugger']);
  },
);

it.each([9, 10])('ESLint %i finds the same with --concurrency, .dcs included', async (version) => {
  const sources = sourcesNamed(Object.keys(SOURCES));
  const root = makeLintedProject(
    { ...sources, '.dcs/content.yaml': `${contentWith('hero.title')}version: 1\n` },
    '...annolint.configs.standalone',
  );
  const serial = own(await eslint(root, version));
  expect(serial.map(({ file }) => file)).toEqual(['.dcs/content.yaml', ...Object.keys(sources).sort()]);
  expect(own(await eslint(root, version, '--concurrency', '2'))).toEqual(serial);
});

it("takes a program with no body, as angular-eslint's template parser gives before version 21", async () => {
  const parser = `{ parseForESLint(...args) {
    const parsed = angularParser.parseForESLint(...args);
    const { body, ...ast } = parsed.ast;
    return { ...parsed, ast };
  } }`;
  const root = makeProject({
    ...CONTENT,
    'a.html': marked('no.such'),
    'eslint.config.mjs': configOf(
      `{ files: ['*.html'], languageOptions: { parser: ${parser} } }, annolint.configs.recommended`,
    ),
  });
  const output = await run(root, process.execPath, [ESLINT[9], '--format', 'json', 'a.html']);
  expect(messagesIn(root, output).map(({ ruleId }) => ruleId)).toEqual(['annolint/no-missing-key']);
});
