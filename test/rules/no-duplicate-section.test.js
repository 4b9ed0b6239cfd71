import { PAGES, testRule } from '../support/marked-site.js';

const alsoAt = (place, page = 'one page') =>
  `Section "hero" can show twice on ${page}: here and at ${place}. Give each section its own id.`;
const PART = 'const Part = ({ id }) => <div data-section={id} />;\n';

testRule('no-duplicate-section', { site: { '.dcs/pages.yaml': PAGES } }, [
  [
    'accepts nested sections, and an id that is also a key',
    '<div data-section="hero"><p data-section="title" data-text-key="title">A</p></div>;',
  ],
  [
    'accepts arms that exclude each other',
    'open ? <div data-section="hero" /> : <div data-section="hero" />;',
  ],
  [
    'accepts one id on two routes',
    {
      'src/pages/index.astro': '<div data-section="hero" />',
      'src/pages/about.astro': '<div data-section="hero" />',
    },
  ],
  [
    'accepts an id that varies in a loop',
    'export default () => rows.map((row) => <div data-section={`plan-${row.id}`} />);',
  ],
  [
    'reports each place on a page',
    {
      'src/pages/index.astro': `<div data-section="«hero»">
<div data-section="«hero»" /></div>`,
    },
    alsoAt('src/pages/index.astro:2:20', 'page "home"'),
    alsoAt('src/pages/index.astro:1:20', 'page "home"'),
  ],
  [
    'reports the callers of a wrapper',
    `${PART}<>\n<Part id="«hero»" />\n<Part id="«hero»" /><Part id="more" /></>;`,
    alsoAt('src/Page.jsx:4:11'),
    alsoAt('src/Page.jsx:3:11'),
  ],
  [
    'reports a fixed id in a loop',
    'export default () => rows.map(() => <div data-section="«hero»" />);',
    'Section "hero" can show twice on one page, because a loop repeats it. Build the id from the item or its index.',
  ],
  [
    'names the two uses of a component',
    `const Hero = () => <div data-section="«hero»" />;
<><Hero /><Hero /></>;`,
    'Section "hero" can show twice on one page, through the components at src/Page.jsx:2:4 and src/Page.jsx:2:12. Pass the id in as a prop.',
  ],
  [
    'accepts a component that a layout shows on its own page only',
    {
      'docs/.vitepress/theme/index.js': `import Layout from './Layout.vue';
export default { Layout };`,
      'docs/.vitepress/theme/Layout.vue': `<script setup>
import { useData } from 'vitepress';
const { frontmatter } = useData();
</script>
<template><div v-if="frontmatter.layout === 'home'" data-section="hero" /><Content /></template>`,
      'docs/index.md': '---\nlayout: home\n---\n',
      'docs/about.md': '<div data-section="hero"></div>',
    },
  ],
]);
