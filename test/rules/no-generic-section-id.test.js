import { testRule } from '../support/marked-site.js';

const generic = (id) =>
  `Section id "${id}" says nothing about the section, and goes wrong when sections move. Name it for what it shows.`;
const section = (id) => `<div data-section="${id}" />;`;
const NAMED = [
  'hero',
  'section-hero',
  'step-1',
  'sections',
  'intersection-1',
  's3',
  '404',
  'section-404',
  '2024',
];
const GENERIC = [
  'section',
  'section-1',
  'Section2',
  'section_03',
  'section-two',
  'section-b',
  'block-1',
  'div2',
  '1',
  'untitled',
];

testRule('no-generic-section-id', {}, [
  ...NAMED.map((id) => [`accepts ${id}`, section(id)]),
  ...GENERIC.map((id) => [`reports ${id}`, section(`«${id}»`), generic(id)]),
]);

testRule('no-generic-section-id', {}, [
  [
    'offers an id from the label',
    '<div data-section="«section-1»" data-section-label="News & Events" />;',
    {
      message: generic('section-1'),
      'Change it to "news-events", after its label.':
        '<div data-section="news-events" data-section-label="News & Events" />;',
    },
  ],
  [
    'offers none from a label that says as little',
    '<div data-section="«section-1»" data-section-label="Section 1" />;',
    generic('section-1'),
  ],
  [
    'reports a counted loop once',
    'export default () => [1, 2].map((count) => <div data-section={«`section-${count}`»} />);',
    generic('section-1'),
  ],
  ['accepts an ending that is not known', 'rows.map((row) => <div data-section={`section-${row}`} />);'],
]);
