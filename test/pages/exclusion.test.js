import { expect, test } from 'vitest';
import { lintSite } from '../support/site.js';

const CONTENT =
  'version: 1\nglobal:\n  a.one: One\npages:\n  home:\n    b.two: Two\n  about:\n    b.two: Two\n';
const ONE = '<p data-text-key="a.one">One</p>';
const lint = (files) =>
  lintSite({ '.dcs/content.yaml': CONTENT, ...files }).map(({ file, rule, at }) => `${file} ${rule} ${at}`);

test.for([
  ['a value and its member', `export default ({ user }) => <>{!user && ${ONE}}{user?.isAdmin && ${ONE}}</>;`],
  [
    'children of which one is picked',
    `import { Children, useState } from 'react';
     const Steps = ({ children }) => { const [step] = useState(0); return Children.toArray(children)[step]; };
     export default () => <Steps>${ONE}${ONE}</Steps>;`,
  ],
  [
    'children that are shown by their index',
    `import { Children, useState } from 'react';
     const Tabs = ({ children }) => { const [open] = useState(0); return Children.map(children, (tab, index) => index === open && tab); };
     export default () => <Tabs>${ONE}${ONE}</Tabs>;`,
  ],
])('%s exclude each other', ([, page]) => {
  expect(lint({ 'Page.jsx': page })).toEqual([]);
});

test('a model is the state that its caller binds', () => {
  const files = {
    'Panel.vue': `<script setup>const isOpen = defineModel()</script><template><div v-if="isOpen">${ONE}</div></template>`,
    'Page.vue': `<script setup>import { ref } from 'vue'; import Panel from './Panel.vue'; const isOpen = ref(false)</script>
      <template><div v-if="!isOpen">${ONE}</div><Panel v-model="isOpen" /></template>`,
  };
  expect(lint(files)).toEqual([]);
});

test('a shell with no router clashes with each page that it shows, and the pages do not clash', () => {
  const marker = '<p data-text-key="b.two">Two</p>';
  const page = (slug) => `import { useTextContent } from '@duffcloudservices/cms-react';
    export default () => { useTextContent('${slug}'); return ${marker}; };`;
  const app = (more) =>
    `import Home from './Home'; import About from './About';\nexport default () => <><Home /><About />${more}</>;`;
  const pages = { 'Home.jsx': page('home'), 'About.jsx': page('about') };
  expect(lint({ ...pages, 'App.jsx': app('') })).toEqual([]);
  expect(lint({ ...pages, 'App.jsx': app(marker) })).toEqual(
    ['Home.jsx', 'About.jsx', 'App.jsx'].map((file) => `${file} no-duplicate-key b.two`),
  );
});

test("an Astro page's children show inside a JSX island", () => {
  const files = {
    'Island.jsx': 'export default ({ children }) => <div>{children}</div>;',
    'Page.astro': `---\nimport Island from './Island.jsx';\n---\n${ONE}<Island client:load>${ONE}</Island>`,
  };
  expect(lint(files)).toEqual(['Page.astro no-duplicate-key a.one', 'Page.astro no-duplicate-key a.one']);
});

test('a key is mended in the render prop that builds it, and a blank label at the caller', () => {
  const files = {
    'List.jsx': `export const List = ({ id, label = '', render }) => (
      <ul data-section={id} data-section-label={label || undefined}>{[1].map((item) => render(item))}</ul>
    );`,
    'Page.jsx':
      'import { List } from \'./List\';\nexport default () => <List id="list" render={(n) => <li data-text-key={`rows.${n}`}>x</li>} />;',
  };
  expect(lint(files)).toEqual(['Page.jsx require-section-label List', 'Page.jsx no-missing-key `rows.${n}`']);
});

test('a dynamic section may repeat a key for fetched items, and a plain one may not', () => {
  const page = (flag) =>
    `export default ({ posts }) => <div data-section="s" data-section-label="S" ${flag}>{posts.map(() => ${ONE})}</div>;`;
  expect(lint({ 'Page.jsx': page('data-dynamic') })).toEqual([]);
  expect(lint({ 'Page.jsx': page('') })).toEqual(['Page.jsx no-duplicate-key a.one']);
});

test('a default is not judged where a spread may give the prop', () => {
  const page = `import { props } from 'data';
    const Text = ({ name = 'a.one' }) => <p data-text-key={name}>x</p>;
    export default () => <><Text {...props.first} /><Text {...props.second} /></>;`;
  expect(lint({ 'Page.jsx': page })).toEqual([]);
});

test.for([
  "Astro.url.pathname.replace(/\\/$/, '') === ''",
  "Astro.url.pathname !== '/about/'",
  'Astro.url.pathname === import.meta.env.BASE_URL',
  "new URL(Astro.request.url).pathname === '/'",
])('a layout that asks %s may show a key of one page', (condition) => {
  const page = "---\nimport Layout from '../Layout.astro';\n---\n<Layout />";
  const files = {
    '.dcs/content.yaml': 'version: 1\npages:\n  home:\n    a.one: One\n  about: {}\n',
    '.dcs/pages.yaml':
      'version: 3\npages:\n  - { slug: home, path: /, type: static, title: A }\n  - { slug: about, path: /about, type: static, title: B }\n',
    'src/Layout.astro': `<main data-section="main" data-section-label="Main">{${condition} && ${ONE}}</main>`,
    'src/pages/index.astro': page,
    'src/pages/about.astro': page,
  };
  expect(lint(files)).toEqual([]);
});

test('a fault in a component outside the site is reported where the site uses it', () => {
  const files = {
    'site/.dcs/content.yaml': 'version: 1\nglobal:\n  c.three: Three\n',
    'site/Page.jsx': "import { Footer } from '../kit/Footer';\nexport default () => <Footer />;",
    'kit/Footer.jsx': `export const Footer = () => ${ONE};`,
  };
  expect(lint(files)).toEqual(['site/Page.jsx no-missing-key Footer']);
});

test('a child that is switched off does not bring the fallback', () => {
  const page = `const Box = ({ children }) => children ?? ${ONE};\nexport default ({ isOpen }) => <>${ONE}<Box>{isOpen && <hr />}</Box></>;`;
  expect(lint({ 'Page.jsx': page })).toEqual([]);
});

test("a store's state is the same through storeToRefs", () => {
  const setUp = (code) => `<script setup>
import { storeToRefs } from 'pinia';
import { useMenu } from 'stores';
import Bar from './Bar.vue';
${code}
</script>`;
  const files = {
    'Bar.vue': `${setUp('const menu = useMenu();').replace(/import Bar.*/, '')}<template><div v-if="!menu.isOpen">${ONE}</div></template>`,
    'Page.vue': `${setUp('const { isOpen } = storeToRefs(useMenu());')}<template><Bar /><div v-if="isOpen">${ONE}</div></template>`,
  };
  expect(lint(files)).toEqual([]);
});

test.for([
  [
    'options',
    `{ state: () => ({ user: null }), getters: { isIn: (s) => !!s.user, isGuest: (s) => !s.user } }`,
  ],
  [
    'a function',
    `() => { const user = ref(null); return { user, isIn: computed(() => !!user.value), isGuest: computed(() => !user.value) }; }`,
  ],
])('the getters of a store with %s follow from its state', ([, definition]) => {
  const site = (first, second) => ({
    'store.js': `import { defineStore, } from 'pinia'; import { computed, ref } from 'vue';
export const useAuth = defineStore('auth', ${definition});`,
    'Page.vue': `<script setup>import { storeToRefs } from 'pinia'; import { useAuth } from './store';
const auth = useAuth(); const { isGuest } = storeToRefs(useAuth());</script>
<template><div v-if="${first}">${ONE}</div><div v-if="${second}">${ONE}</div></template>`,
  });
  expect(lint(site('auth.isIn', 'isGuest'))).toEqual([]);
  expect(lint(site('auth.user', 'isGuest'))).toEqual([]);
  expect(lint(site('auth.isIn', 'auth.user'))).toEqual(Array(2).fill('Page.vue no-duplicate-key a.one'));
});

test('a component that also stands in a loop repeats only what can show there', () => {
  const page = (test) => `import { rows } from 'api';
    const Note = () => ${test} && ${ONE};
    const List = ({ children }) => <>{rows.length > 0 ? rows.map(() => children) : children}</>;
    export default () => <List><Note /></List>;`;
  expect(lint({ 'Page.jsx': page('rows.length === 0') })).toEqual([]);
  expect(lint({ 'Page.jsx': page('rows.length > 0') })).toEqual(['Page.jsx no-duplicate-key a.one']);
});
