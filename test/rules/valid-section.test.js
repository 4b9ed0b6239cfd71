import { testRule } from '../support/marked-site.js';

const section = (id) => `<div data-section="${id}" />;`;
const unfit = (id) =>
  `Section id "${id}" cannot name the file of its screenshot. Use letters, digits and hyphens.`;
const stray = (name) =>
  `This ${name} is on an element with no data-section, so it has no effect. Add the section id, or remove it.`;
const EMPTY = 'Section id "" is empty. Name the section, as in data-section="hero".';
const PART =
  'const Part = ({ id, label }) => <div data-section={id} data-section-label={label} data-section-type="content" />;\n';

const MENDED = { 'Blog / News': 'blog-news', '../hero': 'hero', 'faq?': 'faq', 'a:b': 'a-b' };
testRule('valid-section', {}, [
  ...['hero', 'blog-posts', 'blogPosts', 'plan_2', 'v1.2', 'über', 'contact'].map((id) => [
    `accepts ${id}`,
    section(id),
  ]),
  ...Object.entries(MENDED).map(([id, mended]) => [
    `mends ${id}`,
    section(`«${id}»`),
    { message: unfit(id), [`Change it to "${mended}".`]: section(mended) },
  ]),
]);

testRule('valid-section', {}, [
  ['reports an empty id', '<div «data-section=""»><div «data-section» /></div>;', EMPTY, EMPTY],
  ['reports a name that Windows keeps for itself', section('«aux»'), unfit('aux')],
  [
    'checks the known parts of a pattern',
    '<div data-section={`plan-${id}`}><div data-section={«`plan/${id}`»} /></div>;',
    unfit('plan/*'),
  ],
  [
    'reports a label and a type with no section',
    '<div «data-section-label="Hero"» «data-section-type="header"» />;',
    stray('data-section-label'),
    stray('data-section-type'),
  ],
  [
    'accepts data-dynamic in every form',
    '<div data-section="a" data-dynamic><div data-section="b" data-dynamic="true" /><div data-section="c" data-dynamic={live} /></div>;',
  ],
  ['accepts a label beside a spread', '<div data-section-label="Hero" {...rest} />;'],
  ['accepts a wrapper whose section is optional', `${PART}<Part />;`],
  [
    'reports a label that a wrapper gets with no id',
    `${PART}<Part «label="Hero"» />;`,
    stray('data-section-label'),
  ],
  [
    'accepts a blank default in a wrapper that nothing uses',
    `export const Part = ({ id = '' }) => <div data-section={id} />;`,
  ],
]);
