import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BAKERY, CONTENT, MISSING_KEY } from './support/bakery.js';
import { RESULTS } from './support/paths.js';
import { openInVsCode } from './support/vscode.js';
import { createWorkspace } from './support/workspace.js';

test('shows a squiggle, completes a key, and adds the missing key', async () => {
  const folder = createWorkspace(BAKERY);
  const { window } = await openInVsCode(folder);
  await window.showProblems();
  await window.open('src/Home.jsx', '9:1');
  await expect.poll(() => window.problems()).toEqual([expect.stringContaining(MISSING_KEY)]);
  await expect.poll(() => window.squiggles.count()).toBe(1);
  await window.showPages();
  await window.expand('home', 'hero');

  // No Ctrl+Space: the list must open by itself.
  await window.open('src/Home.jsx', '9:60');
  await window.keyboard.press('Enter');
  await window.keyboard.insertText('<p>Dark rye</p>');
  await window.open('src/Home.jsx', '10:11');
  await window.keyboard.type(' data-text-key="', { delay: 50 });
  await expect
    .poll(() => window.suggestions())
    .toEqual(expect.arrayContaining(['loaves.rye', 'footer.hours']));
  await window.keyboard.type('loaves.', { delay: 50 });
  await expect.poll(() => window.focusedSuggestion()).toBe('loaves.rye');
  await expect.poll(() => window.problems()).toHaveLength(2);
  await expect.poll(() => window.pageRows()).toContain('loaves, Our loaves, has a fault');
  await window.page.screenshot({ path: path.join(RESULTS, 'vscode.png') });
  await window.keyboard.press('Enter');
  await expect
    .poll(() => window.lines())
    .toContainEqual(expect.stringContaining('<p data-text-key="loaves.rye"'));
  await expect.poll(() => window.problems()).toEqual([expect.stringContaining(MISSING_KEY)]);

  await window.open('src/Home.jsx', '6:29');
  await window.applyQuickFix(/Add.*hero\.order/);
  await expect.poll(() => window.problems()).toEqual([]);
  await window.open('src/Home.jsx', '6:1');
  await expect.poll(() => window.squiggles.count()).toBe(0);

  await window.runCommand('File: Save All Files');
  const content = () => fs.readFileSync(path.join(folder, '.dcs/content.yaml'), 'utf8');
  await expect.poll(content).toContain('    hero.order: Order a loaf\n');
  expect(content().replace('    hero.order: Order a loaf\n', '')).toBe(CONTENT);
});

test('opens suggestions in quotes that were not just typed', async () => {
  const page = '<p data-text-key="">One</p>\n<p >Two</p>\n';
  const { window } = await openInVsCode(createWorkspace({ ...BAKERY, 'extra.html': page }));
  await window.open('extra.html', '1:19');
  await expect.poll(() => window.squiggles.count()).toBe(1);

  await window.keyboard.type('f');
  await expect.poll(() => window.focusedSuggestion()).toBe('footer.hours');
  await window.keyboard.press('Enter');
  await expect.poll(() => window.lines()).toContain('<p data-text-key="footer.hours">One</p>');

  // Here it is VS Code's HTML extension that writes the quotes.
  await window.open('extra.html', '2:4');
  await window.keyboard.insertText('data-text-key');
  await window.keyboard.press('Escape');
  await window.keyboard.type('=');
  await expect.poll(() => window.suggestions()).toContain('footer.hours');
});

test('brings a parser for every syntax', async () => {
  const marked = (key) => `<p data-text-key="absent.${key}">Text</p>`;
  const angular = `import { Component } from '@angular/core';
@Component({ selector: 'app-card', template: '${marked('angular')}' })
export class Card {}
`;
  const files = {
    'a.vue': ['vue', `<template>${marked('vue')}</template>\n`],
    'b.astro': ['astro', `---\n---\n${marked('astro')}\n`],
    'c.md': ['markdown', `# Title\n\n${marked('markdown')}\n`],
    'd.html': ['html', `${marked('html')}\n`],
    'e.ts': ['angular', angular],
    'f.tsx': ['jsx', `export const F = () => ${marked('jsx')};\n`],
  };
  const sources = Object.entries(files).map(([name, [, text]]) => [name, text]);
  const { window } = await openInVsCode(createWorkspace({ ...BAKERY, ...Object.fromEntries(sources) }));
  await window.showProblems();
  for (const [name, [key]] of Object.entries(files)) {
    await window.open(name);
    await window.filterProblems(`absent.${key}`);
    await expect.poll(() => window.problems()).toContainEqual(expect.stringContaining(`"absent.${key}"`));
  }
});
