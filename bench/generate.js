/** Writes a site that both tools can check: its keys stand in content.yaml and in a locale file. */
import fs from 'node:fs';
import path from 'node:path';

const SECTIONS_PER_PAGE = 9;
const KEYS_PER_SECTION = 11;
const PLANTED_KEYS = 20;

const range = (length) => Array.from({ length }, (_, index) => index);

const VUE = {
  extension: '.vue',
  classAttribute: 'class',
  print: (key) => `{{ t('${key}') }}`,
  section: (slug, markup) => `<script setup>
import { computed, ref } from 'vue';
import { useTextContent } from '@duffcloudservices/cms';

const props = defineProps({ compact: Boolean });
const { t } = useTextContent({ pageSlug: '${slug}', defaults: globalThis.defaults });
const isOpen = ref(false);
const width = computed(() => (props.compact ? 'narrow' : 'wide'));
function toggle() {
  isOpen.value = !isOpen.value;
}
</script>

<template>
${markup('    <button v-if="!compact" :class="width" type="button" @click="toggle">…</button>')}
</template>
`,
  page: (imports, tags) =>
    `<script setup>\n${imports}\n</script>\n\n<template>\n  <main>\n${tags}\n  </main>\n</template>\n`,
  app: (slugs) => ({
    'src/App.vue': '<template>\n  <RouterView />\n</template>\n',
    'src/main.js': `import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';

const routes = [
${slugs.map((slug) => `  { path: '/${slug}', component: () => import('./pages/${slug}.vue') },`).join('\n')}
];
createApp(App).use(createRouter({ history: createWebHistory(), routes })).mount('#app');
`,
  }),
};

const REACT = {
  extension: '.jsx',
  classAttribute: 'className',
  print: (key) => `{t('${key}')}`,
  section: (slug, markup) => `import { useState } from 'react';
import { useTextContent } from '@duffcloudservices/cms-react';

export default function Section({ compact }) {
  const { t } = useTextContent({ pageSlug: '${slug}', defaults: globalThis.defaults });
  const [isOpen, setOpen] = useState(false);
  const width = compact ? 'narrow' : 'wide';
  return (
${markup('    {!compact && <button className={width} type="button" onClick={() => setOpen(!isOpen)}>…</button>}')}
  );
}
`,
  page: (imports, tags) =>
    `${imports}\n\nexport default function Page() {\n  return (\n  <main>\n${tags}\n  </main>\n  );\n}\n`,
  app: (slugs) => ({
    'src/main.jsx': `import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
${slugs.map((slug, index) => `import Page${index} from './pages/${slug}.jsx';`).join('\n')}

const router = createBrowserRouter([
${slugs.map((slug, index) => `  { path: '/${slug}', element: <Page${index} /> },`).join('\n')}
]);
createRoot(document.body).render(<RouterProvider router={router} />);
`,
  }),
};

export const STACKS = { vue: VUE, react: REACT };

function sectionMarkup({ classAttribute, print }, id, keys) {
  const cards = keys.map(
    (key) => `    <div ${classAttribute}="card flex flex-col gap-4 rounded-lg border p-6 shadow-sm">
      <span ${classAttribute}="icon h-10 w-10 rounded-full" aria-hidden="true"></span>
      <p ${classAttribute}="text-base leading-relaxed text-gray-700" data-text-key="${key}">${print(key)}</p>
    </div>`,
  );
  return (button) =>
    `  <section data-section="${id}" data-section-label="Part ${id}">\n${cards.join('\n')}\n${button}\n  </section>`;
}

/** Gives the planted missing keys, a component in the middle of the site, and the site's size. */
export function generateSite(root, stackName, pageCount) {
  const stack = STACKS[stackName];
  const slugs = range(pageCount).map((index) => `page${index}`);
  const files = stack.app(slugs);
  const content = ['version: 1', 'pages:'];
  const locale = {};
  const planted = [];
  const keyCount = pageCount * SECTIONS_PER_PAGE * KEYS_PER_SECTION;
  let counted = 0;

  for (const slug of slugs) {
    content.push(`  ${slug}:`);
    const names = range(SECTIONS_PER_PAGE).map((index) => `${slug.replace('p', 'P')}Part${index}`);
    names.forEach((name, index) => {
      const id = `${slug}-topic${index}`;
      const keys = range(KEYS_PER_SECTION).map((item) => `${id}.item${item}.text`);
      for (const key of keys) {
        const isPlanted = counted++ % Math.ceil(keyCount / PLANTED_KEYS) === 5;
        const item = ((locale[id] ??= {})[key.split('.')[1]] = {});
        if (isPlanted) planted.push(key);
        else content.push(`    ${key}: ${(item.text = `The text of ${key}`)}`);
      }
      files[`src/parts/${slug}/${name}${stack.extension}`] = stack.section(
        slug,
        sectionMarkup(stack, id, keys),
      );
    });
    const imports = names.map((name) => `import ${name} from '../parts/${slug}/${name}${stack.extension}';`);
    files[`src/pages/${slug}${stack.extension}`] = stack.page(
      imports.join('\n'),
      names.map((name) => `    <${name} />`).join('\n'),
    );
  }
  const size = {
    files: Object.keys(files).length,
    bytes: Object.values(files).join('').length,
    keys: keyCount,
  };
  const pages = slugs.map((slug) => `  - { slug: ${slug}, path: /${slug}, type: static, title: ${slug} }`);
  Object.assign(files, {
    '.dcs/content.yaml': `${content.join('\n')}\n`,
    '.dcs/pages.yaml': `version: 3\npages:\n${pages.join('\n')}\n`,
    'locales/en.json': JSON.stringify(locale, undefined, 2),
    'package.json': '{ "private": true, "type": "module" }\n',
  });
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return { planted, size, sample: `src/parts/page1/Page1Part4${stack.extension}` };
}
