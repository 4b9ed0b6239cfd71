import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ANNOLINT, annolint, findings, git, makeProject, REPOSITORY, run } from '../support/command.js';
import { makeSite, writeFiles } from '../support/site.js';
import { CONTENT, contentWith, vueWith } from '../support/small-site.js';

const good = vueWith('hero.title');
const bad = vueWith('no.such');
const missingIn = (...files) => files.map((file) => `${file}:2:19 error no-missing-key`);
const staged = (root, ...paths) => findings(root, '--staged', ...paths);

async function stage(root, files) {
  writeFiles(root, files);
  await git(root, 'add', '--', ...Object.keys(files));
}

async function committed(files, make = makeSite) {
  const root = make({ '.gitignore': 'node_modules/\n', ...files });
  await git(root, 'init');
  await git(root, 'add', '.');
  await git(root, 'commit', '-m', 'First');
  return root;
}

describe('--staged', () => {
  it('judges the first commit', async () => {
    const root = makeSite({ 'untracked.vue': bad });
    await git(root, 'init');
    await stage(root, { ...CONTENT, 'a [1].vue': bad, 'b.vue': good });
    expect(await staged(root)).toEqual(missingIn('a [1].vue'));
    expect(await staged(root, 'b.vue')).toEqual(missingIn('a [1].vue'));
  });

  it('judges the index, and leaves the work tree, the index and the temporary folder as they were', async () => {
    const root = await committed(CONTENT);
    await stage(root, { 'a.vue': bad, 'b.vue': good, 'gone.vue': bad });
    writeFiles(root, { 'a.vue': good, 'b.vue': bad, '.dcs/content.yaml': contentWith('no.such') });
    fs.rmSync(path.join(root, 'gone.vue'));
    const state = () =>
      fs
        .readdirSync(root, { recursive: true })
        .map((file) => [file, fs.statSync(path.join(root, file)).mtimeMs]);
    const before = state();
    const temporary = makeSite({});
    const { stdout } = await run(root, process.execPath, [ANNOLINT, '--staged'], {
      TMPDIR: temporary,
      NODE_DISABLE_COMPILE_CACHE: '1',
    });
    expect(stdout).toContain(`${root}/a.vue\n`);
    expect(stdout).not.toContain(temporary);
    expect(await staged(root)).toEqual(missingIn('a.vue', 'gone.vue'));
    expect(state()).toEqual(before);
    expect(fs.readdirSync(temporary)).toEqual([]);
  });

  it('does not count a file that was never added', async () => {
    const root = await committed({ 'readme.txt': '' });
    writeFiles(root, CONTENT);
    await stage(root, { 'a.vue': good });
    expect(await staged(root)).toEqual(missingIn('a.vue'));
  });

  it('reports what a change breaks in other files, but not their old faults, from any folder', async () => {
    const root = await committed({
      ...CONTENT,
      'src/a.vue': vueWith('hero.title', 'no.such'),
      'lib/b.vue': bad,
    });
    // The new key also changes the old findings' messages, which now suggest it.
    await stage(root, { '.dcs/content.yaml': contentWith('no.much') });
    expect(await staged(root)).toEqual(missingIn('src/a.vue'));
    expect(await annolint(path.join(root, 'lib'), '--staged')).toEqual(await annolint(root, '--staged'));
  });

  it('reports old faults in a staged or renamed file', async () => {
    const root = await committed({ ...CONTENT, 'a.vue': bad, 'b.vue': vueWith('other.key'), 'c.vue': bad });
    await stage(root, { 'a.vue': `${bad}\n` });
    await git(root, 'mv', 'b.vue', 'moved.vue');
    expect(await staged(root)).toEqual(missingIn('a.vue', 'moved.vue'));
    expect(await staged(root, 'a.vue')).toEqual(missingIn('a.vue'));
    expect(await staged(root, 'c.vue')).toEqual(missingIn('c.vue'));
  });

  it('sees a deletion', async () => {
    const root = await committed({ ...CONTENT, 'a.vue': good });
    await git(root, 'rm', '--cached', '.dcs/content.yaml');
    expect(await staged(root)).toEqual(missingIn('a.vue'));
  });

  it('limits itself to the changes in a named folder', async () => {
    const site = (name, key) => ({
      [`${name}/.dcs/content.yaml`]: contentWith(key),
      [`${name}/a.vue`]: good,
    });
    const root = await committed({ ...site('one', 'hero.title'), ...site('two', 'hero.title') });
    await stage(root, { ...site('one', 'other.key'), ...site('two', 'other.key') });
    expect(await staged(root)).toEqual(missingIn('one/a.vue', 'two/a.vue'));
    expect(await staged(root, 'two')).toEqual(missingIn('two/a.vue'));
  });

  it("follows a workspace's link to the staged version of a package", async () => {
    const keys = (key) => `export const KEY = '${key}';\n`;
    const root = await committed({
      'site/.dcs/content.yaml': contentWith('hero.title'),
      'site/a.jsx': `import { KEY } from '@acme/keys';\nexport default () => <p data-text-key={KEY}>Text</p>;\n`,
      'keys/package.json': '{ "name": "@acme/keys", "main": "index.js" }',
      'keys/index.js': keys('hero.title'),
    });
    fs.mkdirSync(path.join(root, 'node_modules/@acme'), { recursive: true });
    fs.symlinkSync('../../keys', path.join(root, 'node_modules/@acme/keys'));
    await stage(root, { 'keys/index.js': keys('no.such') });
    const whenAllIsStaged = await staged(root);
    expect(whenAllIsStaged).toEqual([expect.stringMatching(/ error no-missing-key$/)]);
    writeFiles(root, { 'keys/index.js': keys('hero.title') });
    expect(await staged(root)).toEqual(whenAllIsStaged);
  });

  it.each([`'texts.yaml'`, `import.meta.dirname + '/texts.yaml'`])(
    'reads the staged version of the content file at %s',
    async (contentFile) => {
      const config = `import annolint from 'eslint-plugin-annolint';
        export default [annolint.configs.recommended, { settings: { annolint: { contentFile: ${contentFile} } } }];`;
      const files = { 'eslint.config.mjs': config, 'texts.yaml': contentWith('hero.title'), 'a.vue': good };
      const root = await committed(files, makeProject);
      await stage(root, { 'texts.yaml': contentWith('other.key') });
      writeFiles(root, files);
      expect(await staged(root)).toEqual(missingIn('a.vue'));
    },
  );

  it('says so when nothing that it can lint is staged', async () => {
    const root = await committed({ ...CONTENT, 'a.vue': bad });
    await stage(root, { 'logo.png': '' });
    expect(await annolint(root, '--staged')).toEqual({
      status: 0,
      stdout: '',
      stderr: 'annolint: Found nothing to lint among the staged changes.\n',
    });
  });

  it('cannot run outside a repository, or on a path that it does not know', async () => {
    expect(await annolint(makeSite({}), '--staged')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /^annolint: --staged needs a git repository, but "git rev-parse" failed: .*\n$/,
      ),
    });
    expect(await annolint(await committed(CONTENT), '--staged', 'gone.vue')).toMatchObject({
      status: 2,
      stderr: 'annolint: There is no file or folder "gone.vue".\n',
    });
  });
});

const COMMAND = `"${process.execPath}" "${ANNOLINT}" --staged`;
const LINT_STAGED = `"${process.execPath}" "${REPOSITORY}/node_modules/lint-staged/bin/lint-staged.js"`;

async function hooked(script) {
  const root = await committed({
    '.lintstagedrc.json': JSON.stringify({ '*': COMMAND }),
    'site/.dcs/content.yaml': contentWith('hero.title'),
    'site/a.vue': good,
    'site/old.vue': bad,
  });
  writeFiles(root, { '.git/hooks/pre-commit': `#!/bin/sh\n${script}\n` });
  fs.chmodSync(path.join(root, '.git/hooks/pre-commit'), 0o755);
  return root;
}

/** 'committed', or the keys that stopped the commit. */
async function commit(root, ...args) {
  const { status, stderr } = await run(root, 'git', ['commit', '-m', 'Change', ...args]);
  return status === 0 ? 'committed' : (stderr.match(/(?<=Text key ")[^"]+/g) ?? stderr);
}

describe.each([
  ['a plain hook', `cd site && ${COMMAND}`],
  ['lint-staged', LINT_STAGED],
])('a commit through %s', (_, script) => {
  it('is judged by its staged part', async () => {
    const root = await hooked(script);
    const padded = (text, last) => `${text}${'\n'.repeat(20)}<!-- ${last} -->\n`;
    await stage(root, { 'site/b.vue': padded(bad, 'staged') });
    writeFiles(root, { 'site/b.vue': padded(good, 'staged') });
    expect(await commit(root)).toEqual(['no.such']);

    await git(root, 'add', '.');
    writeFiles(root, { 'site/b.vue': padded(bad, 'later') });
    expect(await commit(root)).toBe('committed');
    expect(fs.readFileSync(path.join(root, 'site/b.vue'), 'utf8')).toBe(padded(bad, 'later'));
  });

  it('is stopped when it removes a key that an untouched file uses', async () => {
    const root = await hooked(script);
    await stage(root, { 'site/.dcs/content.yaml': contentWith('other.key') });
    expect(await commit(root)).toEqual(['hero.title']);
  });
});

it('a hook judges the index that git makes for -a and for named files, in a linked work tree too', async () => {
  const main = await hooked(`cd site && ${COMMAND}`);
  const linked = path.join(makeSite({}), 'linked');
  await git(main, 'worktree', 'add', linked);
  for (const root of [main, linked]) {
    writeFiles(root, { 'site/a.vue': vueWith('new.key'), 'site/old.vue': good });
    expect(await commit(root, '-a')).toEqual(['new.key']);
    await git(root, 'add', 'site/a.vue');
    expect(await commit(root, 'site/old.vue')).toBe('committed');
  }
});
