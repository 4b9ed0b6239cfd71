import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { skippedAncestor, walk } from '../../eslint-plugin/site/walk.ts';
import { makeSite } from '../support/site.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const walked = (root, below = '.', options) =>
  walk(path.join(root, below), options).files.map((file) => path.relative(root, file));

describe('walk', () => {
  it('skips dependencies, build output and tool folders', () => {
    const kept = ['.dcs/content.yaml', 'docs/.vitepress/theme/a.vue', 'package.json', 'src/a.vue'];
    const root = makeSite(
      empty(
        ...kept,
        ...['node_modules', 'dist', 'build', 'out', 'coverage', '.next', '.git'].map(
          (name) => `${name}/a.js`,
        ),
        'docs/.vitepress/dist/a.html',
        'docs/.vitepress/cache/a.js',
        'src/node_modules/a.js',
      ),
    );
    expect(walked(root)).toEqual(kept);
  });

  it('keeps routes that are named like build output', () => {
    const kept = [
      'app/build/page.tsx',
      'docs/guide/build/a.md',
      'package.json',
      'src/pages/coverage/a.astro',
    ];
    const root = makeSite(empty(...kept, 'docs/dist/a.html'));
    expect(walked(root)).toEqual(kept);
    expect(walked(root, 'src/pages')).toEqual(['src/pages/coverage/a.astro']);
  });

  it('skips the output of a package that is named like a source folder', () => {
    expect(walked(makeSite(empty('app/package.json', 'app/build/a.js')))).toEqual(['app/package.json']);
  });

  it('honours nested .gitignore files and those above the root', () => {
    const root = makeSite({
      ...empty('.git/HEAD', 'site/a.gen.js', 'site/kept.gen.js', 'site/b.js', 'site/tmp/c.js', 'site/x/b.js'),
      '.gitignore': '*.gen.js\r\ntmp/\r\n',
      'site/.gitignore': '!kept.gen.js\n/b.js\n!tmp/\n',
    });
    const kept = ['site/.gitignore', 'site/kept.gen.js', 'site/tmp/c.js', 'site/x/b.js'];
    expect(walked(root, 'site')).toEqual(kept);
    expect(walked(root)).toEqual(['.gitignore', ...kept]);
  });

  it.each(['dist', 'dist/', 'dist/*', 'dist/**'])('walks a root that .gitignore lists as %s', (pattern) => {
    const root = makeSite({ ...empty('.git/HEAD', 'dist/a/b.html'), '.gitignore': pattern });
    expect(walked(root, 'dist')).toEqual(['dist/a/b.html']);
  });

  it('follows links out of the tree once, and survives loops and dead links', () => {
    const root = makeSite(empty('site/src/a.js', 'common/b.js'));
    const links = { 'site/src/up': '..', 'site/top': '..', 'site/self': 'self', 'site/dead': 'gone' };
    for (const [link, target] of Object.entries({
      ...links,
      'site/lib': '../common',
      'common/back': '../site',
    })) {
      fs.symlinkSync(target, path.join(root, link));
    }
    expect(walked(root, 'site')).toEqual(['site/lib/b.js', 'site/src/a.js']);
  });

  it('lists folders, and leaves out those that the caller refuses', () => {
    const root = makeSite(empty('a/1.js', 'b/2.js'));
    expect(walk(root, { enter: (directory) => !directory.endsWith('/b') })).toEqual({
      files: [path.join(root, 'a/1.js')],
      directories: [root, path.join(root, 'a')],
    });
  });

  it('finds nothing in a folder that cannot be read', () => {
    expect(walk(path.join(makeSite({}), 'absent'))).toEqual({ files: [], directories: [] });
  });
});

describe('skippedAncestor', () => {
  it.each([
    ['src/a.js', undefined],
    ['dist/node_modules/a.js', 'dist'],
    ['src/generated/deep/a.js', 'src/generated'],
    ['../dist/a.js', undefined],
  ])('of %s is %s', (file, expected) => {
    const root = makeSite({ 'package.json': '{}', 'src/.gitignore': 'generated' });
    expect(skippedAncestor(root, path.join(root, file))).toBe(expected && path.join(root, expected));
  });
});
