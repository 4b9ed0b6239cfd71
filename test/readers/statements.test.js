import { missing, testCases } from '../support/marked-site.js';

testCases({ file: 'src/Page.tsx' }, [
  [
    'takes a var that is declared again for unknown',
    `export function Page({ open }) {
  var key = '';
  if (open) { var key = 'a.one'; } else { var key = 'a.two'; }
  return <p data-text-key={key}>A</p>;
}`,
  ],
  [
    'takes what a pattern or a callback assigns for unknown',
    `export function Page({ page, rows }) {
  let first = '', second = '';
  ({ first } = page);
  rows.forEach((row) => { second = row; });
  return <><p data-text-key={first}>A</p><p data-text-key={second}>B</p></>;
}`,
  ],
  [
    'takes a variable that changes between two uses for unknown',
    `export function Page() {
  let key = 'a.one';
  const first = <p data-text-key={key}>A</p>;
  key = 'a.two';
  return <>{first}<p data-text-key={key}>B</p></>;
}`,
  ],
  [
    'reads a namespace',
    'namespace Parts { export const Title = () => <p data-text-key="«a.x»">A</p>; }',
    missing('a.x'),
  ],
  [
    'reads CommonJS',
    `const { useTextContent } = require('@duffcloudservices/cms');
module.exports = () => useTextContent({ pageSlug: 'home' }).t('«a.x»');`,
    missing('a.x'),
  ],
  [
    'takes what only types declare',
    `export function parse(text: string): string;
export function parse(text: unknown) { return text; }
declare module 'kit' { export const version: 1; }
export abstract class Base { abstract id: string; abstract run(): void; static {} accessor count = 1; [name: string]: unknown; }
export default interface Props {}
export type { Row } from './rows';`,
  ],
  [
    'follows the props that cloneElement adds',
    `import { Children, cloneElement } from 'react';
const Part = ({ id, label }) => <div data-section={id} data-section-label={label} />;
const Group = ({ children }) => Children.map(children, (child) => cloneElement(child, { label: 'Part' }));
export const Page = () => <Group><Part id="hero" /></Group>;`,
  ],
  [
    'takes the default props of a Vue component with no template',
    {
      'src/Part.js': `import { defineComponent, h } from 'vue';
export default defineComponent({
  props: { id: String, label: { default: 'Part' } },
  setup: (props) => () => h('div', { 'data-section': props.id, 'data-section-label': props.label }),
});`,
      'src/Page.vue': `<script setup>import Part from './Part';</script><template><Part id="hero" /></template>`,
    },
  ],
]);
