import path from 'node:path';
import { expect, it } from 'vitest';
import { annolint, findings } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { CONTENT, marked, vueWith } from '../support/small-site.js';

const bad = vueWith('no.such');
const missingIn = (...files) => files.map((file) => `${file}:2:19 error no-missing-key`);

it('skips ignored, dependency and build folders unless they are named', async () => {
  const skipped = ['dist/a.vue', 'generated/a.vue', 'node_modules/lib/a.vue'];
  const root = makeSite({
    ...CONTENT,
    ...Object.fromEntries(['src/a.vue', ...skipped].map((file) => [file, bad])),
    '.gitignore': 'generated\ndist\n',
  });
  expect(await findings(root)).toEqual(missingIn('src/a.vue'));
  expect(await findings(root, 'node_modules/lib', 'generated/a.vue', 'dist')).toEqual(missingIn(...skipped));
});

it('takes spaces and brackets literally, expands a glob, and lints each file once', async () => {
  const root = makeSite({
    ...CONTENT,
    'my pages/[slug].vue': bad,
    'my pages/s.vue': bad,
    'b.html': marked('a.b'),
  });
  expect(await findings(root, 'my pages/[slug].vue')).toEqual(missingIn('my pages/[slug].vue'));
  expect(await findings(root, '**/*.vue', 'my pages')).toEqual(
    missingIn('my pages/[slug].vue', 'my pages/s.vue'),
  );
});

it('gives the same report from any working folder', async () => {
  const root = makeSite({ ...CONTENT, 'src/a.vue': bad });
  const fromRoot = await annolint(root);
  expect(fromRoot.status).toBe(1);
  expect(await annolint(path.join(root, 'src'), '..')).toEqual(fromRoot);
  expect(await annolint(makeSite({}), root)).toEqual(fromRoot);
});

it('says so when there is nothing to lint', async () => {
  expect(await annolint(makeSite({ 'notes.txt': '', 'compose.yaml': ':' }), '-f', 'json')).toEqual({
    status: 0,
    stdout: '[]\n',
    stderr: 'annolint: Found nothing to lint in .: no file is of a supported type and not ignored.\n',
  });
});

it('reports a file that does not parse once, and lints the others', async () => {
  const root = makeSite({
    ...CONTENT,
    'a.tsx': 'export default () => <p data-text-key="a.b">{</p>;',
    'b.vue': bad,
  });
  expect(await findings(root)).toEqual([
    expect.stringMatching(/^a\.tsx:1:\d+ error /),
    ...missingIn('b.vue'),
  ]);
});

it('reads UTF-16', async () => {
  const root = makeSite({ ...CONTENT, 'a.vue': Buffer.from(`\uFEFF${bad}`, 'utf16le') });
  expect(await findings(root)).toEqual(missingIn('a.vue'));
});
