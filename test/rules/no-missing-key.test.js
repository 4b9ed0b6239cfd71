import { describe } from 'vitest';
import { HOOK, PAGES, testRule } from '../support/marked-site.js';

const absent = (key, scope = '') =>
  `Text key "${key}" is not in content.yaml${scope}. Add it there, or correct the key.`;
const onHome = `${HOOK}const { t } = useTextContent({ pageSlug: 'home' });\n`;

describe('lookup', () => {
  testRule('no-missing-key', { site: { '.dcs/pages.yaml': PAGES } }, [
    [
      'takes the key of the page, a global one, and either after the slug',
      {
        'src/pages/index.astro': `<p data-text-key="hero.title">A</p><p data-text-key="a.one">B</p>
<p data-text-key="home.hero.text">C</p><p data-text-key="home.a.two">D</p>`,
      },
    ],
    [
      'tries the whole key before it takes off the slug',
      {
        '.dcs/content.yaml': `pages:
  about:
    about.title: About
    stats.members: 12
    stats.members.label: Members
    image.hero: { src: /a.png }`,
        'src/pages/about.astro': `{['about.title', 'stats.members', 'stats.members.label', 'image.hero'].map((key) => <p data-text-key={key}>A</p>)}`,
      },
    ],
    [
      'takes the key of any page in a file on no page',
      '<><p data-text-key="story.title">A</p><p data-text-key="home.hero.title">B</p></>;',
    ],
    [
      'names the page that has the key',
      { 'src/pages/index.astro': '<p data-text-key="«story.title»">A</p>' },
      'Text key "story.title" is not in content.yaml for page "home", but it is on page "about". Add it here too, or move it to global.',
    ],
    [
      'names at most three other pages',
      {
        '.dcs/content.yaml': 'pages: { home: {}, a: &keys { x.y: A }, b: *keys, c: *keys, d: *keys }',
        'src/pages/index.astro': '<p data-text-key="«x.y»">A</p>',
      },
      'Text key "x.y" is not in content.yaml for page "home", but it is on pages "a", "b", "c" and others. Add it here too, or move it to global.',
    ],
    [
      'looks a shared marker up in each page that shows it',
      {
        'src/Hero.astro': '<p data-text-key="«hero.title»">A</p><p data-text-key="«plan.name»">B</p>',
        'src/pages/index.astro': `---\nimport Hero from '../Hero.astro';\n---\n<Hero />`,
        'src/pages/about.astro': `---\nimport Hero from '../Hero.astro';\n---\n<Hero />`,
      },
      'Text key "hero.title" is not in content.yaml for page "about", but it is on page "home". Add it here too, or move it to global.',
      absent('plan.name', ' for page "about"'),
    ],
    [
      'looks a call up in the page that it was given',
      {
        'src/pages/index.astro': `---
import { t } from '@duffcloudservices/cms-astro';
---
{t('about', 'story.title')} {t('global', '«plan.name»')} {t('shop', '«plan.name»')}`,
      },
      absent('plan.name', ' under global'),
      'Text key "plan.name" is not in content.yaml, which has no page "shop". Add the page, or correct its slug.',
    ],
    [
      'ties a file to the page that it names',
      `${onHome}export const Page = () => <p data-text-key="«plan.name»">A</p>;`,
      absent('plan.name', ' for page "home"'),
    ],
    [
      'says that a key is nested',
      {
        '.dcs/content.yaml': `global:
  hero:
    title: Welcome`,
        'src/Page.jsx': '<p data-text-key="«hero.title»">A</p>;',
      },
      'Text key "hero.title" is written as nested maps in content.yaml, which the editor does not read. Write it there as one dotted key.',
    ],
    [
      'finds no key in the prototype of an object',
      `${onHome}t('«constructor»');`,
      absent('constructor', ' for page "home"'),
    ],
  ]);
});

describe('values', () => {
  testRule('no-missing-key', {}, [
    [
      'checks each arm',
      `export const Page = ({ open }) => <p data-text-key={open ? 'a.one' : '«plan.name»'}>A</p>;`,
      absent('plan.name'),
    ],
    [
      'checks each item, although a wildcard would match',
      `['0', 'last'].map((id) => <p data-text-key={«\`item.\${id}.title\`»}>A</p>);`,
      absent('item.last.title'),
    ],
    [
      'adds to an index, and reads a property of an inline array',
      `[{ key: 'a.one' }, { key: 'plan.name' }, { key: 'a.two' }].map(({ key }, index) => (
  <><p data-text-key={«key»}>A</p><p data-text-key={«'item.' + (index + 1) + '.title'»}>B</p></>
));`,
      absent('plan.name'),
      absent('item.3.title'),
    ],
    [
      'reports a pattern only if nothing matches',
      'posts.map(({ id }) => <><p data-text-key={`item.${id}.title`}>A</p><p data-text-key={«`plan.${id}`»}>B</p></>);',
      'Text key "plan.*" matches nothing in content.yaml. Add the keys, or correct the pattern.',
    ],
    [
      'says nothing of a key that is not known',
      'export const Page = ({ name, group }) => <><p data-text-key={name}>A</p><p data-text-key={`${group}.other`}>B</p></>;',
    ],
    [
      'checks a written key in markup that is switched off',
      '<div>{false && <p data-text-key="«plan.name»">A</p>}</div>;',
      absent('plan.name'),
    ],
    [
      'leaves a malformed marker to valid-text-key',
      '<><p data-text-key="a..one">A</p><p data-text-key="">B</p><p data-text-key="title">C</p></>;',
    ],
    [
      'takes an array with gaps that starts at 1',
      {
        '.dcs/content.yaml': 'global: { plan.1.name: A, plan.4.name: B }',
        'src/plans.js': `${HOOK}useTextContent({ pageSlug: 'home' }).getArray('plan');`,
      },
    ],
  ]);
});

const TEXT = 'const Text = ({ page, name }) => <p data-text-key={`${page}.${name}`}>A</p>;\n';

describe('suggestions', () => {
  testRule('no-missing-key', {}, [
    [
      'offers a near key',
      '<p data-text-key="«hero.titel»">A</p>;',
      {
        message: 'Text key "hero.titel" is not in content.yaml. Did you mean "hero.title"?',
        'Change it to "hero.title".': '<p data-text-key="hero.title">A</p>;',
      },
    ],
    [
      'offers it to a call, and keeps the slug',
      `${onHome}t('«home.Hero.title»');`,
      {
        message:
          'Text key "home.Hero.title" is not in content.yaml for page "home". Did you mean "home.hero.title"?',
        'Change it to "home.hero.title".': `${onHome}t('home.hero.title');`,
      },
    ],
    [
      'changes only the part that the caller of a wrapper writes',
      `${TEXT}<Text page="home" name="«hero.titel»" />;`,
      {
        message: 'Text key "home.hero.titel" is not in content.yaml. Did you mean "home.hero.title"?',
        'Change it to "home.hero.title".': `${TEXT}<Text page="home" name="hero.title" />;`,
      },
    ],
    [
      'offers no edit of code',
      `const key = 'hero.titel'; <p data-text-key={«key»}>A</p>;`,
      'Text key "hero.titel" is not in content.yaml. Did you mean "hero.title"?',
    ],
  ]);
});

describe('with no readable content', () => {
  const site = {
    'src/Page.jsx': '<><p data-text-key="«a.one»">A</p><p data-text-key="a.two">B</p></>;',
    'src/Plain.jsx': '<p>A</p>;',
  };
  const because = (cause) =>
    `The text keys in this file cannot be checked, because .dcs/content.yaml ${cause}.`;
  testRule('no-missing-key', { site }, [
    [
      'says that it is absent',
      { '.dcs/content.yaml': undefined },
      because('does not exist. Create it, or set settings.annolint.contentFile'),
    ],
    [
      'says that it is misnamed',
      { '.dcs/content.yaml': undefined, '.dcs/content.yml': 'global: {}' },
      because('does not exist. Rename content.yml to content.yaml'),
    ],
    ['says that it is empty', { '.dcs/content.yaml': '# Soon' }, because('is empty. Mend that file')],
    [
      'says that it has no keys',
      { '.dcs/content.yaml': 'version: 1' },
      because('has neither global nor pages at its top level. Mend that file'),
    ],
    [
      'says where it is broken',
      {
        '.dcs/content.yaml': `global:
  a.one: Note: soon`,
      },
      because('has text on line 2 that YAML reads as syntax. Mend that file'),
    ],
  ]);
});

testRule('no-missing-key', { show: ({ message }) => message.split('.').slice(0, 2).join('.') }, [
  [
    'reports a key with its page in front once, though a file on no page uses it too',
    {
      'src/Part.jsx': 'export const Part = () => <p data-text-key="«about.nothing»">A</p>;',
      'src/Page.jsx': `${HOOK}import { Part } from './Part';
export const Page = () => { useTextContent('about'); return <Part />; };`,
      'src/Loose.jsx': `import { Part } from './Part';\nexport const Loose = () => <Part />;`,
    },
    'Text key "about.nothing" is not in content',
  ],
]);
