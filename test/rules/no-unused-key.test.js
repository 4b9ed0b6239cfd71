import { HOOK, PARSING_ERROR, testCases, testRule } from '../support/marked-site.js';

const content = '.dcs/content.yaml';
const unused = (key, scope = 'under global') =>
  `Text key "${key}" ${scope} is not used by any marker or text call. Remove it, unless a build plugin reads it.`;
const REMOVE = 'Remove the key and its text.';
const onHome = (calls) => `${HOOK}const { t, getArray } = useTextContent({ pageSlug: 'home' });\n${calls}`;

testRule('no-unused-key', {}, [
  [
    'removes the line of a key that only a comment names',
    {
      '.dcs/content.yaml': `global:\r\n  '«a.one»': "One" # old\r\n  a.two: Two\r\n`,
      'src/Page.jsx': '<p data-text-key="a.two">{/* a.one */}</p>;',
    },
    { message: unused('a.one'), [REMOVE]: 'global:\r\n  a.two: Two\r\n' },
  ],
  [
    'tells pages apart',
    {
      '.dcs/content.yaml': 'pages: { home: { a.one: A }, about: { «a.one»: B } }',
      'src/text.js': onHome(`t('a.one');`),
    },
    unused('a.one', 'of page "about"'),
  ],
  [
    'keeps what a pattern or an array can match',
    {
      '.dcs/content.yaml':
        'global: { item.1.title: A, item.3.text: B, plan.free.name: C, «plan.free.price»: D }',
      'src/text.js': onHome("getArray('item'); t(`plan.${id}.name`);"),
    },
    unused('plan.free.price'),
  ],
  [
    'offers no removal of an anchor or of a block',
    {
      '.dcs/content.yaml': `global:
  «a.one»: &text One
  «a.two»: |
    Two`,
    },
    unused('a.one'),
    unused('a.two'),
  ],
  [
    'keeps a global key that a page overrides',
    {
      '.dcs/content.yaml': '{ global: { a.one: A }, pages: { home: { a.one: B } } }',
      'src/text.js': onHome(`t('a.one');`),
    },
  ],
  [
    'keeps a shared line that one page uses',
    {
      '.dcs/content.yaml': 'pages: { about: &shared { a.one: A }, home: { <<: *shared } }',
      'src/text.js': onHome(`t('a.one');`),
    },
  ],
]);

testRule('no-unused-key', { site: { [content]: 'global:\n  a.one: One\n' } }, [
  ['is withheld by a key that is not known', onHome('t(location.hash);')],
  [
    'is withheld by a text function that goes to a package',
    onHome(`import { start } from 'kit';\nstart({ t });`),
  ],
  [
    'is withheld by Astro markup that is not read',
    { 'src/Page.astro': '<ul><li><p data-text-key={`a.${name}`}>A<li>B</ul>' },
  ],
  ['is withheld by a script in Flow', { 'src/a.js': `// @flow\n${onHome('t((`a.${name}`: string));')}` }],
  ['is withheld by a syntax that has no reader', { 'src/Page.svelte': '<p data-text-key="a.one">A</p>' }],
  [
    'keeps a key that goes to a component which is not known',
    `import { Text } from 'kit';
<Text textKey="a.one" />;`,
  ],
]);

testCases({ rules: ['no-unused-key'] }, [
  ['is withheld while a source file does not parse', { 'src/text.js': 'const a = «»;' }, PARSING_ERROR],
]);
