import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { controlFlowFor } from '../../eslint-plugin/compilers/control-flow.ts';
import { makeSite, writeFiles } from '../support/site.js';
import { lintCode } from './rule-cases.js';

const X = 'babel-plugin-react-directives';
const DOLLAR = 'babel-plugin-react-jsx-directives';
const DEFAULTS = ['x-else-if', '$elseif'];

const json = JSON.stringify;
const needs = (devDependencies, rest) => json({ devDependencies, ...rest });
const withPrefix = (prefix) => ({ plugins: [['react-directives', { prefix }]] });
const spellings = (root, settings = {}) =>
  controlFlowFor(path.join(root, 'app/src/View.jsx'), settings).map(({ elseIf }) => elseIf);

test.each([
  ['nothing', { 'package.json': '{}' }, DEFAULTS],
  [
    'files that are not JSON objects',
    { 'package.json': '{', '.babelrc': 'null', 'babel.config.json': '{"plugins":[1,[],null]}' },
    DEFAULTS,
  ],
  ['Alpine.js', { 'package.json': needs({ alpinejs: '3' }) }, []],
  ['a dependency', { 'package.json': needs({ [DOLLAR]: '1' }) }, ['$elseif']],
  ['Rax', { 'package.json': needs({ rax: '1' }) }, ['x-elseif']],
  ['Rax with another compiler', { 'package.json': needs({ rax: '1', [X]: '2' }) }, ['x-else-if']],
  [
    'a .babelrc with comments',
    { 'package.json': '{}', '.babelrc': "// a\n{ plugins: [['react-directives', { prefix: 'v' }],] }" },
    ['v-else-if'],
  ],
  ['the babel field', { 'package.json': json({ babel: withPrefix('v') }) }, ['v-else-if']],
  [
    'an env section',
    { 'package.json': '{}', '.babelrc.json': json({ env: { test: withPrefix('v') } }) },
    ['v-else-if'],
  ],
  ['a plugin turned off', { 'package.json': '{}', '.babelrc': json({ plugins: [[X, false]] }) }, DEFAULTS],
  [
    'the nearer of two configs',
    { 'babel.config.json': json(withPrefix('a')), 'app/package.json': json({ babel: withPrefix('b') }) },
    ['b-else-if'],
  ],
  [
    'a project-wide config',
    { 'babel.config.json': json(withPrefix('v')), 'app/package.json': '{}' },
    ['v-else-if'],
  ],
  [
    "another package's files",
    { 'package.json': needs({ [X]: '2' }), '.babelrc': json(withPrefix('v')), 'app/package.json': '{}' },
    DEFAULTS,
  ],
  [
    "a workspace's dependency",
    { 'package.json': needs({ [DOLLAR]: '1' }, { workspaces: ['app'] }), 'app/package.json': '{}' },
    ['$elseif'],
  ],
])('finds the dialects from %s', (_, files, expected) => {
  expect(spellings(makeSite(files))).toEqual(expected);
});

test('the setting replaces what was found', () => {
  const root = makeSite({ 'package.json': json({ babel: withPrefix('v') }) });
  expect(spellings(root, { compilers: { [DOLLAR]: { prefix: 'x', prefixSeparation: true } } })).toEqual([
    'x-elseif',
  ]);
  expect(spellings(root, { compilers: {} })).toEqual([]);
});

test('sees a config that appears or changes', () => {
  const root = makeSite({ 'package.json': '{}' });
  expect(spellings(root)).toEqual(DEFAULTS);
  for (const prefix of ['v', 'my']) {
    writeFiles(root, { '.babelrc': json(withPrefix(prefix)) });
    expect(spellings(root)).toEqual([`${prefix}-else-if`]);
  }
});

describe('the version', () => {
  const code = 'class A { render() { return <input x-model={this.state.a} />; } }';
  const installed = { [`node_modules/${X}/package.json`]: json({ version: '1.1.1' }) };
  test.each([
    ['^1.1.1', {}, []],
    ['^2.0.1', {}, ['retired']],
    ['*', installed, []],
  ])('comes from %s', (range, more, expected) => {
    const found = lintCode(code, { files: { 'package.json': needs({ [X]: range }), ...more } });
    expect(found.map(({ messageId }) => messageId)).toEqual(expected);
  });
});

test('a bad option is named, with the file that has it', () => {
  const found = lintCode('<p />', { files: { '.babelrc': json(withPrefix('my-x')) } });
  expect(found.map(({ message }) => message)).toEqual([
    `The option "prefix" of ${X} is "my-x" in .babelrc. It must be an identifier such as "x"; the compiler adds the hyphen.`,
  ]);
});

test('another prefix is no fault while a config that is code may set it', () => {
  const files = { 'package.json': needs({ [X]: '2' }) };
  expect(lintCode('<p v-if={a} />', { files })).toHaveLength(1);
  files['babel.config.js'] = `module.exports = ${json(withPrefix('v'))};`;
  expect(lintCode('<p v-if={a} />', { files })).toEqual([]);
});
