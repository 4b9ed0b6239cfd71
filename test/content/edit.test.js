import { describe, expect, test } from 'vitest';
import { addEntries, ContentEditError, renameEntry } from '../../eslint-plugin/content/edit.ts';
import { lookup } from '../../eslint-plugin/content/lookup.ts';
import { readContent } from '../../eslint-plugin/content/read-content.ts';
import { applyEdits } from '../../eslint-plugin/text/range.ts';

const onPage = (page, key = 'k', text = 'V') => ({ page, key, text });
const add = (text, additions, options) => applyEdits(text, addEntries(text, additions, options));

describe('addEntries', () => {
  test.each([
    ['an empty file', '', 'pages:\n  home:\n    k: V\n'],
    ['a file of comments', '---\n# note', '---\n# note\npages:\n  home:\n    k: V'],
    ['an empty root', '{}\n', 'pages:\n  home:\n    k: V\n'],
    ['a file with no scopes', 'version: 1\n...\n', 'version: 1\npages:\n  home:\n    k: V\n...\n'],
    ['bare pages', 'pages: # note\nother: 1\n', 'pages: # note\n  home:\n    k: V\nother: 1\n'],
    ['a page that is {}', 'pages:\n  home: {} # note\n', 'pages:\n  home: # note\n    k: V\n'],
    ['a page that is null', 'pages:\n  home: ~\n', 'pages:\n  home:\n    k: V\n'],
    [
      'CRLF and four spaces',
      'pages:\r\n    a:\r\n        b: c',
      'pages:\r\n    a:\r\n        b: c\r\n    home:\r\n        k: V',
    ],
    [
      'pages with blank lines between',
      'pages:\n  a:\n\n  b:\n    # soon\n# end\n',
      'pages:\n  a:\n\n  b:\n    # soon\n\n  home:\n    k: V\n# end\n',
    ],
    [
      'a block text',
      'pages:\n  home:\n    a: |\n      b\n      # c\n\n  z:\n',
      'pages:\n  home:\n    a: |\n      b\n      # c\n    k: V\n\n  z:\n',
    ],
    [
      'a block that keeps blank lines',
      'pages:\n  home:\n    a: |+\n      b\n\n  z:\n',
      'pages:\n  home:\n    a: |+\n      b\n\n    k: V\n  z:\n',
    ],
    [
      'a list',
      'pages:\n  home:\n    a:\n    - b\n    -\n',
      'pages:\n  home:\n    a:\n    - b\n    -\n    k: V\n',
    ],
    ['a flow map', 'pages: { home: { a: b } }', 'pages: { home: { a: b, k: V } }'],
    ['a bare key in a flow map', 'pages: { home }', 'pages: { home: { k: V } }'],
    [
      'a flow map over several lines',
      'pages:\n  home: {\n    a: b, # note\n  }\n',
      'pages:\n  home: {\n    a: b, # note\n    k: V,\n  }\n',
    ],
    [
      'JSON',
      '{\n  "pages": {\n    "a": {}\n  }\n}',
      '{\n  "pages": {\n    "a": {},\n    "home": { "k": "V" }\n  }\n}',
    ],
    ['an unused anchor', 'pages:\n  home: &h\n    a: b\n', 'pages:\n  home: &h\n    a: b\n    k: V\n'],
    [
      'an alias, where merges are in use',
      'pages:\n  a: &a { b: c }\n  d: { <<: *a }\n  home: *a\n',
      'pages:\n  a: &a { b: c }\n  d: { <<: *a }\n  home:\n    <<: *a\n    k: V\n',
    ],
  ])('adds to %s', (_, before, after) => {
    expect(add(before, [onPage('home')])).toBe(after);
    expect(addEntries(after, [onPage('home', 'k', 'Other')])).toEqual([]);
  });

  test('puts each key after its nearest siblings, and global above pages', () => {
    const before =
      'version: 1\npages:\n  home:\n    hero.cta.main: a\n    hero.title: b\n    team.title: c\n';
    const keys = ['new.one', 'team.lead', 'hero.text', 'hero.cta.other', 'new.one'];
    const additions = [
      onPage('about'),
      ...keys.map((key) => onPage('home', key)),
      onPage(undefined),
      onPage('global', 'g'),
    ];
    expect(add(before, additions)).toBe(`version: 1
global:
  k: V
  g: V
pages:
  home:
    hero.cta.main: a
    hero.cta.other: V
    hero.title: b
    hero.text: V
    team.title: c
    team.lead: V
    new.one: V
  about:
    k: V
`);
  });

  test.each([
    ["It's here, now!", "It's here, now!"],
    ['© 2026', '© 2026'],
    ['No', '"No"'],
    ['12:30', '"12:30"'],
    ['2026-01-06', '"2026-01-06"'],
    ['<<', '"<<"'],
    ['Note: #1', '"Note: #1"'],
    ['', '""'],
    ['a\nb\u2028\u0085', '"a\\nb\\u2028\\u0085"'],
  ])('writes %j as %s', (text, written) => {
    expect(add('global:\n', [onPage(undefined, text, text)])).toBe(`global:\n  ${written}: ${written}\n`);
  });

  test('marks a key that is too long to stand before a colon', () => {
    const key = 'k'.repeat(1025);
    expect(add('global:\n', [onPage(undefined, key)])).toBe(`global:\n  ? ${key}\n  : V\n`);
  });

  test('escapes what the code page cannot hold', () => {
    const canEncode = (character) => character <= '\xff';
    expect(add('global:\n', [onPage(undefined, 'k', 'é ł 🎉')], { canEncode })).toBe(
      'global:\n  k: "é \\u0142 \\U0001f389"\n',
    );
  });

  test.each([
    ['pages:\n\thome:\n', 'Cannot edit the content file: it is indented with a tab on line 2.'],
    [
      'pages:\n  home: [a]\n',
      'Cannot add to "home" on line 2 of the content file: it holds a list, not a map.',
    ],
    [
      'pages:\n  home: &h { a: b }\n  z: { <<: *h }\n',
      'Cannot add to "home" on line 2 of the content file: an alias repeats it, so another place would change too.',
    ],
    [
      'pages:\n  z: &z { a: b }\n  home: *z\n',
      'Cannot add to "home" on line 3 of the content file: it is an alias, so another place would change too.',
    ],
    [
      'all: &all { home: { a: b } }\npages: { <<: *all }\n',
      'Cannot add to "home" on line 1 of the content file: a merge key brings it in, so another place would change too.',
    ],
  ])('refuses %j', (text, message) => {
    expect(() => add(text, [onPage('home')])).toThrow(new ContentEditError(message));
  });
});

describe('renameEntry', () => {
  const rename = (text, newKey) =>
    applyEdits(text, renameEntry(text, lookup(readContent(text), 'home', 'old'), newKey));

  test.each([
    ['global:\n  old: a # note\n', 'new.key', 'global:\n  new.key: a # note\n'],
    ["pages: { home: { 'old': [a] } }", "it's", "pages: { home: { 'it''s': [a] } }"],
    ['global: { old: a }', '1.10', 'global: { "1.10": a }'],
    ['global: { old: a }', 'old', 'global: { old: a }'],
  ])('in %j, to %s', (before, newKey, after) => {
    expect(rename(before, newKey)).toBe(after);
  });

  test.each([
    ['pages: { home: { old: a, new: b } }', '"new" is already in page "home"'],
    [
      'pages: { home: &h { old: a }, z: *h }',
      'it is repeated, or shared through an anchor, so other keys would change too',
    ],
  ])('refuses %j', (text, reason) => {
    expect(() => rename(text, 'new')).toThrow(new ContentEditError(`Cannot rename "old": ${reason}.`));
  });

  test('refuses an entry of another text', () => {
    const entry = lookup(readContent('global: { old: a }'), 'home', 'old');
    expect(() => renameEntry('global:\n  other: a\n', entry, 'new')).toThrow('has changed since it was read');
  });
});
