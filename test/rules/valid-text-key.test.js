import { describe } from 'vitest';
import { testRule } from '../support/marked-site.js';

const marked = (key) => `<p data-text-key="${key}">A</p>;`;
const EMPTY = 'Text key "" is empty. Give it a key from content.yaml, or remove the attribute.';
const malformed = (key) =>
  `Text key "${key}" is not in dot notation. Write words of letters, digits, - and _ with one dot between them.`;
const noText = (tag) =>
  `Text key "a.one" is on <${tag}>, which holds no text. Move it to the element that shows the text.`;

describe('notation', () => {
  const SOUND = [
    'hero.cta.primary',
    'features.0.title',
    'features.item-1.title',
    'featured.item1.name',
    'cta.getStarted',
    'getting-started.step1',
    'hero.sub_title',
    'über.größe',
  ];
  const MENDED = {
    'a..one': 'a.one',
    '.a.one': 'a.one',
    'a.one.': 'a.one',
    ' a.one': 'a.one',
    'a one': 'a.one',
    'a/one': 'a.one',
    'item[0].title': 'item.0.title',
  };
  testRule('valid-text-key', {}, [
    ...SOUND.map((key) => [`accepts ${key}`, marked(key)]),
    ...Object.entries(MENDED).map(([key, mended]) => [
      `mends "${key}"`,
      marked(`«${key}»`),
      { message: malformed(key), [`Change it to "${mended}".`]: marked(mended) },
    ]),
  ]);

  testRule('valid-text-key', {}, [
    ['reports an empty key', '<><p «data-text-key=""»>A</p><p «data-text-key»>B</p></>;', EMPTY, EMPTY],
    [
      'offers nothing for code that lacks its binding',
      { 'src/Page.vue': '<template><p data-text-key="«{{ key }}»">A</p></template>' },
      malformed('{{ key }}'),
    ],
    [
      'checks the known parts of a pattern',
      'rows.map((row) => <><p data-text-key={`item.${row}`}>A</p><p data-text-key={«`item..${row}`»}>B</p></>);',
      malformed('item..*'),
    ],
    [
      'accepts one segment if the content has it',
      {
        '.dcs/content.yaml': 'global: { title: A }',
        'src/Page.jsx': '<><p data-text-key="title">A</p><p data-text-key="«titel»">B</p></>;',
      },
      {
        message:
          'Text key "titel" has one segment and is not in content.yaml. Write it as section.element, or add it there.',
        'Change it to "title".': '<><p data-text-key="title">A</p><p data-text-key="title">B</p></>;',
      },
    ],
    [
      'accepts one segment while there is no content',
      { '.dcs/content.yaml': undefined, 'src/Page.jsx': marked('title') },
    ],
    [
      'accepts a blank default in a wrapper that nothing uses',
      `export const Text = ({ name = '' }) => <p data-text-key={name}>A</p>;`,
    ],
  ]);
});

describe('placement', () => {
  testRule('valid-text-key', {}, [
    ['reports an image', '<img data-text-key="«a.one»" alt="A" />;', noText('img')],
    [
      'reports an image whatever a spread brings',
      '<img data-text-key="«a.one»" {...rest} />;',
      noText('img'),
    ],
    [
      'reports an element with only an icon',
      '<button data-text-key="«a.one»"> <svg /> </button>;',
      noText('button'),
    ],
    [
      'reports an element that holds another key',
      '<div data-text-key="«a.one»">A {open && <b data-text-key="a.two">B</b>}</div>;',
      'Text key "a.one" is on <div>, which holds another key. Editing it would replace that element, so mark each text on its own.',
    ],
    [
      'accepts keys that never show together',
      `<div data-text-key={open ? undefined : 'a.one'}>{open ? <b data-text-key="a.two">B</b> : 'A'}</div>;`,
    ],
    ['accepts text beside an icon, or further in', '<a data-text-key="a.one"><svg /><b>A</b></a>;'],
    [
      'accepts a variable, and a component that is not known',
      '<><p data-text-key="a.one">{title}</p><p data-text-key="a.two"><Title /></p><Title data-text-key="a.three" /></>;',
    ],
    [
      'accepts a variable that one caller leaves out',
      `const Card = ({ note }) => <p data-text-key="a.one">{note}</p>;
export const Page = () => <Card />;`,
    ],
  ]);
});
