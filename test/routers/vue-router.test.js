import { describe, expect, it } from 'vitest';
import { makeSite, writeFiles } from '../support/site.js';
import { driftOf, findingsOf, keysByPath, mark, pagesAt, registered, slugsByPath, vue } from './pages.js';

const MAIN = `import { createApp } from 'vue'; import App from './App.vue'; import router from './router';
createApp(App).use(router).mount('#app');`;
const IMPORTS = `import { createRouter, RouterView } from 'vue-router';
import A from './A.vue'; import B from './B.vue'; import Frame from './Frame.vue';`;

function site(routes, more = {}) {
  return {
    'src/main.js': MAIN,
    'src/router.js': `${IMPORTS}\nexport default createRouter({ routes: ${routes} });`,
    'src/App.vue': vue('app', '<router-view />'),
    'src/A.vue': vue('a'),
    'src/B.vue': vue('b'),
    'src/Frame.vue': vue('frame', '<RouterView />'),
    ...more,
  };
}

const TWO = `[{ path: '/', name: 'home', component: A }, { path: '/b', name: 'b', component: B }]`;
const TWO_PAGES = { '/': 'app a', '/b': 'app b' };

describe('tables', () => {
  it.each([
    [
      'nested, index and absolute children',
      `[{ path: '/shop', component: Frame, children: [{ path: '', component: A }, { path: 'b', component: B }, { path: '/top', component: B }] }]`,
      { '/shop': 'app frame a', '/shop/b': 'app frame b', '/top': 'app frame b' },
    ],
    [
      'a parent with no component',
      `[{ path: '/shop', children: [{ path: 'a', component: A }] }]`,
      { '/shop/a': 'app a' },
    ],
    [
      'RouterView as a parent',
      `[{ path: '/shop', component: RouterView, children: [{ path: 'a', component: A }] }]`,
      { '/shop/a': 'app a' },
    ],
    [
      'loaders',
      `[{ path: '/a', component: () => import('@/A.vue') }, { path: '/b', component: async () => (await import('./B.vue')).default },
        { path: '/c', component: () => import('./B.vue').then((m) => m.default) }]`,
      { '/a': 'app a', '/b': 'app b', '/c': 'app b' },
    ],
    [
      'a table that is mapped from data',
      "['A', 'B'].map((name) => ({ path: `/${name.toLowerCase()}`, component: () => import(`./${name}.vue`) }))",
      { '/a': 'app a', '/b': 'app b' },
    ],
    [
      'spreads and conditions',
      `[...[{ path: '/a', component: A }], ...(import.meta.env.DEV ? [{ path: '/b', component: B }] : [])]`,
      { '/a': 'app a', '/b': 'app b' },
    ],
    [
      'redirects and aliases',
      `[{ path: '/old', redirect: '/' }, { path: '/', alias: ['/home'], component: A }]`,
      { '/': 'app a' },
    ],
    [
      'a component that is not there',
      `[{ path: '/', component: () => import('./Gone.vue') }]`,
      { '/': 'app ?' },
    ],
  ])('reads %s', (_, routes, pages) => {
    expect(keysByPath(site(routes))).toEqual(pages);
  });

  it('fills named views', () => {
    const files = site(`[{ path: '/', components: { default: A, side: B } }, { path: '/a', component: A }]`, {
      'src/App.vue': vue('app', '<RouterView name="side" /><RouterView />'),
    });
    expect(keysByPath(files)).toEqual({ '/': 'app b a', '/a': 'app a' });
  });

  it("gives a page its route's props, the outlet's attributes and its own defaults", () => {
    const page = `<script setup>defineProps({ name: { default: 'usual' }, area: String });</script>
      <template><p :data-text-key="area + '.' + name">Text</p></template>`;
    const files = site(
      `[{ path: '/', component: A }, { path: '/b', component: A, props: { name: 'given' } }]`,
      {
        'src/A.vue': page,
        'src/App.vue': vue('app', '<RouterView area="shop" />'),
      },
    );
    expect(keysByPath(files)).toEqual({ '/': 'app shop.usual', '/b': 'app shop.given' });
  });

  it("reports a missing label on a page's root element", () => {
    const files = site(TWO, { 'src/A.vue': '<template><main data-section="hero" /></template>' });
    expect(findingsOf(files, { rules: ['require-section-label'] })).toEqual([
      'src/A.vue require-section-label "hero"',
    ]);
  });

  it('shows the page once in a layout that has a slot beside its outlet', () => {
    const files = site(`[{ path: '/', component: Frame, children: [{ path: '', component: A }] }]`, {
      'src/Frame.vue': vue('frame', '<slot /><RouterView />'),
    });
    expect(keysByPath(files)).toEqual({ '/': 'app frame a' });
    expect(findingsOf(files, { rules: ['no-duplicate-key'] })).toEqual([]);
  });
});

describe('starting the app', () => {
  it.each([
    [
      'a render function',
      {
        'src/main.js': `import { createApp, h } from 'vue'; import App from './App.vue'; createApp({ render: () => h(App) });`,
      },
    ],
    [
      'a factory, as for server rendering',
      {
        'src/main.js': `import { createSSRApp } from 'vue'; import App from './App.vue'; export function createApp() { return createSSRApp(App); }`,
        'src/router.js': `${IMPORTS} export function make() { return createRouter({ routes: ${TWO} }); }`,
      },
    ],
    [
      'a callback, as in Quasar',
      {
        'src/main.js': '',
        'src/router.js': `${IMPORTS} import { route } from 'quasar/wrappers'; export default route(function () { return createRouter({ routes: ${TWO} }); });`,
      },
    ],
    [
      'vite-ssg',
      {
        'src/router.js': `import A from './A.vue'; import B from './B.vue'; export const routes = ${TWO};`,
        'src/main.js': `import { ViteSSG } from 'vite-ssg'; import App from './App.vue'; import { routes } from './router'; export const createApp = ViteSSG(App, { routes });`,
      },
    ],
    [
      'Vue 2',
      {
        'src/router.js': `import Router from 'vue-router'; import A from './A.vue'; import B from './B.vue'; export default new Router({ routes: ${TWO} });`,
        'src/main.js': `import Vue from 'vue'; import App from './App.vue'; new Vue({ render: (h) => h(App) }).$mount('#app');`,
      },
    ],
    [
      'a second app for a dialog',
      {
        'src/toast.js': `import { createApp } from 'vue'; import B from './B.vue'; export const toast = () => createApp(B).mount('#toast');`,
      },
    ],
    [
      'a test that makes a router of its own',
      { 'src/A.spec.js': `${IMPORTS} createRouter({ routes: [{ path: '/test', component: A }] });` },
    ],
    [
      'a placeholder in index.html',
      { 'index.html': `<div id="app">${mark('a')}</div><script type="module" src="/src/main.js"></script>` },
    ],
  ])('follows %s', (_, more) => {
    expect(keysByPath(site(TWO, more))).toEqual(TWO_PAGES);
  });

  it('makes routes of src/pages where a build plugin does', () => {
    const files = site('[]', {
      'src/router.js': `import { createRouter } from 'vue-router'; import { routes } from 'vue-router/auto-routes'; export default createRouter({ routes });`,
      'src/pages/index.vue': vue('home'),
      'src/pages/news.vue': vue('news', '<RouterView />'),
      'src/pages/news/[id].vue': vue('story'),
    });
    expect(keysByPath(files)).toEqual({ '/': 'app home', '/news/:id': 'app news story' });
  });
});

describe('a shell that asks for the route', () => {
  const withMeta = `[{ path: '/', name: 'home', component: A, meta: { framed: true, layout: Frame } }, { path: '/b', name: 'b', component: B }]`;
  const script = `import { useRoute } from 'vue-router'; const route = useRoute();`;

  it.each([
    `route.path === '/'`,
    `$route.name === 'home'`,
    `route.meta.framed`,
    `!['b'].includes(route.name)`,
  ])('decides %s for each page', (test) => {
    const shell = vue('app', `<div v-if="${test}">${mark('only')}</div><RouterView />`, script);
    expect(keysByPath(site(withMeta, { 'src/App.vue': shell }))).toEqual({
      '/': 'app only a',
      '/b': 'app b',
    });
  });

  it('decides $route in a component with unknown props', () => {
    const files = site(TWO, {
      'src/App.vue': vue('app', '<Bar v-bind="options()" /><RouterView />', `import Bar from './Bar.vue';`),
      'src/Bar.vue': `<template><div v-if="$route.name === 'home'">${mark('only')}</div></template>`,
    });
    expect(keysByPath(files)).toEqual({ '/': 'app only a', '/b': 'app b' });
  });

  it("takes the layout from the route's meta", () => {
    const inner = `<RouterView v-slot="{ Component, route }"><component :is="route.meta.layout || 'div'">
      <Transition><component :is="Component" /></Transition></component></RouterView>`;
    const files = site(withMeta, {
      'src/App.vue': vue('app', inner),
      'src/Frame.vue': vue('frame', '<slot />'),
    });
    expect(keysByPath(files)).toEqual({ '/': 'app frame a', '/b': 'app b' });
  });

  it('does not trust meta that a guard writes', () => {
    const files = site(TWO, {
      'src/guard.js': 'export const guard = (to) => { to.meta.bare = true; };',
      'src/App.vue': vue('app', `<div v-if="!$route.meta.bare">${mark('a')}</div><RouterView />`),
    });
    expect(findingsOf(files, { rules: ['no-duplicate-key'] })).toEqual([]);
  });

  it('notices a change to a table in another file', () => {
    const table = (framed) =>
      `export default [{ path: '/', component: A, meta: { framed: ${framed} } }]; import A from './A.vue';`;
    const root = makeSite(
      site('[]', {
        'src/router.js': `${IMPORTS} import routes from './routes'; export default createRouter({ routes });`,
        'src/routes.js': table(true),
        'src/App.vue': vue('app', `<div v-if="$route.meta.framed">${mark('only')}</div><RouterView />`),
      }),
    );
    expect(pagesAt(root, 'src/routes.js')[0].keys).toEqual(['app', 'only', 'a']);
    writeFiles(root, { 'src/routes.js': table(false) });
    expect(pagesAt(root, 'src/routes.js')[0].keys).toEqual(['app', 'a']);
  });
});

describe('joining pages.yaml', () => {
  it.each([`'/start'`, `{ name: 'start' }`, `{ path: '/start' }`])('follows a redirect to %s', (target) => {
    const routes = `[{ path: '/', redirect: ${target} }, { path: '/start', name: 'start', component: A }]`;
    const files = site(routes, registered({ home: '/' }));
    expect(slugsByPath(files)).toEqual({ '/start': 'home' });
    expect(driftOf(files)).toEqual([]);
  });

  it('names a page by its alias', () => {
    const files = site(`[{ path: '/a', alias: '/first', component: A }]`, registered({ first: '/first' }));
    expect(slugsByPath(files)).toEqual({ '/a': 'first' });
  });

  it('makes no page of a second layout at the same path', () => {
    const routes = `[{ path: '/', component: Frame, children: [{ path: 'b', component: B }] }, { path: '/', component: A }]`;
    expect(keysByPath(site(routes, registered({ home: '/', b: '/b' })))).toEqual({
      '/': 'app a',
      '/b': 'app frame b',
    });
  });

  it('makes a page of a parent only if it is listed', () => {
    const routes = `[{ path: '/shop', component: Frame, children: [{ path: 'b', component: B }] }]`;
    expect(driftOf(site(routes, registered({ b: '/shop/b' })))).toEqual([]);
    expect(slugsByPath(site(routes, registered({ shop: '/shop', b: '/shop/b' })))).toEqual({
      '/shop': 'shop',
      '/shop/b': 'b',
    });
  });

  it.each([
    ['a path that is computed', `[{ path: '/', component: A }, { path: pathOf('b'), component: B }]`, {}],
    ['records that are fetched', `[{ path: '/', component: A }, ...(await load())]`, {}],
    [
      'a catch-all that looks its page up',
      `[{ path: '/', component: A }, { path: '/:slug(.*)*', component: B }]`,
      {},
    ],
    [
      'addRoute',
      `[{ path: '/', component: A }]`,
      { 'src/more.js': 'export const add = (router, one) => router.addRoute(one);' },
    ],
  ])('sees no drift with %s', (_, routes, more) => {
    expect(driftOf(site(routes, { ...more, ...registered({ home: '/', b: '/b' }) }))).toEqual([]);
  });

  it('sees drift past a route for pages that are not found', () => {
    const routes = `[{ path: '/', component: A }, { path: '/:pathMatch(.*)*', component: B }]`;
    expect(driftOf(site(routes, registered({ home: '/', b: '/b' })))).toEqual([
      '.dcs/pages.yaml no-page-drift "b"',
    ]);
  });
});

describe('global components', () => {
  const main = (code) => `import { createApp, defineAsyncComponent } from 'vue'; import App from './App.vue';
    import InfoCard from './ui/InfoCard.vue'; const app = createApp(App); ${code}`;

  it.each([
    ['a call', { 'src/main.js': main(`app.component('InfoCard', InfoCard);`) }],
    [
      'a chain, in kebab case',
      {
        'src/main.js': main(
          `app.use(x).component('other', App).component('info-card', InfoCard).mount('#app');`,
        ),
      },
    ],
    [
      'a lazy component',
      {
        'src/main.js': main(
          `app.component('InfoCard', defineAsyncComponent(() => import('./ui/InfoCard.vue')));`,
        ),
      },
    ],
    [
      'a plugin',
      {
        'src/ui/index.js': `import InfoCard from './InfoCard.vue'; export default { install(app) { app.component('InfoCard', InfoCard); } };`,
      },
    ],
    [
      'a loop over a barrel',
      {
        'src/ui/index.js': `export { default as InfoCard } from './InfoCard.vue';`,
        'src/plugin.js': `import * as all from './ui'; export const install = (app) => Object.entries(all).forEach(([name, one]) => app.component(name, one));`,
      },
    ],
    [
      'a for-of loop',
      {
        'src/main.js': main(
          `for (const [name, one] of Object.entries({ InfoCard })) app.component(name, one);`,
        ),
      },
    ],
    [
      'a for-in loop',
      {
        'src/main.js': main(
          `const all = { InfoCard }; for (const name in all) app.component(name, all[name]);`,
        ),
      },
    ],
    [
      "the component's own name",
      { 'src/main.js': main(`[InfoCard].forEach((one) => app.component(one.name, one));`) },
    ],
    [
      'a glob',
      {
        'src/plugin.js': `const all = import.meta.glob('./ui/*.vue', { eager: true });
          export default (app) => Object.entries(all).forEach(([file, one]) => app.component(file.split('/').pop().replace('.vue', ''), one.default));`,
      },
    ],
    [
      'unplugin-vue-components',
      {
        'package.json': '{ "devDependencies": { "unplugin-vue-components": "*" } }',
        'src/components/cards/InfoCard.vue': vue('card'),
      },
    ],
  ])('finds one registered by %s', (_, more) => {
    const files = site(TWO, {
      'src/ui/InfoCard.vue': vue('card'),
      'src/A.vue': vue('a', '<info-card />'),
      ...more,
    });
    expect(keysByPath(files)['/']).toBe('app a card');
  });

  it("does not take a package's component for a file of the same name", () => {
    const files = site(TWO, {
      'src/icons.js': `import * as icons from 'icon-set'; export default (app) => { for (const name in icons) app.component(name, icons[name]); };`,
      'src/Menu.vue': vue('menu'),
      'src/A.vue': vue('a', '<Menu />'),
    });
    expect(keysByPath(files)['/']).toBe('app a ?');
  });
});

it.each([`(resolve) => require(['./A.vue'], resolve)`, `function (done) { require(['./A.vue'], done); }`])(
  'loads a route by %s',
  (loader) => expect(keysByPath(site(`[{ path: '/', component: ${loader} }]`))).toEqual({ '/': 'app a' }),
);
