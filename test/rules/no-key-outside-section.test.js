import { PAGES, testRule } from '../support/marked-site.js';

const outside = (key) =>
  `Text key "${key}" is outside every section on page "home", so the editor does not list it. Put it inside an element with data-section.`;
const inLayout = (markup) => `---\nimport Layout from '../Layout.astro';\n---\n<Layout>${markup}</Layout>`;

testRule('no-key-outside-section', { file: 'src/pages/index.astro', site: { '.dcs/pages.yaml': PAGES } }, [
  [
    'reports a key beside a section',
    '<div data-section="hero"><p data-text-key="a.one">A</p></div><p data-text-key="«a.two»">B</p>',
    outside('a.two'),
  ],
  [
    'reports a loop once',
    `{['a.one', 'a.two'].map((key) => <p data-text-key={«key»}>A</p>)}`,
    outside('a.one'),
  ],
  ['accepts a key on the section itself', '<p data-section="hero" data-text-key="a.one">A</p>'],
  [
    'follows children into the section of a layout',
    {
      'src/Layout.astro': '<div data-section="main"><slot /></div><p data-text-key="«a.two»">B</p>',
      'src/pages/index.astro': inLayout('<p data-text-key="a.one">A</p>'),
    },
    outside('a.two'),
  ],
  ['accepts a key inside a component that is not known', inLayout('<p data-text-key="a.one">A</p>')],
  [
    'accepts a key inside attributes that are not known',
    `<div {...sectionOf('hero')}><p data-text-key="a.one">A</p></div>`,
  ],
  ['accepts a key that may be absent', '<p data-text-key={Astro.locals.key}>A</p>'],
  ['accepts a file on no page', { 'src/Card.astro': '<p data-text-key="a.one">A</p>' }],
]);
