import fc from 'fast-check';
import { CORE_SCHEMA, load, mergeTag, realMapTag, YAML11_SCHEMA } from 'js-yaml';
import { expect, test } from 'vitest';
import { addEntries, ContentEditError, renameEntry } from '../../eslint-plugin/content/edit.ts';
import { readContent } from '../../eslint-plugin/content/read-content.ts';
import { readPages } from '../../eslint-plugin/content/read-pages.ts';
import { applyEdits } from '../../eslint-plugin/text/range.ts';

const RUNS = { seed: 1, numRuns: 1000 };
const SCHEMAS = [CORE_SCHEMA.withTags(mergeTag, realMapTag), YAML11_SCHEMA.withTags(realMapTag)];

const CONTENT = `---
# Site text
version: 1
shared: &shared
  cta.label: 'Go'
global:
  nav.home: Home # first
  logo: { src: /a.png, alt: "Logo" }
  bare:
  tags: [
    a
   ]
pages:
  home:
    <<: *shared
    ? hero.title
    : Two
      lines
    reviews:
      - author: Ann
      -
    hero.text: >-
      Folded

  about:
    story: |+
      Kept

    # More to come
`;
const LAYOUTS = [
  '',
  '# note',
  'version: 1\n',
  'global:\npages:\n    home:',
  CONTENT,
  CONTENT.replaceAll('\n', '\r\n'),
  '{ global: {}, pages: { home: { a: b, }, about } }',
  JSON.stringify({ pages: { home: { 'hero.title': 'a' } } }, null, 2),
];
const PAGES =
  'version: 3\npages:\n  - slug: home\n    path: /\n    type: static\n  - { slug: a, path: a }\nexcluded:\n  - /_*\n';

const SYNTAX = [
  ...'\n\r\t :#-?,[]{}"\'|>&*!\\.',
  ': ',
  '- ',
  '\n  ',
  '---',
  '<<',
  '*shared',
  'hero.',
  'no',
  '1',
  'a',
];
const syntax = fc.string({ unit: fc.constantFrom(...SYNTAX), maxLength: 5 });
const anyText = fc.oneof(
  syntax,
  fc.string({ unit: 'binary' }),
  fc.string(),
  fc.constantFrom('__proto__', '\ud800', '1_000', '='),
);
const additions = fc.uniqueArray(
  fc.record({
    page: fc.oneof(fc.constantFrom(undefined, 'home', 'about'), anyText),
    key: anyText,
    text: anyText,
  }),
  { minLength: 1, maxLength: 5, selector: ({ page, key }) => JSON.stringify([page, key]) },
);
const splices = fc.array(fc.tuple(fc.nat(999), fc.oneof(fc.nat(3), fc.nat(400)), syntax), {
  minLength: 1,
  maxLength: 3,
});
const garbled = fc
  .tuple(fc.constantFrom(...LAYOUTS, CONTENT.replace('   ]', '  ]'), PAGES), splices)
  .map(([layout, cuts]) =>
    cuts.reduce((text, [position, length, junk]) => {
      const start = position % (text.length + 1);
      return text.slice(0, start) + junk + text.slice(start + length);
    }, layout),
  );

test('any key and text reads back equal under YAML 1.2 and 1.1, and all other bytes are kept', () => {
  const property = fc.property(fc.constantFrom(...LAYOUTS), additions, (before, added) => {
    const edits = addEntries(before, added);
    expect(edits.filter(({ start, end }) => start !== end)).toEqual([]);
    for (const schema of SCHEMAS) {
      const root = load(applyEdits(before, edits), { schema });
      for (const { page, key, text } of added) {
        expect((page === undefined ? root.get('global') : root.get('pages').get(page)).get(key)).toBe(text);
      }
    }
  });
  fc.assert(property, RUNS);
});

test('an entry can take any name', () => {
  const entry = readContent(CONTENT).global.entries.get('nav.home');
  const property = fc.property(anyText, (key) => {
    const renamed = applyEdits(CONTENT, renameEntry(CONTENT, entry, key));
    expect(readContent(renamed).global.entries.get(key).text).toBe('Home');
  });
  fc.assert(property, RUNS);
});

test('no cut or garbled file makes a reader throw, or gives a place outside the text', () => {
  const property = fc.property(garbled, (text) => {
    for (const { problems, unreadable } of [readContent(text), readPages(text)]) {
      if (unreadable) expect(problems).toHaveLength(1);
      expect(
        problems.filter(({ range: { start, end } }) => start < 0 || end < start || end > text.length),
      ).toEqual([]);
    }
  });
  fc.assert(property, RUNS);
});

test('a repair never makes a readable file unreadable', () => {
  const property = fc.property(garbled, fc.constantFrom(readContent, readPages), (text, read) => {
    const { problems, unreadable } = read(text);
    for (const { repair } of unreadable ? [] : problems.filter((problem) => problem.repair)) {
      expect(read(applyEdits(text, [repair.edit])).unreadable).toBeUndefined();
    }
  });
  fc.assert(property, RUNS);
});

test('adding to a garbled file works or is refused', () => {
  const property = fc.property(garbled, additions, (text, added) => {
    try {
      addEntries(text, added);
    } catch (error) {
      expect(error).toBeInstanceOf(ContentEditError);
    }
  });
  fc.assert(property, RUNS);
});
