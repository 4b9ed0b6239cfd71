import { expect, it } from 'vitest';
import { VERSION } from '../../eslint-plugin/manifest.ts';
import { annolint } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { CONTENT, GENERIC_SECTION, vueWith } from '../support/small-site.js';

it('prints its version and its help', async () => {
  const root = makeSite({});
  expect(await annolint(root, '--version')).toEqual({ status: 0, stdout: `${VERSION}\n`, stderr: '' });
  expect(await annolint(root, '-h')).toEqual({
    status: 0,
    stdout: expect.stringContaining('annolint [options] [paths]'),
    stderr: '',
  });
});

it.each([
  [['--stricter'], "Unknown option '--stricter'. See annolint --help."],
  [['--format'], "Option '-f, --format <value>' argument missing. See annolint --help."],
  [['--format', 'constructor'], 'There is no format "constructor". Use stylish, json, sarif, github.'],
  [['--max-warnings', 'few'], '--max-warnings takes a whole number, not "few".'],
  [['--staged', '--fix'], '--staged never writes files, so it cannot go with --fix. Run --fix, then stage.'],
  [['gone\x1b[2J.vue'], 'There is no file or folder "gone\\u001b[2J.vue".'],
  [['src/*.vue'], 'No file matches "src/*.vue".'],
])('refuses %j', async (args, message) => {
  expect(await annolint(makeSite({}), ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: `annolint: ${message}\n`,
  });
});

it('exits with 0 and prints nothing for a clean site, and with 1 for an error', async () => {
  const root = makeSite({ ...CONTENT, 'good.vue': vueWith('hero.title'), 'bad.vue': vueWith('no.such') });
  expect(await annolint(root, 'good.vue', '.dcs')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(await annolint(root)).toMatchObject({ status: 1, stderr: '' });
});

it('fails on warnings only past --max-warnings', async () => {
  const root = makeSite({ 'a.html': GENERIC_SECTION });
  expect(await annolint(root)).toMatchObject({ status: 0, stderr: '' });
  expect(await annolint(root, '--max-warnings', '1')).toMatchObject({ status: 0, stderr: '' });
  expect(await annolint(root, '--max-warnings', '0')).toMatchObject({
    status: 1,
    stderr: 'annolint: Too many warnings: 1, and --max-warnings is 0.\n',
  });
});
