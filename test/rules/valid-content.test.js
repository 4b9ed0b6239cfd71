import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { lintFile, lintSite, makeSite } from '../support/site.js';

const rules = ['valid-content'];
const lint = (text) => lintSite({ '.dcs/content.yaml': text }, { rules });
const brief = ({ line, at, message, suggestions }) => [
  line,
  at,
  message,
  ...suggestions.map(({ output }) => output),
];

test.each([
  ['empty scopes', 'global:\npages:\n  home:\n  about: {}\n  team: ~\n'],
  ['other root fields', 'version: 1\ntheme: [a]\npages: {}\n'],
  ['a key that starts another', 'global:\n  stats.members: 5\n  stats.members.label: Members\n'],
  ['one key in several scopes', 'global: { title: a }\npages: { home: { title: b }, about: { Title: c } }'],
  ['values of any type', 'global:\n  a: 1.10\n  b: 2026-01-06\n  c:\n  404: [x]\n'],
  ['an image beside flat keys', 'global:\n  logo: { src: a, title: b }\npages: { home: { logo.title: c } }'],
  ['reviews', 'global:\n  reviews:\n    - { title: a, text: b }\n  hero.title: c\n'],
  ['a map that may be one value', 'global:\n  hours: { monday: a, example.com: b }\n  hours.title: c\n'],
  ['an overridden merge', 'base: &base { a: 1 }\nglobal:\n  <<: *base\n  a: 2\n'],
  ['tabs and markers inside text', 'global:\n  a: |\n    \tb\n    =======\n    ---\n'],
])('accepts %s', (_, text) => {
  expect(lint(text)).toEqual([]);
});

test.each([
  ['', 1, '', 'This file is empty. Add text keys under global, or under a slug in pages.'],
  [
    'global:\n\ta: b\n',
    2,
    '\t',
    'This file is indented with a tab on line 2, which YAML forbids. Indent with spaces.',
    'global:\n  a: b\n',
  ],
  [
    'global:\n  a: Note: soon\n',
    2,
    'Note: soon',
    'This file has text on line 2 that YAML reads as syntax. Put the whole text in quotes.',
    'global:\n  a: "Note: soon"\n',
  ],
  [
    "global:\n  a: 'It's'\n",
    2,
    "'It's'",
    'This file has text on line 2 that YAML reads as syntax. Put the whole text in quotes.',
    'global:\n  a: "It\'s"\n',
  ],
  [
    'global:\n  a: @us\n',
    2,
    '@us',
    'This file has text on line 2 that YAML reads as syntax. Put the whole text in quotes.',
    'global:\n  a: "@us"\n',
  ],
  [
    'global:\n  a: "Hi\n\n  b: c\n',
    2,
    '"Hi',
    'This file has a quote on line 2 that is not closed. Close it, or indent the lines that continue the text.',
  ],
  [
    'global:\n  a: b\n  c:d\n  e: f\n',
    3,
    'c:d',
    'This file has no colon and space after the key on line 3. Write the line as key: value.',
  ],
  [
    'global:\n  a: b\n c: d\n',
    3,
    'c: d',
    'This file has a YAML syntax error on line 3 (bad indentation of a mapping entry). Check the indentation, quotes and brackets there.',
  ],
  [
    'global:\n<<<<<<< HEAD\n  a: b\n=======\n  a: c\n>>>>>>> main\n',
    2,
    '<<<<<<< HEAD',
    'This file has a merge-conflict marker on line 2. Finish the merge and remove the markers.',
  ],
  [
    'global:\n---\npages:\n',
    2,
    '---',
    'This file holds several YAML documents, divided on line 2. Remove the divider and join them into one.',
  ],
  [
    'global:\n  a: *new*\n',
    2,
    '*new*',
    'This file has an alias with no anchor on line 2. Define the anchor above it or, if it is text, put it in quotes.',
  ],
  [
    'global: &a [*a]\n',
    1,
    '*a',
    'This file has an alias inside its own anchor on line 1, so it never ends. Remove the alias.',
  ],
  [
    'global:\n  <<: base\n',
    2,
    '<<: base',
    'This file merges something other than a map on line 2. Give << a map, an alias of one, or a list of those.',
  ],
  [
    'hello\n',
    1,
    'hello',
    'This file starts with text on line 1, not with a map. Put its keys under global and pages.',
  ],
  [
    'a.b: c\n',
    1,
    'a.b: c',
    'This file has neither global nor pages at its top level. Put text keys under global, or under a slug in pages.',
  ],
  [
    'global: [a]\n',
    1,
    'global',
    'This file has a list under global on line 1, not a map. Write one key: text on each line below it.',
  ],
  [
    'pages: [a]\n',
    1,
    'pages',
    'This file has a list under pages on line 1, not a map. Write each page as its slug and a colon, with its keys indented below.',
  ],
  [
    'pages:\n  home: Hi\n',
    2,
    'home',
    'Page "home" holds text, not a map. Write one key: text on each line below it.',
  ],
  [
    'pages:\n  home:\n  a.b: c\n',
    3,
    'a.b',
    'Key "a.b" stands directly under pages. Indent it under the slug of its page.',
  ],
  ['global:\n  a: 🎉\n  "a": c\n', 3, 'a', 'Key "a" is already on line 2. Remove or rename one of the two.'],
  [
    'global:\r\n  a: b\r\n  a: b\r\n',
    3,
    'a',
    'Key "a" is already on line 2. Remove or rename one of the two.',
    'global:\r\n  a: b\r\n',
  ],
  [
    'global:\n  a: {{ name }}\n',
    2,
    '{ name }',
    'YAML reads this as a list or a map in the place of a key. If it is text, put the whole value in quotes.',
  ],
  ['global:\n  "": a\n', 2, '""', 'This key is empty. Give it a name or remove it.'],
  [
    'global:\n  "a.b ": c\n',
    2,
    'a.b ',
    'Key "a.b " has a stray space, so nothing finds it as "a.b". Remove the space.',
    'global:\n  "a.b": c\n',
  ],
  [
    'global: &g\n  a. b: c\n  a.b: d\npages: { home: *g }',
    2,
    'a. b',
    'Key "a. b" has a stray space, so nothing finds it as "a.b". Remove the space.',
  ],
  [
    'global:\n  a.b: c\n  a.B: d\n',
    3,
    'a.B',
    'Key "a.B" differs only by case from "a.b" on line 2. Remove or rename one of the two.',
  ],
  [
    'global:\n  1.10: a\n',
    2,
    '1.10',
    'Key "1.10" is read by YAML as 1.1. Put it in quotes.',
    'global:\n  "1.10": a\n',
  ],
  [
    'global:\n  hero:\n    title: "A"\n    cta:\n      main: B\npages: { home: { hero.title: C } }',
    2,
    'hero',
    'Key "hero.title" is written nested under "hero", where the editor does not look. Write each key in full, with its dots.',
    'global:\n  hero.title: "A"\n  hero.cta.main: B\npages: { home: { hero.title: C } }',
  ],
  [
    'global:\n  a.title: b\n  team: # note\n    lead.title: c\n',
    3,
    'team',
    'Key "team.lead.title" is written nested under "team", where the editor does not look. Write each key in full, with its dots.',
  ],
  [
    'global:\n  a:\u00a0b\n  c: d\n',
    2,
    'a:\u00a0b',
    'This file has a no-break space after the colon on line 2. Write the line as key: value.',
  ],
  [
    '```yaml\nglobal:\n```\n',
    1,
    '```yaml',
    'This file has a Markdown code fence on line 1. Remove the lines of backticks.',
  ],
])('reports %j', (text, ...expected) => {
  expect(lint(text).map(brief)).toEqual([expected]);
});

test('reports a file past a limit once, and stops at 1,000 findings', () => {
  expect(lint(`global: ${'['.repeat(200)}`).map(({ message }) => message)).toEqual([
    'This file is nested more than 100 levels deep on line 1, so it was not checked. Make it smaller or simpler.',
  ]);
  expect(lint(`global:\n${'  a: b\n'.repeat(1100)}`)).toHaveLength(1000);
});

test('reads a file that ESLint has decoded wrongly as UTF-8', () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  expect(lint(utf16('global:\r\n  a: é\r\n'))).toEqual([]);
  expect(lint(Buffer.from('global:\n  café: a\n  cafè: b\n', 'latin1'))).toEqual([]);
  expect(lint(utf16('global:\r\n  a: b\r\n  a: b\r\n'))).toMatchObject([
    { messageId: 'repeatedKey', line: 3, column: 3, suggestions: [] },
  ]);
});

describe('which files it checks', () => {
  test('leaves other files alone', () => {
    const files = { 'content.yaml': '', '.dcs/seo.yaml': '', 'my.dcs/content.yaml': '', 'a.js': '' };
    expect(lintSite(files, { rules })).toEqual([]);
  });

  test('checks the file that the settings name', () => {
    const root = makeSite({ 'app/text/en.yaml': '' });
    const count = (contentFile) =>
      lintFile(root, 'app/text/en.yaml', { rules, settings: { contentFile } }).length;
    const settings = [
      './text/en.yaml',
      '../text/en.yaml',
      path.join(root, 'app/text/en.yaml'),
      'xt/en.yaml',
      '/text/en.yaml',
    ];
    expect(settings.map(count)).toEqual([1, 1, 1, 0, 0]);
  });

  test('asks to rename content.yml, unless content.yaml is beside it', () => {
    expect(lintSite({ '.dcs/content.yml': '\t' }, { rules }).map(brief)).toEqual([
      [1, '', 'This file is not read, because its name ends in .yml. Rename it to content.yaml.'],
    ]);
    expect(lintSite({ '.dcs/content.yml': '', '.dcs/content.yaml': 'global:' }, { rules })).toEqual([]);
  });
});
