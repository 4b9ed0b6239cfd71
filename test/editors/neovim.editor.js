import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { BAKERY, MISSING_KEY } from './support/bakery.js';
import { findProgram, ROOT } from './support/paths.js';
import { createWorkspace, temporaryFolder } from './support/workspace.js';

const run = promisify(execFile);

/** The snippet of docs/editors.md for this Neovim, so that the test runs what readers copy. */
async function documentedSetUp(nvim) {
  const [major, minor] = /v(\d+)\.(\d+)/
    .exec((await run(nvim, ['--version'])).stdout)
    .slice(1)
    .map(Number);
  const docs = fs.readFileSync(path.join(ROOT, 'docs/editors.md'), 'utf8');
  const [current, old] = [...docs.matchAll(/```lua\n(.*?)```/gs)].map(([, code]) => code);
  return major > 0 || minor >= 11 ? current : old;
}

test('Neovim gets diagnostics and completion with the documented set-up', async () => {
  const nvim = findProgram('nvim');
  const home = temporaryFolder();
  fs.writeFileSync(path.join(home, 'init.lua'), await documentedSetUp(nvim));
  fs.symlinkSync(path.join(ROOT, 'dist/language-server/bin.js'), path.join(home, 'annolint-language-server'));

  const driver = path.join(import.meta.dirname, 'support/neovim.lua');
  const args = ['--headless', '-n', '-u', path.join(home, 'init.lua'), 'src/Home.jsx', '-S', driver];
  const env = { HOME: home, PATH: [home, process.env.PATH].join(path.delimiter) };
  const session = run(nvim, args, { cwd: createWorkspace(BAKERY), env, timeout: 200_000 });
  session.child.stdin.end();
  const seen = JSON.parse((await session).stdout);

  expect(seen.diagnostics).toMatchObject([
    { message: expect.stringContaining(MISSING_KEY), lnum: 5, col: 26, end_col: 36 },
  ]);
  expect(seen.menu).toEqual(expect.arrayContaining(['loaves.rye', 'loaves.spelt']));
  expect(seen.completedLine).toBe('        <a data-text-key="loaves.rye">Order a loaf</a>');
});
