import { PAGES, testRule } from '../support/marked-site.js';

const NO_SECTION =
  'Page "home" has no section, so the editor has nothing to show for it. Add data-section and data-section-label to its parts.';
const inLayout = `---\nimport Layout from '../Layout.astro';\n---\n<Layout>Text</Layout>`;

testRule('require-section', { file: 'src/pages/index.astro', site: { '.dcs/pages.yaml': PAGES } }, [
  [
    'reports the first line of a page',
    `«<h1>Home</h1>»
{false && <div data-section="hero" />}`,
    NO_SECTION,
  ],
  [
    'reports the component of a route',
    {
      'src/App.jsx': `import { Route, Routes } from 'react-router';
«function Home() {»
  return <h1>Home</h1>;
}
export default () => <Routes><Route path="/" element={<Home />} /></Routes>;`,
    },
    NO_SECTION,
  ],
  ['accepts a section with no keys, and under a condition', '{open && <div data-section="hero" />}'],
  [
    'accepts a section in the layout',
    { 'src/Layout.astro': '<div data-section="main"><slot /></div>', 'src/pages/index.astro': inLayout },
  ],
  ['accepts a component that is not known', inLayout],
  [
    'accepts a page that pages.yaml does not list, and a component',
    { 'src/pages/shop.astro': '<h1>Shop</h1>', 'src/Card.astro': '<h1>Card</h1>' },
  ],
]);
