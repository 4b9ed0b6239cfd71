import { describe, expect, it } from 'vitest';
import { driftOf, findingsOf, keysByPath, mark, registered, slugsByPath, vue } from './pages.js';

const config = (options = '') => ({ 'nuxt.config.ts': `export default defineNuxtConfig({ ${options} });` });
const meta = (fields) => `definePageMeta({ ${fields} });`;
const LAYOUTS = {
  'layouts/default.vue': vue('usual', '<slot />'),
  'layouts/WideFrame.vue': vue('wide', '<slot />'),
};

describe('pages and layouts', () => {
  it('chooses the layout that each page or its parent names', () => {
    const files = {
      ...config(),
      ...LAYOUTS,
      'pages/index.vue': vue('home'),
      'pages/bare.vue': vue('bare', '', meta('layout: false')),
      'pages/own.vue': vue(
        'own',
        `<NuxtLayout name="wide-frame">${mark('inner')}</NuxtLayout>`,
        meta('layout: false'),
      ),
      'pages/shop.vue': vue('shop', '<NuxtPage />', meta(`layout: 'wide-frame'`)),
      'pages/shop/index.vue': vue('list'),
      'pages/shop/[id].vue': vue('item'),
      'pages/(info)/terms.client.vue': vue('terms'),
      'pages/-draft.vue': vue('draft'),
    };
    expect(keysByPath(files)).toEqual({
      '/': 'usual home',
      '/bare': 'bare',
      '/own': 'own wide inner',
      '/shop': 'wide shop list',
      '/shop/:id': 'wide shop item',
      '/terms': 'usual terms',
    });
  });

  it.each([
    ['has no NuxtLayout', vue('app', '<NuxtPage />'), 'app home'],
    [
      'names a layout',
      vue('app', '<nuxt-layout name="wide-frame"><nuxt-page /></nuxt-layout>'),
      'app wide home',
    ],
    [
      'imports the two',
      vue(
        'app',
        '<NuxtLayout><NuxtPage /></NuxtLayout>',
        `import { NuxtLayout, NuxtPage } from '#components';`,
      ),
      'app usual home',
    ],
  ])('follows an app.vue that %s', (_, shell, keys) => {
    expect(keysByPath({ ...config(), ...LAYOUTS, 'app.vue': shell, 'pages/index.vue': vue('home') })).toEqual(
      { '/': keys },
    );
  });

  it('takes app.vue as the page where there are no pages', () => {
    const files = {
      ...config(),
      ...LAYOUTS,
      'app.vue': `<template><NuxtLayout>${mark('app')}</NuxtLayout></template>`,
    };
    expect(keysByPath(files)).toEqual({ '/': 'usual app' });
  });

  it.each([
    vue('usual', '', meta('layout: chosen')),
    vue('usual', '', `setPageLayout('wide-frame');`),
    `<script>export default { layout: 'wide-frame' };</script>${vue('usual')}`,
  ])('does not guess a layout that it cannot read', (page) => {
    const files = { ...config(), ...LAYOUTS, 'pages/index.vue': page };
    expect(keysByPath(files)).toEqual({ '/': 'usual ?' });
    expect(findingsOf(files, { rules: ['no-duplicate-key', 'no-key-outside-section'] })).toEqual([]);
  });

  it('honours srcDir and dir, for imports too', () => {
    const files = {
      ...config(`srcDir: 'client/', dir: { pages: 'views' }`),
      'client/views/index.vue': vue('home', '<Card />', `import Card from '~/parts/Card.vue';`),
      'client/parts/Card.vue': vue('card'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'home card' });
  });

  it('merges local layers, and lets the app override them', () => {
    const files = {
      ...config(),
      'layers/base/nuxt.config.ts': 'export default {};',
      'layers/base/layouts/default.vue': vue('usual', '<slot />'),
      'layers/base/components/Card.vue': vue('base-card'),
      'layers/base/pages/index.vue': vue('base-home'),
      'layers/base/pages/terms.vue': vue('terms', '<Card />'),
      'components/Card.vue': vue('card'),
      'pages/index.vue': vue('home'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'usual home', '/terms': 'usual terms card' });
  });

  it('takes a path, an alias and a redirect from definePageMeta', () => {
    const files = {
      ...config(),
      ...registered({ home: '/', story: '/our-story', b: '/second' }),
      'pages/index.vue': `<script setup>${meta(`redirect: '/start'`)}</script>`,
      'pages/start.vue': vue('start'),
      'pages/about.vue': vue('about', '', meta(`path: '/our-story'`)),
      'pages/b.vue': vue('b', '', meta(`alias: ['/second']`)),
    };
    expect(slugsByPath(files)).toEqual({ '/start': 'home', '/our-story': 'story', '/b': 'b' });
    expect(driftOf(files)).toEqual([]);
  });

  it('sees no drift where a hook adds pages', () => {
    const files = { ...registered({ home: '/', b: '/b' }), 'pages/index.vue': vue('home') };
    expect(driftOf({ ...files, ...config(`hooks: { 'pages:extend': add }`) })).toEqual([]);
    expect(driftOf({ ...files, ...config() })).toEqual(['.dcs/pages.yaml no-page-drift "b"']);
  });
});

describe('auto-imports', () => {
  it.each([
    ['components/Card.vue', 'LazyCard', ''],
    ['components/base/form/Input.vue', 'base-form-input', ''],
    ['components/base/BaseCard.vue', 'BaseCard', ''],
    ['components/site-header/index.vue', 'SiteHeader', ''],
    ['components/global/Card.client.vue', 'Card', ''],
    ['components/home/Hero.vue', 'Hero', `components: [{ path: '~/components', pathPrefix: false }]`],
    ['ui/Card.vue', 'AppCard', `components: { dirs: [{ path: '~/ui', prefix: 'App' }, '~/components'] }`],
  ])('names %s %s', (file, tag, options) => {
    const files = { ...config(options), [file]: vue('card'), 'pages/index.vue': vue('home', `<${tag} />`) };
    expect(keysByPath(files)).toEqual({ '/': 'home card' });
  });

  it('follows resolveComponent and #components', () => {
    const script = `import { Second } from '#components'; const first = resolveComponent('First');`;
    const files = {
      ...config(),
      'components/First.vue': vue('first'),
      'components/Second.vue': vue('second'),
      'pages/index.vue': vue('home', '<component :is="first" /><Second />', script),
    };
    expect(keysByPath(files)).toEqual({ '/': 'home first second' });
  });

  it('reads composables, utilities and configured folders', () => {
    const inner = '<p v-for="key in [useKey(), ID, SHARED, deep()]" :data-text-key="key">Text</p>';
    const files = {
      ...config(`imports: { dirs: ['data/**'] }`),
      'app/composables/use-key.ts': `export default () => 'one';`,
      'app/utils/ids.ts': `export const ID = 'two';`,
      'shared/utils/ids.ts': `export const SHARED = 'three';`,
      'app/data/a/b.ts': `export const deep = () => 'four';`,
      'app/pages/index.vue': vue('home', inner),
    };
    expect(keysByPath(files)).toEqual({ '/': 'home one two three four' });
  });
});
