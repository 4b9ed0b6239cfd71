import { describe, expect, it } from 'vitest';
import { driftOf, findingsOf, jsx, keysByPath, mark, registered, slugsByPath } from './pages.js';

/** The slug of each route, in a vue-router table of these paths. */
function slugsOf(paths, pages) {
  const records = paths.map((path) => `{ path: ${JSON.stringify(path)}, component: { render: () => null } }`);
  const router = `import { createRouter } from 'vue-router'; createRouter({ routes: [${records}] });`;
  const slugs = slugsByPath({ 'router.js': router, ...registered(pages) });
  return paths.map((path) => slugs[path]);
}

describe('joining routes to pages.yaml', () => {
  it.each([
    [
      'a trailing slash, case and .html',
      ['/a', '/About', '/c'],
      { a: '/a/', b: '/about', c: '/c.html' },
      ['a', 'b', 'c'],
    ],
    ['hash paths', ['/', '/a'], { contact: '/#contact', home: '/', a: '/#/a' }, ['home', 'a']],
    ['parameters by any name', ['/news/:id(\\d+)'], { story: '/news/:slug' }, ['story']],
    ['an optional parameter', ['/news/:page?'], { news: '/news' }, ['news']],
    [
      'files of a dynamic page',
      ['/news', '/news/one', '/news/two'],
      { story: '/news/:slug' },
      [undefined, 'story', 'story'],
    ],
    [
      'a fixed route beside the dynamic one',
      ['/news/:id', '/news/archive'],
      { story: '/news/:slug' },
      ['story', undefined],
    ],
    [
      'the most specific dynamic page',
      ['/news/one'],
      { any: '/:area/:slug', story: '/news/:slug' },
      ['story'],
    ],
    ['a catch-all that serves one page', ['/docs/:rest*'], { doc: '/docs/:slug' }, ['doc']],
    ['a catch-all that serves two', ['/docs/:rest*'], { docs: '/docs', doc: '/docs/:slug' }, [undefined]],
    ['a parameter that serves a fixed page', ['/shop/:id'], { bells: '/shop/bells' }, [undefined]],
    ['a base', ['/', '/a'], { home: '/shop', a: '/shop/a' }, ['home', 'a']],
    [
      'a shared first segment that is no base',
      ['/', '/shop', '/shop/a'],
      { shop: '/shop', a: '/shop/a' },
      [undefined, 'shop', 'a'],
    ],
    ['a lone page that no route serves', ['/'], { a: '/a' }, [undefined]],
  ])('handles %s', (_, paths, pages, slugs) => {
    expect(slugsOf(paths, pages)).toEqual(slugs);
  });
});

describe('settings.annolint.pages', () => {
  const files = {
    ...registered({ home: '/', team: '/team' }),
    'screens/Frame.jsx': jsx('frame'),
    'screens/Home.jsx': jsx('frame'),
    'screens/TeamPage.jsx': `export const Avatar = () => ${mark('avatar')}; export const TeamPage = () => ${mark('team')};`,
  };
  const settings = {
    pages: { home: ['screens/Frame.jsx', 'screens/Home.jsx'], team: 'screens/TeamPage.jsx' },
  };

  it('makes a page of its entry files', () => {
    expect(keysByPath(files, settings)).toEqual({ '/': 'frame frame', '/team': 'team' });
    expect(driftOf(files, settings)).toEqual([]);
    expect(findingsOf(files, { rules: ['no-duplicate-key'], settings })).toEqual([
      'screens/Frame.jsx no-duplicate-key "frame"',
      'screens/Home.jsx no-duplicate-key "frame"',
    ]);
  });

  it("takes the place of the router's page", () => {
    const routed = { ...files, 'next.config.js': '', 'pages/index.jsx': jsx('found') };
    expect(keysByPath(routed, { pages: { home: 'screens/Home.jsx' } })).toEqual({ '/': 'frame' });
  });

  it('names an entry that is not there', () => {
    expect(() => keysByPath(files, { pages: { home: 'Gone.jsx' } })).toThrow(
      'settings.annolint.pages["home"] names Gone.jsx, which is no source file',
    );
  });
});
