import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { annolint, findings } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { CONTENT, UNMARKED } from '../support/small-site.js';

const FIXED = UNMARKED.replace('<p>', '<p data-text-key="hero.title">');
const SAVED_AS = {
  'bom-crlf.vue': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'utf-16.vue': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'utf-8.vue': (text) => Buffer.from(text),
  'windows-1252.vue': (text) => Buffer.from(text, 'latin1'),
};
const saved = (text) =>
  Object.fromEntries(Object.entries(SAVED_AS).map(([name, save]) => [name, save(text)]));

it('keeps the encoding, the byte-order mark and the line ends, and leaves no other file', async () => {
  const root = makeSite({ ...CONTENT, ...saved(UNMARKED) });
  expect(await findings(root, '--strict', '--fix')).toEqual([]);
  const names = fs.readdirSync(root).filter((name) => name !== '.dcs');
  expect(Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(root, name))]))).toEqual(
    saved(FIXED),
  );
});

it('writes through a link, keeps the mode, and gives the output as ESLint does', async () => {
  const root = makeSite({ ...CONTENT, 'real.txt': UNMARKED });
  const real = path.join(root, 'real.txt');
  fs.chmodSync(real, 0o764);
  fs.symlinkSync('real.txt', path.join(root, 'a.vue'));
  const { stdout } = await annolint(root, '--strict', '--fix', '-f', 'json', 'a.vue');
  expect(JSON.parse(stdout)).toMatchObject([{ messages: [], output: FIXED }]);
  expect(fs.readFileSync(real, 'utf8')).toBe(FIXED);
  expect(fs.statSync(real).mode & 0o777).toBe(0o764);
});
