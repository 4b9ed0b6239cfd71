import { expect, it } from 'vitest';
import { findings } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { CONTENT, contentWith, marked } from '../support/small-site.js';

const NEXT_LINE = 'eslint-disable-next-line annolint/no-missing-key -- not written yet';
const markup = (comment) => `${comment}\n${marked('first.key')}${marked('second.key')}`;
const html = markup(`<!-- ${NEXT_LINE} -->`);
const component = (field) => `import { Component } from '@angular/core';
@Component({ selector: 'app-a', ${field} })
export class A {}\n`;

it('honours a disable comment in every syntax, on its line only', async () => {
  const root = makeSite({
    '.dcs/content.yaml': `${contentWith('hero.title')}# eslint-disable-next-line annolint/valid-content\nversion: 1\nversion: 1\n`,
    'a.astro': html,
    'a.html': html,
    'a.jsx': `export default () => <>${markup(`{/* ${NEXT_LINE} */}`)}</>;`,
    'a.md': html,
    'a.tsx': `export default (): unknown => <>${markup(`{/* ${NEXT_LINE} */}`)}</>;`,
    'a.vue': `<template>${html}</template>`,
    'external.html': html,
    'external.ts': component(`templateUrl: './external.html'`),
    'inline.ts': component(`template: \`${html}\``),
    'script.astro': `---\nimport { t } from '@duffcloudservices/cms-astro';\n// ${NEXT_LINE}\nt('global', 'a.b', 'A');\nt('global', 'c.d', 'C');\n---\n`,
  });
  expect(await findings(root)).toEqual([
    '.dcs/content.yaml:7:1 error valid-content',
    ...['a.astro', 'a.html', 'a.jsx', 'a.md', 'a.tsx', 'a.vue', 'external.html'].map(
      (file) => `${file}:3:19 error no-missing-key`,
    ),
    'inline.ts:4:19 error no-missing-key',
    'script.astro:5:14 error no-missing-key',
  ]);
});

it('says nothing of comments about other rules, and runs none of them', async () => {
  const root = makeSite({
    ...CONTENT,
    'a.js': `/* eslint other/rule: 2, eol-last: [2, "never"], semi: [2, "bad option"] */
/* eslint quotes: [ */
/* eslint-env node */
/* global a:nonsense */
// eslint-disable-next-line react/no-danger, no-console
a();
// eslint-disable-next-line
a();
`,
  });
  expect(await findings(root)).toEqual([]);
});

it("takes a comment's severity for its own rules, and reports one that it does not have", async () => {
  const root = makeSite({
    ...CONTENT,
    'a.html': `<!-- eslint annolint/no-missing-key: 1 -->\n${marked('a.b')}<!-- eslint-disable annolint/no-such -->`,
  });
  expect(await findings(root)).toEqual(['a.html:2:19 warn no-missing-key', 'a.html:3:1 error no-such']);
});
