import { HOOK, testRule } from '../support/marked-site.js';

const page = (markup) =>
  `${HOOK}export function Page({ open, rows, title }) {\nconst { t } = useTextContent('home');\nreturn ${markup};\n}`;
const mismatch = (key, printed) =>
  `Text key "${key}" marks an element that prints "${printed}", so an edit would not show. Use one key for both.`;
const inLoop = (key, printed) =>
  page(`rows.map(({ id, name }) => <p data-text-key={${key}}>{t(${printed})}</p>)`);

testRule(
  'no-mismatched-key',
  {},
  Object.entries({
    'the same key': `<p data-text-key="a.one">{t('a.one')}</p>`,
    'the slug in front of the marker': `<p data-text-key="home.hero.title">{t('hero.title')}</p>`,
    'the slug in front of the call': `<p data-text-key="hero.title">{t('home.hero.title')}</p>`,
    'the slug in front of a missing key': `<p data-text-key="home.a.x">{t('a.x')}</p>`,
    'a variable': '<p data-text-key="a.one">{title}</p>',
    'another text beside its own': `<p data-text-key="a.one">{t('a.two')} {t('a.one')}</p>`,
    'another text beside words': `<p data-text-key="a.one">Since {t('a.two')}</p>`,
    'another text beside a variable': `<p data-text-key="a.one">{title} {t('a.two')}</p>`,
    'another text in one arm': `<p data-text-key="a.one">{open ? t('a.two') : t('a.one')}</p>`,
    'another text in an attribute': `<p data-text-key="a.one" title={t('a.two')}>A</p>`,
    'a call whose key is not known': '<p data-text-key="a.one">{t(title)}</p>',
    'a malformed key, which has its own finding': `<p data-text-key="a..one">{t('a.one')}</p>`,
  }).map(([name, markup]) => [`accepts ${name}`, page(markup)]),
);

testRule('no-mismatched-key', {}, [
  [
    'offers both ways out, also with quotes and a dash round the text',
    page(`<p data-text-key="«a.one»">— "{t('a.two')}"</p>`),
    {
      message: mismatch('a.one', 'a.two'),
      'Mark it with "a.two".': page(`<p data-text-key="a.two">— "{t('a.two')}"</p>`),
      'Print "a.one".': page(`<p data-text-key="a.one">— "{t('a.one')}"</p>`),
    },
  ],
  [
    'offers nothing where several texts are printed',
    page(`<p data-text-key="«a.one»"><b>{open ? t('a.two') : t('a.three')}</b></p>`),
    mismatch('a.one', 'a.two'),
  ],
  [
    'reports patterns that differ after the same hole',
    inLoop('«`item.${id}.title`»', '`item.${id}.text`'),
    mismatch('item.*.title', 'item.*.text'),
  ],
  [
    'reports patterns that differ before the same hole',
    inLoop('«`item.${id}.title`»', '`plan.${id}.title`'),
    mismatch('item.*.title', 'plan.*.title'),
  ],
  ['accepts a pattern with the slug in front', inLoop('`home.item.${id}.title`', '`item.${id}.title`')],
  ['accepts patterns with different holes', inLoop('`item.${id}.title`', '`item.${name}`')],
  [
    'accepts a wrapper that adds the page',
    `import { t } from '@duffcloudservices/cms-astro';
export const Text = ({ page, name }) => <p data-text-key={\`\${page}.\${name}\`}>{t(page, name)}</p>;
export const Page = () => <Text page="about" name="story.title" />;`,
  ],
]);
