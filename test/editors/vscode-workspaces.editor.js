import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BAKERY, MISSING_KEY } from './support/bakery.js';
import { packStandInForEslint } from './support/eslint-extension.js';
import { ROOT } from './support/paths.js';
import { openInVsCode } from './support/vscode.js';
import { createWorkspace, writeFiles } from './support/workspace.js';

const PLAIN = {
  'package.json': JSON.stringify({ dependencies: { react: '^19.0.0' } }),
  'node_modules/other/package.json': JSON.stringify({ name: 'babel-plugin-react-directives' }),
  'list.jsx': 'export const List = () => <p x-else>None</p>;\n',
};

/** A site whose config makes the missing key a warning, and leaves a file behind when it is run. */
function createConfiguredSite(files = {}) {
  const config = `import fs from 'node:fs';
import annolint from 'eslint-plugin-annolint';
fs.writeFileSync(new URL('config-ran', import.meta.url), '');
export default [
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  annolint.configs.recommended,
  { rules: { 'annolint/no-missing-key': 'warn' } },
];
`;
  const folder = createWorkspace({ ...BAKERY, 'eslint.config.js': config, ...files });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules/eslint-plugin-annolint'));
  return folder;
}

async function openIdle(folder) {
  const { window, codeServer } = await openInVsCode(folder);
  await window.showProblems();
  await window.open('list.jsx');
  await expect.poll(() => codeServer.output()).toContain('Idle');
  expect(codeServer.serverProcesses()).toEqual([]);
  expect(await window.statusItem.count()).toBe(0);
  expect(await window.pagesHeader.count()).toBe(0);
  return window;
}

/** VS Code starts to watch a folder a little after it opens it, and does not say when. */
async function waitUntilWatched(window, folder) {
  let count = 0;
  await expect
    .poll(() => {
      writeFiles(folder, { [`touch-${count++}.txt`]: '' });
      return window.page.locator('.explorer-folders-view').innerText();
    })
    .toContain('touch-');
}

test('stays idle in a plain workspace, and wakes when a site is moved in', async () => {
  const folder = createWorkspace(PLAIN);
  const window = await openIdle(folder);
  await waitUntilWatched(window, folder);
  fs.renameSync(createWorkspace(BAKERY), path.join(folder, 'site'));
  await window.showPages();
  await expect.poll(() => window.pageRows()).toContain('visit, /visit');
});

test('wakes when a directive compiler is added', async () => {
  const folder = createWorkspace(PLAIN);
  const window = await openIdle(folder);
  await waitUntilWatched(window, folder);
  const devDependencies = { 'babel-plugin-react-directives': '^2.0.0' };
  writeFiles(folder, { 'package.json': JSON.stringify({ devDependencies }) });
  await expect.poll(() => window.problems()).toEqual([expect.stringContaining('x-else')]);
});

test("runs the workspace's ESLint config only once the workspace is trusted", async () => {
  const folder = createConfiguredSite();
  const { window } = await openInVsCode(folder, { asksForTrust: true });
  await window.showProblems();
  await window.open('src/Home.jsx');
  await expect.poll(() => window.problems()).toEqual([expect.stringContaining(`Error: ${MISSING_KEY}`)]);
  await window.showPages();
  await expect.poll(() => window.pageRows()).toContain('visit, /visit');
  expect(await window.status()).toContain('not trusted');
  expect(fs.existsSync(path.join(folder, 'config-ran'))).toBe(false);

  await window.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).click();
  await window.page
    .locator('.workspace-trust-editor')
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await expect.poll(() => window.problems()).toEqual([expect.stringContaining(`Warning: ${MISSING_KEY}`)]);
  expect(fs.existsSync(path.join(folder, 'config-ran'))).toBe(true);
  await expect.poll(() => window.status()).toBe('annolint is running.');
});

test('leaves to the ESLint extension the files that it lints', async () => {
  const settings = (values) => ({ '.vscode/settings.json': JSON.stringify(values) });
  const folder = createConfiguredSite(settings({ 'eslint.enable': false }));
  const { window } = await openInVsCode(folder, { otherExtensions: [await packStandInForEslint()] });
  await window.showProblems();
  await window.open('src/Home.jsx');
  await expect.poll(() => window.problems()).toHaveLength(1);
  await waitUntilWatched(window, folder);

  writeFiles(folder, settings({}));
  await expect.poll(() => window.problems()).toEqual([]);
  writeFiles(folder, settings({ 'eslint.validate': ['vue'] }));
  await expect.poll(() => window.problems()).toHaveLength(1);
});
