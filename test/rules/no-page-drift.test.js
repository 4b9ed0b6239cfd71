import { PAGES, testRule } from '../support/marked-site.js';

const unregistered = (path) =>
  `Route "${path}" has annotations but is not in pages.yaml, so the editor does not offer it. Add it there, or list it under excluded.`;
const SECTION = '<div data-section="hero"></div>';
const entry = (slug, path, type = 'static') =>
  `  - { slug: ${slug}, path: ${path}, type: ${type}, title: A }\n`;
const site = { '.dcs/pages.yaml': PAGES, 'src/pages/index.astro': SECTION, 'src/pages/about.astro': SECTION };

testRule('no-page-drift', { site }, [
  ['accepts a site that agrees', {}],
  [
    'reports content for a page that is not listed',
    { '.dcs/content.yaml': 'pages: { home: {}, «shop»: { a.one: A } }' },
    'Page "shop" has content but is not in pages.yaml, so the editor does not offer it. Add it there, or remove its content.',
  ],
  [
    'reports a page that no route serves',
    { '.dcs/pages.yaml': PAGES + entry('shop', '«/shop»') },
    'Page "shop" is in pages.yaml, but no route serves /shop. Correct the path, or remove the page.',
  ],
  [
    'reports an annotated file route',
    { 'src/pages/shop.astro': `«${SECTION}»\n<p>A</p>` },
    unregistered('/shop'),
  ],
  [
    'joins by path, with a trailing slash or a parameter',
    {
      '.dcs/pages.yaml': PAGES + entry('start', '/guide/start/') + entry('post', '/blog/:slug', 'dynamic'),
      'src/pages/guide/start.astro': SECTION,
      'src/pages/blog/[id].astro': SECTION,
    },
  ],
  [
    'accepts routes that are plain, excluded or for errors',
    {
      '.dcs/pages.yaml': `${PAGES}excluded: [/drafts]`,
      'src/pages/notes.md': '# Notes',
      'src/pages/drafts/shop.astro': SECTION,
      'src/pages/404.astro': SECTION,
    },
  ],
  ['says nothing with no pages.yaml', { '.dcs/pages.yaml': undefined }],
  [
    'says nothing of a page whose entry is faulty',
    { '.dcs/pages.yaml': `pages:\n${entry('home', '/')}  - { path: /about }` },
  ],
]);

const router = (routes) =>
  `import { createRouter } from 'vue-router';\nimport Page from './Page.vue';\nexport default createRouter({ routes: [{ path: '/', component: Page }, ${routes}] });`;

testRule(
  'no-page-drift',
  {
    file: 'src/router.js',
    site: { '.dcs/pages.yaml': PAGES, 'src/Page.vue': `<template>${SECTION}</template>` },
  },
  [
    [
      'reports a route where it is declared',
      router(`{ path: '/about', component: Page }, { path: '«/shop»', component: Page }`),
      unregistered('/shop'),
    ],
    ['misses no route while some are not known', router('...loadRoutes()')],
    ['says nothing where no router is found', ''],
  ],
);
