import { describe, expect, it } from 'vitest';
import { driftOf, keysByPath, mark, registered, slugsByPath, vue } from './pages.js';

const page = (key, frontMatter = '') => `${frontMatter && `---\n${frontMatter}\n---\n\n`}${mark(key)}\n`;

function themed(theme, more = {}) {
  return {
    '.vitepress/theme/index.ts': `import { h } from 'vue'; import DefaultTheme from 'vitepress/theme';
      import Bar from './Bar.vue'; import Own from './Own.vue'; export default ${theme};`,
    '.vitepress/theme/Bar.vue': vue('bar'),
    '.vitepress/theme/Own.vue': vue('own', '<Content />'),
    'index.md': page('a'),
    ...more,
  };
}

const withSlot = (slot) =>
  `{ extends: DefaultTheme, Layout: () => h(DefaultTheme.Layout, null, { '${slot}': () => h(Bar) }) }`;

describe('themes', () => {
  it.each([
    ['DefaultTheme', 'a'],
    ['{ ...DefaultTheme, enhanceApp() {} }', 'a'],
    ['{ extends: DefaultTheme }', 'a'],
    ['{ Layout: Own }', 'own a'],
    ['{ ...DefaultTheme, Layout: Own } satisfies Theme', 'own a'],
    ['{ extends: { Layout: Own } }', 'own a'],
    [withSlot('layout-top'), 'bar a'],
    [
      `{ ...DefaultTheme, Layout() { return h(DefaultTheme.Layout, null, { 'doc-after': () => [h(Bar)] }); } }`,
      'a bar',
    ],
    ['{ extends: otherTheme }', 'a ?'],
  ])('reads %s', (theme, keys) => {
    expect(keysByPath(themed(theme))).toEqual({ '/': keys });
  });

  it.each([
    ['home-hero-after', 'layout: home', 'bar a'],
    ['home-hero-after', '', 'a'],
    ['home-hero-image', 'layout: home', 'a'],
    ['doc-before', 'layout: page', 'a'],
    ['layout-top', 'layout: false', 'a'],
    ['nav-bar-title-after', 'navbar: false', 'a'],
    ['aside-top', 'aside: false', 'a'],
    ['not-found', '', 'a'],
  ])('decides the slot %s under the front matter "%s"', (slot, frontMatter, keys) => {
    expect(keysByPath(themed(withSlot(slot), { 'index.md': page('a', frontMatter) }))).toEqual({ '/': keys });
  });

  it('shows a global component that the front matter names as the layout', () => {
    const theme = `{ extends: DefaultTheme, enhanceApp: ({ app }) => { app.component('landing', Own); } }`;
    const files = themed(theme, { 'index.md': page('a', 'layout: landing'), 'b.md': page('b') });
    expect(keysByPath(files)).toEqual({ '/': 'own a', '/b': 'b' });
  });

  it.each([
    `frontmatter.layout === 'home'`,
    `$frontmatter.layout === 'home'`,
    `page.relativePath === 'index.md'`,
    'isHome',
  ])('decides %s in a layout', (test) => {
    const script = `import { computed } from 'vue'; import { useData } from 'vitepress';
        const { frontmatter, page } = useData(); const isHome = computed(() => frontmatter.value.layout === 'home');`;
    const files = themed('{ Layout: Own }', {
      '.vitepress/theme/Own.vue': vue(
        'own',
        `<div v-if="${test}">${mark('hero')}</div><Content v-else /><slot />`,
        script,
      ),
      'index.md': page('a', 'layout: home'),
      'b.md': page('b'),
    });
    expect(keysByPath(files)).toEqual({ '/': 'own hero', '/b': 'own b' });
  });

  it('unrolls a list in the front matter', () => {
    const text =
      '---\ncards: [one, two]\n---\n\n<p v-for="card in $frontmatter.cards" :data-text-key="card">Text</p>\n';
    expect(keysByPath(themed('DefaultTheme', { 'index.md': text }))).toEqual({ '/': 'one two' });
  });
});

describe('the config', () => {
  const DOCUMENTS = {
    'README.md': page('readme'),
    'src/index.md': page('a'),
    'src/en/guide/b.md': page('b'),
  };
  const configured = (code) => ({
    ...DOCUMENTS,
    '.vitepress/config.mts': `import { defineConfig } from 'vitepress';\n${code}`,
  });

  it.each([
    `export default defineConfig({ srcDir: 'src' });`,
    `const config = defineConfig({ srcDir: './src' }); export default withDiagrams(config);`,
    `export default async () => defineConfig({ srcDir: 'src' });`,
    `export default defineConfig({ ...shared, srcDir: 'src' });`,
  ])('finds srcDir in %s', (code) => {
    expect(keysByPath(configured(code))).toEqual({ '/': 'a', '/en/guide/b': 'b' });
  });

  it.each([
    [`srcExclude: ['en/**']`, { '/': 'a' }],
    [`rewrites: { 'en/guide/b.md': 'b.md' }`, { '/': 'a', '/b': 'b' }],
    [`rewrites: { 'en/:rest*': ':rest*' }`, { '/': 'a', '/guide/b': 'b' }],
    [`rewrites: { 'en/:area/:name.md': ':name/:area.md' }`, { '/': 'a', '/b/guide': 'b' }],
    [`rewrites: (id) => id.replace('en/', '')`, { '/': 'a', '/guide/b': 'b' }],
    ['rewrites: computeRewrites()', {}],
  ])('honours %s', (option, pages) => {
    expect(keysByPath(configured(`export default { srcDir: 'src', ${option} };`))).toEqual(pages);
  });

  it('joins paths that have the base, or .html', () => {
    const files = {
      ...configured(`export default { srcDir: 'src', base: '/docs/' };`),
      ...registered({ home: '/docs/', b: '/docs/en/guide/b.html' }),
    };
    expect(slugsByPath(files)).toEqual({ '/': 'home', '/en/guide/b': 'b' });
    expect(driftOf(files)).toEqual([]);
  });

  it('makes no page of a file that another includes', () => {
    const files = {
      '.vitepress/config.js': '',
      ...registered({ home: '/' }),
      'index.md': '<!--@include: ./parts/hero.md-->\n',
      'parts/hero.md': page('hero'),
    };
    expect(driftOf(files)).toEqual([]);
  });
});
