import { expect, it } from 'vitest';
import { driftOf, jsx, keysByPath, mark, registered } from './pages.js';

const astro = (markup, script = '') => `---\n${script}\n---\n${markup}\n`;

it('makes a page of each file, but for private ones, partials and endpoints', () => {
  const files = {
    'astro.config.mjs': `export default defineConfig({ srcDir: './site' });`,
    'site/pages/index.astro': mark('home'),
    'site/pages/news/[id].astro': mark('story'),
    'site/pages/docs/[...rest].astro': mark('docs'),
    'site/pages/plain.html': mark('plain'),
    'site/pages/_parts/Card.astro': mark('card'),
    'site/pages/row.astro': astro(mark('row'), 'export const partial = true;'),
    'site/pages/feed.xml.js': 'export const GET = () => null;',
  };
  expect(keysByPath(files)).toEqual({
    '/': 'home',
    '/news/:id': 'story',
    '/docs/*': 'docs',
    '/plain': 'plain',
  });
});

it('puts a Markdown page in its layout, which gets the front matter', () => {
  const files = {
    'src/pages/index.astro': mark('home'),
    'src/pages/terms.md': `---\nlayout: ../layouts/Prose.astro\nname: terms\n---\n\n${mark('body')}\n`,
    'src/layouts/Prose.astro': astro(
      '<h1 data-text-key={`${frontmatter.name}.title`}>Text</h1><slot />',
      'const { frontmatter } = Astro.props;',
    ),
  };
  expect(keysByPath(files)).toEqual({ '/': 'home', '/terms': 'terms.title body' });
});

it('follows named slots, islands and a test of the path', () => {
  const imports = `import Frame from '@/Frame.astro'; import Island from '../Island';`;
  const files = {
    'src/Frame.astro': astro(
      `{Astro.url.pathname === '/' && ${mark('banner')}}<slot /><slot name="end">${mark('usual')}</slot>`,
    ),
    'src/Island.jsx': jsx('island'),
    'src/pages/index.astro': astro(
      `<Frame><Fragment slot="end">${mark('end')}</Fragment><Island client:load /></Frame>`,
      imports,
    ),
    'src/pages/b.astro': astro('<Frame />', imports),
  };
  expect(keysByPath(files)).toEqual({ '/': 'banner island end', '/b': 'usual' });
});

it.each([
  ['an MDX page', { 'src/pages/b.mdx': '# B' }],
  ['a route with a parameter', { 'src/pages/[...slug].astro': mark('b') }],
  ['redirects', { 'astro.config.mjs': `export default { redirects: { '/b': '/' } };` }],
])('sees no drift with %s', (_, more) => {
  expect(
    driftOf({ ...registered({ home: '/', b: '/b' }), 'src/pages/index.astro': mark('a'), ...more }),
  ).toEqual([]);
});
