import { expect, test } from 'vitest';
import { lintSite } from '../support/site.js';

const rules = ['valid-pages'];
const lint = (text) => lintSite({ '.dcs/pages.yaml': text }, { rules });
const brief = ({ line, at, message, suggestions }) => [
  line,
  at,
  message,
  ...suggestions.map(({ output }) => output),
];

const page = (slug, path, type = 'static') =>
  `  - slug: ${slug}\n    path: ${path}\n    type: ${type}\n    title: A\n`;
const list = (...pages) => `pages:\n${pages.join('')}`;
const HOME = list(page('home', '/'));

test.each([
  ['version 1', `version: 1\n${HOME}`],
  [
    'version 3 with other fields',
    `version: 3\nsiteSlug: a\n${HOME}    textKeys: [a]\nexcluded:\n  - /_*\nsnapshot: {}\n`,
  ],
  [
    'every type',
    list(page(404, '/404'), page('blog', '/blog/', 'index'), page('post', '/blog/:slug', 'dynamic')),
  ],
  ['empty lists', 'pages:\nexcluded:\n'],
])('accepts %s', (_, text) => {
  expect(lint(text)).toEqual([]);
});

test.each([
  ['', 1, '', "This file is empty. List the site's pages under pages."],
  [
    '- a\n',
    1,
    '- a',
    'This file starts with a list on line 1, not with a map. Put the list of pages under pages.',
  ],
  [
    'version: 3\n',
    1,
    'version: 3',
    "This file has no pages at its top level. List the site's pages under that name.",
  ],
  [
    'pages:\n  home: {}\n',
    1,
    'pages',
    'This file has a map under pages on line 1, not a list. Start each page with a dash and its slug field.',
  ],
  ['pages:\n  - home\n', 2, 'home', 'This page is text, not a map. Give it a slug, path, type and title.'],
  ['pages:\n  -\n', 2, '-', 'This page is empty, not a map. Give it a slug, path, type and title.'],
  [
    'pages:\n  - slug: a\n    path: /\n',
    2,
    'slug: a',
    'This page has no type or title. Give every page a slug, path, type and title.',
  ],
  [
    HOME.replace('title', 'titel'),
    5,
    'titel',
    'This page has "titel" but no title. Rename the field to title.',
    HOME,
  ],
  [list(page('', '/')), 2, 'slug', 'The slug of this page is empty. Write it as text.'],
  [list(page('a', '[/]')), 3, 'path', 'The path of this page is a list. Write it as text.'],
  [
    list(page('our team', '/')),
    2,
    'our team',
    'Slug "our team" has a space in it. Remove it, or join the words with a hyphen.',
    list(page('our-team', '/')),
  ],
  [
    list(page('a', 'a/b')),
    3,
    'a/b',
    'Path "a/b" does not start with a slash. Write it from the root of the site.',
    list(page('a', '/a/b')),
  ],
  [
    list(page('a', 'https://example.com/')),
    3,
    'https://example.com/',
    'Path "https://example.com/" does not start with a slash. Write it from the root of the site.',
  ],
  [
    list(page('home', '/', 'Static')),
    4,
    'Static',
    'Page type "Static" is not known. Use static, index or dynamic.',
    HOME,
  ],
  [list(page('a', '/', 'post')), 4, 'post', 'Page type "post" is not known. Use static, index or dynamic.'],
  [
    list(page('a', '/a'), page('a', '/a')),
    6,
    'a',
    'Slug "a" is already used on line 2. Give each page its own slug.',
  ],
  [
    list(page('a', '/a'), page('b', '/a/')),
    7,
    '/a/',
    'Path "/a/" already belongs to page "a" on line 3. Give each page its own path.',
  ],
  [`${HOME}    title: B\n`, 6, 'title', 'Key "title" is already on line 5. Remove or rename one of the two.'],
  [
    `${HOME}excluded: /404\n`,
    6,
    'excluded',
    'This is not a list of path globs. Write each excluded glob as text after a dash.',
  ],
  [
    `${HOME}excluded: [{ path: /a }]\n`,
    6,
    '{ path: /a }',
    'This is not a list of path globs. Write each excluded glob as text after a dash.',
  ],
])('reports %j', (text, ...expected) => {
  expect(lint(text).map(brief)).toEqual([expected]);
});

test('checks only the site’s file, and asks to rename pages.yml', () => {
  const files = { 'pages.yaml': '', '.dcs/content.yaml': '', '.dcs/pages.yml': HOME, 'routes.yaml': '' };
  const found = (settings) =>
    lintSite(files, { rules, settings }).map(({ file, messageId }) => [file, messageId]);
  expect(found()).toEqual([['.dcs/pages.yml', 'wrongExtension']]);
  expect(found({ pagesFile: 'routes.yaml' })).toEqual([['routes.yaml', 'empty']]);
});
