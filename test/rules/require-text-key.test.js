import { HOOK, PAGES, testRule } from '../support/marked-site.js';

const unmarked = (key) =>
  `Text "${key}" is printed by an element with no data-text-key, so the editor cannot edit it. Mark the element.`;
const SET_UP = `${HOOK}const { t } = useTextContent('home');\n`;
const jsx = (markup) => `${SET_UP}export const Page = ({ rows }) => <>${markup}</>;`;
const vue = (markup) => `<script setup>${SET_UP}</script><template>${markup}</template>`;
const angular = (template) =>
  `${HOOK}@Component({ template: ${template} })\nexport class Page { t = useTextContent('home').t; }`;

testRule(
  'require-text-key',
  {},
  Object.entries({
    'a marked element': `<p data-text-key="a.one">{t('a.one')}</p>`,
    'an element inside a marked one': `<p data-text-key="a.one"><b>{t('a.one')}</b></p>`,
    'a text among others': `<p>Since {t('a.one')}</p><p>{t('a.one')}{t('a.two')}</p>`,
    'a text in an attribute': `<img alt={t('a.one')} />`,
    'elements that the editor cannot edit': `<title>{t('a.one')}</title><option>{t('a.two')}</option>`,
    'a spread, which may hold the marker': `<p {...rows}>{t('a.one')}</p>`,
    'a component': `<Title>{t('a.one')}</Title>`,
  }).map(([name, markup]) => [`accepts ${name}`, jsx(markup)]),
);

testRule('require-text-key', {}, [
  [
    'adds the key',
    jsx(`<«p» id="a">\n  {t('a.one', 'A')}\n</p>`),
    { message: unmarked('a.one'), fixed: jsx(`<p data-text-key="a.one" id="a">\n  {t('a.one', 'A')}\n</p>`) },
  ],
  [
    'binds a computed key in JSX',
    jsx('{rows.map((row) => <«p»>{t(`item.${row}.title`)}</p>)}'),
    {
      message: unmarked('item.*.title'),
      fixed: jsx('{rows.map((row) => <p data-text-key={`item.${row}.title`}>{t(`item.${row}.title`)}</p>)}'),
    },
  ],
  [
    'binds a computed key in Vue',
    { 'src/Page.vue': vue(`<«p» v-for="key in ['a.one', 'a.two']">{{ t(key) }}</p>`) },
    {
      message: unmarked('a.one'),
      fixed: vue(`<p :data-text-key="key" v-for="key in ['a.one', 'a.two']">{{ t(key) }}</p>`),
    },
  ],
  [
    'binds a computed key in Angular',
    { 'src/page.ts': angular('`<«p» *ngFor="let key of keys">{{ t(key) }}</p>`') },
    {
      message: unmarked('*'),
      fixed: angular('`<p [attr.data-text-key]="key" *ngFor="let key of keys">{{ t(key) }}</p>`'),
    },
  ],
  [
    'does not put quotes into a quoted template',
    { 'src/page.ts': angular(`"<«p»>{{ t('a.one') }}</p>"`) },
    unmarked('a.one'),
  ],
  [
    'does not fix a key into a duplicate',
    jsx(
      `<«p»>{t('a.one')}</p><«b»>{t('a.one')}</b><p data-text-key="home.a.two">A</p><«i»>{t('a.two')}</i>{rows.map(() => <«u»>{t('a.three')}</u>)}`,
    ),
    unmarked('a.one'),
    unmarked('a.one'),
    unmarked('a.two'),
    unmarked('a.three'),
  ],
  [
    'does not mark the text of another page',
    {
      '.dcs/pages.yaml': PAGES,
      'src/pages/index.astro': `---
import { t } from '@duffcloudservices/cms-astro';
---
<«p»>{t('about', 'story.title')}</p>`,
    },
    unmarked('story.title'),
  ],
]);
