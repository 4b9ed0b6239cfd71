import { expect, test } from 'vitest';
import { readPages } from '../../eslint-plugin/content/read-pages.ts';

test('reads pages with their places, and the excluded globs', () => {
  const text = `defaults: &static { type: static }
pages:
  - <<: *static
    slug: "home"
    path: /
    title: Home
  - { slug: 404, path: '/lost' }
  - slug: pathless
excluded: [/404, "/_*"]
`;
  const { pages, excluded, unreadable } = readPages(text);
  const at = ({ start, end }) => text.slice(start, end);
  expect([unreadable, excluded]).toEqual([undefined, ['/404', '/_*']]);
  expect(
    pages.map((page) => ({ ...page, slugRange: at(page.slugRange), pathRange: at(page.pathRange) })),
  ).toEqual([
    { slug: 'home', path: '/', type: 'static', title: 'Home', slugRange: 'home', pathRange: '/' },
    { slug: '404', path: '/lost', type: undefined, title: undefined, slugRange: '404', pathRange: '/lost' },
  ]);
});

test.each([
  ['is empty', '\n'],
  ['has no pages at its top level', 'version: 3\n'],
  ['starts with a list on line 1, not with a map', '- slug: home\n'],
  ['has a map under pages on line 1, not a list', 'pages:\n  home: { path: / }\n'],
])('says that the file %s', (cause, text) => {
  expect(readPages(text)).toMatchObject({ unreadable: cause, pages: [], excluded: [] });
});
