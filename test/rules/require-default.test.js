import { HOOK, testRule } from '../support/marked-site.js';

const noFallback = (key) =>
  `Text "${key}" has no fallback, so the page has no text here until content loads. Pass one to the call, or list it in defaults.`;
const SUGGESTION = 'Pass the text from content.yaml.';
const script = (calls, options = '') =>
  `${HOOK}const { t, getArray } = useTextContent({ pageSlug: 'home', ${options} });\n${calls}`;
const astro = (call) => `---\nimport { t } from '@duffcloudservices/cms-astro';\n---\n{${call}}`;

testRule('require-default', {}, [
  ['accepts a fallback of any kind', script(`t('a.one', 'A'); t('a.two', other); t('a.three', '');`)],
  ['accepts a key in the defaults', script(`t('a.one'); t(\`a.\${name}\`);`, `defaults: { 'a.one': 'A' }`)],
  ['accepts defaults that are not known', script(`t('a.one');`, 'defaults: { ...shared }')],
  ['accepts arrays, and keys that are not known', script(`getArray('item'); t(name);`)],
  [
    'offers the text from the content',
    script(`t('«a.one»');`, `defaults: { 'a.two': 'B' }`),
    {
      message: noFallback('a.one'),
      [SUGGESTION]: script(`t('a.one', 'One');`, `defaults: { 'a.two': 'B' }`),
    },
  ],
  [
    'offers it after a page and a key',
    { 'src/Page.astro': astro('t("home", "«hero.title»")') },
    { message: noFallback('hero.title'), [SUGGESTION]: astro('t("home", "hero.title", "Welcome")') },
  ],
  [
    'offers nothing for a missing key, a computed one, or an undefined fallback',
    script(`t('«a.x»'); ['a.one', 'a.two'].map((key) => t(«key»)); t('«a.three»', undefined);`),
    noFallback('a.x'),
    noFallback('a.one'),
    noFallback('a.three'),
  ],
  [
    'offers no text that needs an escape',
    { '.dcs/content.yaml': `global: { a.one: It's here }`, 'src/Page.jsx': script(`t('«a.one»');`) },
    noFallback('a.one'),
  ],
]);
