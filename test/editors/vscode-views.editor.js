import { expect, test } from 'vitest';
import { BAKERY, CONTENT, MISSING_KEY } from './support/bakery.js';
import { openInVsCode } from './support/vscode.js';
import { createWorkspace, writeFiles } from './support/workspace.js';

test('lists pages, sections and keys, marks faults, and goes where a row points', async () => {
  const folder = createWorkspace(BAKERY);
  const { window } = await openInVsCode(folder);
  await window.showPages();
  await window.expand('home', 'hero');
  await expect
    .poll(() => window.pageRows())
    .toEqual([
      'home, /, has a fault',
      'hero, Welcome, has a fault',
      'hero.title, Bread worth getting up for',
      'hero.order, has a fault',
      'loaves, Our loaves',
      'visit, /visit',
    ]);
  expect(await window.pageRow('hero.order').locator('.codicon-error').count()).toBe(1);

  await window.pageRow('hero.order').click();
  await expect.poll(() => window.place()).toMatch(/^Home\.jsx:6:/);
  await window.pageRow('loaves').click();
  await expect.poll(() => window.place()).toMatch(/^Home\.jsx:8:/);
  await window.pageRow('visit').click();
  await expect.poll(() => window.place()).toMatch(/^(Visit\.jsx|pages\.yaml):/);

  const text = '$(bug) **Order** [now](command:annolint.restart) <b>here</b>';
  writeFiles(folder, { '.dcs/content.yaml': CONTENT.replace('  home:\n', `$&    hero.order: "${text}"\n`) });
  await expect
    .poll(() => window.pageRows())
    .toEqual(expect.arrayContaining(['home, /', `hero.order, ${text}`]));
  expect(await window.pageRow('hero.order').innerText()).toContain(text);
  const tooltip = await window.tooltipOf(window.pageRow('hero.order'));
  await expect.poll(() => tooltip.innerText()).toContain(text);
  expect(await tooltip.locator('a, b, strong, .codicon-bug').count()).toBe(0);
});

test('gives each of several sites a row', async () => {
  const inFolder = (site) => Object.entries(BAKERY).map(([name, text]) => [`sites/${site}/${name}`, text]);
  const { window } = await openInVsCode(createWorkspace(Object.fromEntries(['a', 'b'].flatMap(inFolder))));
  await window.showPages();
  const pages = ['home, /, has a fault', 'visit, /visit'];
  await expect
    .poll(() => window.pageRows())
    .toEqual(['sites/a, has a fault', ...pages, 'sites/b, has a fault', ...pages]);
});

test('shows the uses of a key on a click on its count', async () => {
  const { window } = await openInVsCode(createWorkspace(BAKERY));
  await window.open('.dcs/content.yaml');
  await window.page
    .locator('.codelens-decoration a', { hasText: /1\suse/ })
    .first()
    .click();
  await expect.poll(() => window.page.locator('.peekview-widget').innerText()).toContain('Home.jsx');
});

test('shows its state, restarts on command and after a crash, and shows its output', async () => {
  const folder = createWorkspace(BAKERY);
  const { window, codeServer } = await openInVsCode(folder);
  await window.showProblems();
  await window.open('src/Home.jsx');

  async function expectNewServer(old) {
    await expect.poll(() => codeServer.serverProcesses()).toEqual([expect.not.toBeOneOf(old)]);
    await expect.poll(() => window.status()).toBe('annolint is running.');
    await expect.poll(() => window.problems()).toEqual([expect.stringContaining(MISSING_KEY)]);
    return codeServer.serverProcesses();
  }

  const first = await expectNewServer([0]);
  await window.runCommand('annolint: Restart Server');
  const second = await expectNewServer(first);
  process.kill(second[0], 'SIGKILL');
  await expectNewServer(second);

  writeFiles(folder, { 'eslint.config.js': 'throw new Error("The oven is cold");\n' });
  await expect.poll(() => window.status()).toContain('The oven is cold');
  await window.runCommand('annolint: Show Output');
  await expect
    .poll(() => window.page.locator('.output-view .view-lines').innerText())
    .toMatch(/oven\sis\scold/);
  writeFiles(folder, { 'eslint.config.js': 'export default [];\n' });
  await expect.poll(() => window.status()).toBe('annolint is running.');
});
