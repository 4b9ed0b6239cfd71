import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodeText } from '../../eslint-plugin/text/decode.ts';
import { ESLINT, makeProject, messagesIn, outline, run } from '../support/command.js';
import { lintSite } from '../support/site.js';
import { contentWith, marked, UNMARKED } from '../support/small-site.js';

const MARKUP = `<div data-section="hero" data-section-label="Héro">
<i>“Café”</i>${marked('café.titre')}<i>é’</i>${marked('café.titer')}</div>`;
const SITE = {
  '.dcs/content.yaml': `${contentWith('café.titre')}# eslint-disable-next-line annolint/valid-content\nversion: 1\nversion: 1\n`,
  'a.astro': MARKUP,
  'a.html': `${MARKUP}\n<!-- eslint-disable-next-line annolint/no-missing-key -->\n${marked('no.such')}`,
  'a.md': MARKUP,
  'a.tsx': `export default () => ${MARKUP};\n<i title="é’" x-else />;`,
  'a.vue': `<template>${MARKUP}</template>`,
  'broken.ts': 'const é’ = ;',
};
const ENCODINGS = [
  ['UTF-16', { charset: 'utf-16le', bom: true }],
  ['UTF-16 without a mark', { charset: 'utf-16le', bom: false }],
  ['big-endian UTF-16', { charset: 'utf-16be', bom: true }],
  ['Windows-1252', { charset: 'windows-1252', bom: false }],
];

function saved(files, encoding) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, encodeText(text.replaceAll('\n', '\r\n'), encoding)]),
  );
}

describe.each(ENCODINGS)('under ESLint, which reads all as UTF-8, a site in %s', (_, encoding) => {
  const placed = ({ file, line, column, message }) => `${file}:${line}:${column} ${message}`;

  it('has the findings of the clean site, without edits', () => {
    const [clean, found] = [lintSite(SITE), lintSite(saved(SITE, encoding))];
    expect([...new Set(clean.map(({ file }) => file))]).toEqual(Object.keys(SITE));
    expect(found.map(placed)).toEqual(clean.map(placed));
    expect(found.flatMap(({ suggestions }) => suggestions)).toEqual([]);
  });
});

it.each([9, 10])('eslint %i --fix leaves a file alone that it would garble', async (version) => {
  const files = {
    ...saved({ 'a.vue': UNMARKED }, ENCODINGS[0][1]),
    ...saved(
      { 'b.vue': UNMARKED, 'c.jsx': `export default () => ${marked('café.titre')};` },
      ENCODINGS[3][1],
    ),
  };
  const root = makeProject({
    ...files,
    '.dcs/content.yaml': contentWith('hero.title', 'café.titre'),
    'eslint.config.mjs': `import annolint from 'eslint-plugin-annolint';
export default [...annolint.configs.standalone, { rules: { 'annolint/require-text-key': 2 } }];`,
  });
  const output = await run(root, process.execPath, [ESLINT[version], '--fix', '-f', 'json']);
  expect(messagesIn(root, output).map((found) => outline(found).replace(/:\d+ /, ' '))).toEqual([
    'a.vue:6 error require-text-key',
    'b.vue:6 error require-text-key',
  ]);
  for (const [name, bytes] of Object.entries(files))
    expect(fs.readFileSync(path.join(root, name))).toEqual(bytes);
});
