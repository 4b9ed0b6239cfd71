/** Writes a random site as Vue or React source, and renders that same source with the real framework. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { PAGES } from './random-site.js';

const require = createRequire(import.meta.url);

function imports(count, extension) {
  const components = Array.from(
    { length: count },
    (_, index) => `import C${index} from './C${index}${extension}';`,
  );
  return ["import { state } from 'state';", ...components].join('\n');
}

function listOf(items) {
  return `[${items.map((item) => `'${item}'`).join(', ')}]`;
}

/** `state` is a package, so the linter knows nothing of it. */
function load(files, entry, state, compile) {
  const modules = new Map();
  const requireFrom = (specifier) => {
    if (specifier === 'state') return { state };
    if (!specifier.startsWith('.')) return require(specifier);
    const name = Object.keys(files).find((file) => path.parse(file).name === path.parse(specifier).name);
    if (!modules.has(name)) {
      const { code } = transformSync(compile(files[name], name), {
        loader: 'jsx',
        jsx: 'automatic',
        format: 'cjs',
      });
      const module = { exports: {} };
      new Function('module', 'exports', 'require', code)(module, module.exports, requireFrom);
      modules.set(name, module.exports);
    }
    return modules.get(name);
  };
  return entry.map((name) => requireFrom(name).default);
}

function vueMarkup(nodes) {
  const attribute = (name, value) => (value === null ? '' : ` :${name}="${value}"`);
  const write = {
    marker: ({ key }) => `<p :data-text-key="${key}">text</p>`,
    section: ({ id, children }) =>
      `<div :data-section="${id}" data-section-label="L">${vueMarkup(children)}</div>`,
    branch: ({ arms, otherwise }) =>
      arms
        .map(
          ({ test, children }, index) =>
            `<template ${index ? 'v-else-if' : 'v-if'}="${test}">${vueMarkup(children)}</template>`,
        )
        .join('') + (otherwise.length > 0 ? `<template v-else>${vueMarkup(otherwise)}</template>` : ''),
    loop: ({ items, children }) =>
      `<template v-for="(item, index) in ${listOf(items)}">${vueMarkup(children)}</template>`,
    rows: ({ children }) => `<template v-for="row in state.rows">${vueMarkup(children)}</template>`,
    slot: ({ name, value, fallback }) =>
      `<slot name="${name}" :given="${value}">${vueMarkup(fallback)}</slot>`,
    use: ({ component, prefix, on, children, extra }) =>
      `<C${component}${attribute('prefix', prefix)}${attribute('on', on)}>${vueMarkup(children)}` +
      `${extra.length > 0 ? `<template #extra="{ given }">${vueMarkup(extra)}</template>` : ''}</C${component}>`,
  };
  return nodes.map((node) => write[node.kind](node)).join('');
}

export const vue = {
  write({ components, layout, pages }) {
    const file = (count, script, template) =>
      `<script setup>\n${imports(count, '.vue')}\n${script}\n</script>\n<template>${template}</template>\n`;
    const props = "defineProps({ prefix: { type: String, default: 'f' }, on: Boolean });";
    const routes = PAGES.map(
      (page) => `{ path: '${page.path}', component: () => import('./${page.slug}.vue') }`,
    );
    return Object.fromEntries([
      ...components.map(({ early, children }, index) => [
        `src/C${index}.vue`,
        file(
          index,
          props,
          `<div>${vueMarkup(early ? [{ kind: 'branch', arms: [early], otherwise: children }] : children)}</div>`,
        ),
      ]),
      ...PAGES.map(({ slug }, index) => [
        `src/${slug}.vue`,
        file(components.length, '', `<main>${vueMarkup(pages[index])}</main>`),
      ]),
      ['src/App.vue', file(components.length, '', `${vueMarkup(layout)}<RouterView />`)],
      [
        'src/router.js',
        `import { createRouter, createMemoryHistory } from 'vue-router';
         export default createRouter({ history: createMemoryHistory(), routes: [${routes}] });`,
      ],
      [
        'src/main.js',
        `import { createApp } from 'vue'; import App from './App.vue'; import router from './router';
         createApp(App).use(router).mount('#app');`,
      ],
    ]);
  },
  start(files, state) {
    const { parse, compileScript } = require('vue/compiler-sfc');
    const compile = (text, name) =>
      name.endsWith('.vue')
        ? compileScript(parse(text).descriptor, { id: name, inlineTemplate: true }).content
        : text.replace(/import\(('.*?')\)/g, 'Promise.resolve(require($1).default)');
    const [App, router] = load(files, ['./App', './router'], state, compile);
    const { createSSRApp } = require('vue');
    return async (url) => {
      await router.push(url);
      return require('vue/server-renderer').renderToString(createSSRApp(App).use(router));
    };
  },
};

function reactMarkup(nodes) {
  const attribute = (name, value) => (value === null ? '' : ` ${name}={${value}}`);
  const group = (children) => `<>${reactMarkup(children)}</>`;
  const write = {
    marker: ({ key }) => `<p data-text-key={${key}}>text</p>`,
    section: ({ id, children }) =>
      `<div data-section={${id}} data-section-label="L">${reactMarkup(children)}</div>`,
    branch: ({ arms, otherwise }) =>
      arms.length === 1 && otherwise.length === 0
        ? `{(${arms[0].test}) && ${group(arms[0].children)}}`
        : `{${arms.map(({ test, children }) => `${test} ? ${group(children)} : `).join('')}${group(otherwise)}}`,
    loop: ({ items, children }) =>
      `{${listOf(items)}.map((item, index) => <Fragment key={index}>${reactMarkup(children)}</Fragment>)}`,
    rows: ({ children }) =>
      `{state.rows.map((row) => <Fragment key={row}>${reactMarkup(children)}</Fragment>)}`,
    slot: ({ name, value, fallback }) =>
      name === 'default'
        ? `{children ?? ${group(fallback)}}`
        : `{extra ? extra(${value}) : ${group(fallback)}}`,
    use: ({ component, prefix, on, children, extra }) =>
      `<C${component}${attribute('prefix', prefix)}${attribute('on', on)}` +
      `${attribute('extra', extra.length > 0 ? `(given) => ${group(extra)}` : null)}>${reactMarkup(children)}</C${component}>`,
  };
  return nodes.map((node) => write[node.kind](node)).join('');
}

export const react = {
  write({ components, layout, pages }) {
    const file = (count, props, body) =>
      `import { Fragment } from 'react';\nimport { Outlet } from 'react-router';\n${imports(count, '')}\n` +
      `export default function Component(${props}) {\n${body}\n}\n`;
    const props = "{ prefix = 'f', on, children, extra }";
    return Object.fromEntries([
      ...components.map(({ early, children }, index) => [
        `src/C${index}.jsx`,
        file(
          index,
          props,
          `${early ? `if (${early.test}) return <>${reactMarkup(early.children)}</>;\n` : ''}return <div>${reactMarkup(children)}</div>;`,
        ),
      ]),
      ...PAGES.map(({ slug }, index) => [
        `src/${slug}.jsx`,
        file(components.length, '', `return <main>${reactMarkup(pages[index])}</main>;`),
      ]),
      ['src/Layout.jsx', file(components.length, '', `return <>${reactMarkup(layout)}<Outlet /></>;`)],
      [
        'src/App.jsx',
        `import { Route, Routes } from 'react-router'; import Layout from './Layout';
         import Home from './home'; import About from './about';
         export default () => (
           <Routes><Route element={<Layout />}><Route index element={<Home />} /><Route path="about" element={<About />} /></Route></Routes>
         );`,
      ],
      [
        'src/main.jsx',
        `import { createRoot } from 'react-dom/client'; import { BrowserRouter } from 'react-router'; import App from './App';
         createRoot(document.body).render(<BrowserRouter><App /></BrowserRouter>);`,
      ],
    ]);
  },
  start(files, state) {
    const [App] = load(files, ['./App'], state, (text) => text);
    const { createElement } = require('react');
    const { StaticRouter } = require('react-router');
    return (location) =>
      require('react-dom/server').renderToStaticMarkup(
        createElement(StaticRouter, { location }, createElement(App)),
      );
  },
};
