import { describe, expect, test } from 'vitest';
import { MAX_CHARACTERS, MAX_DEPTH, MAX_SEPARATORS } from '../../eslint-plugin/content/limits.ts';
import { readContent } from '../../eslint-plugin/content/read-content.ts';

const texts = ({ entries }) => [...entries.values()].map(({ key, text }) => [key, text]);
const slice = (text, { start, end }) => text.slice(start, end);

describe('entries', () => {
  const clean = 'global:\n  nav.home: Home\npages:\n  home:\n    hero.title: Hello\n';

  test.each([
    ['as it is', clean],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte-order mark', `\uFEFF${clean}`],
    ['document markers', `%YAML 1.2\n---\n${clean}...\n`],
    ['comments', `# 🎉\n${clean.replaceAll('\n', ' # note\n\n')}`],
    ['wide indentation', clean.replaceAll('  ', '     ')],
    ['quotes', `"global":\n  'nav.home': "Home"\npages:\n  "home":\n    "hero.title": 'Hello'`],
    ['JSON', '{"global":{"nav.home":"Home"},\n"pages":{"home":{"hero.title":"Hello"}}}'],
    ['explicit keys', 'global:\n  ? nav.home\n  : Home\npages: {home: {? hero.title : Hello}}'],
  ])('reads a file with %s', (_, text) => {
    const { global, pages, problems, unreadable } = readContent(text);
    expect([unreadable, problems]).toEqual([undefined, []]);
    expect(texts(global)).toEqual([['nav.home', 'Home']]);
    const entry = pages.get('home').entries.get('hero.title');
    expect(entry).toMatchObject({ key: 'hero.title', page: 'home', text: 'Hello' });
    expect(slice(text, entry.keyRange)).toBe('hero.title');
    expect(slice(text, pages.get('home').range)).toBe('home');
  });

  test.each([
    ['1.50', '1.50'],
    ['2026-01-06', '2026-01-06'],
    ['null', 'null'],
    ['', ''],
    ['"a\\tb"', 'a\tb'],
    ["'it''s'", "it's"],
    ['one\n    two', 'one two'],
    ['|\n    one\n    # two', 'one\n# two\n'],
    ['>-\n    one\n    two', 'one two'],
    ['|', ''],
    ['[a, [b, {c: d}], e: f, ]', undefined],
    ['[{a: b}: c]', undefined],
    ['{ src: "}", # }\n    alt: }', undefined],
    ['{}', undefined],
    ['[\n    {\n      a: b\n    }, # c\n  ]', undefined],
  ])('gives the text and range of the value %j', (written, expected) => {
    const text = `global:\n  key: ${written}\n\n  # note\n  next: x\n`;
    const entry = readContent(text).global.entries.get('key');
    expect([entry.text, slice(text, entry.valueRange)]).toEqual([expected, written]);
  });

  test('treats numbers and the names of Object members as ordinary keys', () => {
    const content = readContent(
      'pages:\n  404:\n    1: a\n  __proto__:\n    constructor: b\n    __proto__: c\n',
    );
    expect(content.problems).toEqual([]);
    expect(texts(content.pages.get('404'))).toEqual([['1', 'a']]);
    expect(texts(content.pages.get('__proto__'))).toEqual([
      ['constructor', 'b'],
      ['__proto__', 'c'],
    ]);
  });

  test('follows aliases, and lets own keys and earlier merges win', () => {
    const text = `one: &one { a: 1, b: 1 }
two: &two { b: 2, c: &word hi }
pages:
  home:
    a: own
    <<: [*one, *two]
    d: *word
  copy: *two
`;
    const { pages, problems } = readContent(text);
    expect(problems).toEqual([]);
    expect(Object.fromEntries(texts(pages.get('home')))).toEqual({ a: 'own', b: '1', c: 'hi', d: 'hi' });
    expect(pages.get('copy').entries.get('b')).toMatchObject({
      page: 'copy',
      keyRange: { start: text.indexOf('b: 2') },
    });
  });

  test('lists the paths that exist only inside maps and lists', () => {
    const { global } = readContent('global:\n  a: { b: { c: x }, d: x }\n  a.d: x\n  list: [{ e: x }]\n');
    expect([...global.nested.keys()]).toEqual(['a.b', 'a.b.c', 'list.0', 'list.0.e']);
  });

  test('keeps the keys of a repeated page, and the last text of a repeated key', () => {
    const content = readContent('pages:\n  home:\n    a: 1\n    a: 2\n  home:\n    b: 3\n');
    expect(content.unreadable).toBeUndefined();
    expect(texts(content.pages.get('home'))).toEqual([
      ['a', '2'],
      ['b', '3'],
    ]);
  });

  test('reads 100,000 keys', () => {
    const keys = Array.from(
      { length: 100_000 },
      (_, index) => `    part${index}.title: Some text, and more\n`,
    );
    const { pages, problems } = readContent(`pages:\n  home:\n${keys.join('')}`);
    expect([pages.get('home').entries.size, problems]).toEqual([100_000, []]);
  });
});

describe('unreadable', () => {
  const nest = (depth, inner) => '['.repeat(depth) + inner + ']'.repeat(depth);
  const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join('');

  test.each([
    ['is empty', ''],
    ['is empty', '---\n# nothing\n'],
    ['is indented with a tab on line 2', 'global:\n\ta: b\n'],
    ['has a merge-conflict marker on line 2', 'global:\n<<<<<<< HEAD\n  a: b\n'],
    ['holds several YAML documents, divided on line 3', '---\nglobal:\n---\npages:\n'],
    ['starts with a list on line 1, not with a map', '- a\n'],
    ['has text under global on line 1, not a map', 'global: a\n'],
    ['has a list under pages on line 2, not a map', 'global:\npages:\n  - home\n'],
    ['has neither global nor pages at its top level', 'hero.title: a\n'],
    ['has an alias inside its own anchor on line 2', 'global: &a\n  <<: *a\n'],
    ['has more than 16,000,000 characters', '#'.repeat(MAX_CHARACTERS + 1)],
    ['has more than 400,000 colons, commas and other separators', `global: [${'a,'.repeat(MAX_SEPARATORS)}]`],
    ['is nested more than 100 levels deep on line 1', `global: ${nest(100_000, '')}`],
    ['is nested more than 100 levels deep on line 2', `a: &a ${nest(60, '')}\nglobal: ${nest(60, '*a')}`],
    ['passes the limit of 4,000,000 characters repeated by aliases on line 19', `a0: &a0 x\n${laughs}`],
  ])('says that the file %s', (cause, text) => {
    const { unreadable, problems, global, pages } = readContent(text);
    expect([unreadable, problems.length, global.entries.size, pages.size]).toEqual([cause, 1, 0, 0]);
  });

  test('allows nesting up to the limit', () => {
    expect(readContent(`global:\nother: ${nest(MAX_DEPTH - 1, 'a')}`).unreadable).toBeUndefined();
  });
});
