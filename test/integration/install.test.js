import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { git, messagesIn, outline, REPOSITORY, run, succeed } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { CONTENT, marked, vueWith } from '../support/small-site.js';

// One file for each parser, since each is loaded only when its syntax turns up.
const SOURCES = {
  'a.astro': `\n${marked('no.such')}`,
  'a.html': `\n${marked('no.such')}`,
  'a.md': `\n${marked('no.such')}`,
  'a.ts': `import { Component } from '@angular/core'; @Component({ template: \`\n${marked('no.such')}\` }) export class A {}`,
  'a.vue': vueWith('no.such'),
  'b.tsx': `export default (): unknown => (\n${marked('no.such')});`,
};
const CONFIGS = {
  'eslint.config.mjs': `import annolint from 'eslint-plugin-annolint';\nexport default [...annolint.configs.standalone];`,
  'eslint.config.cjs': `module.exports = [...require('eslint-plugin-annolint').configs.standalone];`,
};
const TYPED_USE = `
const settings: Settings = { contentFile: 'texts.yaml' };
export const config: Linter.Config[] = [annolint.configs.recommended, { settings: { annolint: settings } }];
// @ts-expect-error There is no such config.
annolint.configs.absent;
`;

async function install(files, ...packages) {
  const root = makeSite({ 'package.json': '{ "private": true }', ...CONTENT, ...SOURCES, ...files });
  await succeed(root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return root;
}

async function expectBothToLint(root) {
  const expected = Object.keys(SOURCES).map((file) => `${file}:2:19 error no-missing-key`);
  for (const program of ['eslint', 'annolint']) {
    const output = await run(root, path.join(root, 'node_modules/.bin', program), ['--format', 'json']);
    expect(output).toMatchObject({ status: 1, stderr: '' });
    expect(messagesIn(root, output).map(outline)).toEqual(expected);
  }
}

describe('an installed package', { timeout: 600_000 }, () => {
  let tarball;
  beforeAll(async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'annolint-pack-'));
    // As the pre-commit framework does it before version 4.7: all that npm prints must be the name.
    const name = await succeed(REPOSITORY, 'npm', 'pack', '--pack-destination', folder);
    tarball = path.join(folder, name.trim());
    return () => fs.rmSync(folder, { recursive: true });
  });

  it('works from the tarball with ESLint 9, from require, and with no TypeScript', async () => {
    const root = await install({ 'eslint.config.cjs': CONFIGS['eslint.config.cjs'] }, tarball, 'eslint@9');
    expect(fs.existsSync(path.join(root, 'node_modules/typescript'))).toBe(false);
    await expectBothToLint(root);
  });

  it('works from the tarball with ESLint 10, and its types with TypeScript 7', async () => {
    const imports = `import type { Linter } from 'eslint';\nimport annolint, { type Settings } from 'eslint-plugin-annolint';`;
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] };
    const root = await install(
      {
        'eslint.config.mjs': CONFIGS['eslint.config.mjs'],
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.mts', 'use.cts'] }),
        'use.mts': imports + TYPED_USE,
        'use.cts': imports + TYPED_USE,
      },
      tarball,
      'eslint@10',
      'typescript@7',
    );
    await expectBothToLint(root);
    expect(await run(root, path.join(root, 'node_modules/.bin/tsc'), [])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  it('works from a git URL, in a project and globally', async () => {
    // A commit of the work tree, so that changes are tested before they are committed here.
    const source = makeSite({});
    const listed = await git(REPOSITORY, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of listed
      .split('\0')
      .filter((name) => name && fs.existsSync(path.join(REPOSITORY, name)))) {
      fs.cpSync(path.join(REPOSITORY, file), path.join(source, file));
    }
    await git(source, 'init');
    await git(source, 'add', '.');
    await git(source, 'commit', '-m', 'Source');
    const files = { 'eslint.config.mjs': CONFIGS['eslint.config.mjs'] };
    await expectBothToLint(await install(files, `git+${pathToFileURL(source)}`));

    // As the pre-commit framework does it from version 4.7 on.
    const prefix = makeSite({});
    const globally = ['--global', '--prefix', prefix, '--install-links', `git+${pathToFileURL(source)}`];
    const root = await install({}, ...globally);
    const output = await run(root, path.join(prefix, 'bin/annolint'), ['--format', 'json']);
    expect(messagesIn(root, output)).toHaveLength(Object.keys(SOURCES).length);
  });
});
