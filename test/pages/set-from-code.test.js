import path from 'node:path';
import { expect, test } from 'vitest';
import { outlinePages } from '../../eslint-plugin/site/facts/outline.ts';
import { siteOf } from '../../eslint-plugin/site/sites.ts';
import { findingsOf, registered } from '../routers/pages.js';
import { makeSite } from '../support/site.js';

const RULES = ['no-unused-key', 'no-key-outside-section', 'require-section'];
const siteWith = (code, file = 'directive.js') => ({
  '.dcs/content.yaml': 'global:\n  a.one: One\n  a.two: Two\n',
  ...registered({ home: '/' }),
  'index.html': '<html><body><p data-text-key="a.one">One</p></body></html>',
  [file]: code,
});
const speaking = (...args) =>
  findingsOf(siteWith(...args), { rules: RULES })
    .map((one) => one.split(' ')[1])
    .sort();

test.each([
  `el.setAttribute('data-text-key', value)`,
  `renderer.setAttribute(this.host.nativeElement, "data-text-key", value)`,
  `el.dataset.textKey = value`,
  `el.dataset['textKey'] = value`,
  `h('p', { attrs: { id, 'data-text-key': value } })`,
])('no key is unused beside %s', (code) => {
  expect(speaking(code)).toEqual(['no-key-outside-section', 'require-section']);
});

test.each([`el.setAttribute('data-section', value)`, `el.dataset.section = value`])(
  'no section is missed beside %s',
  (code) => expect(speaking(code)).toEqual(['no-unused-key']),
);

test.each([
  [
    `el.getAttribute('data-section') === el.dataset.textKey; el.dataset.section === id; $(el).attr('data-section')`,
  ],
  [`el.setAttribute('data-section-label', value)`],
  [`// el.dataset.textKey = value`],
  [`el.dataset.section = value`, 'directive.test.js'],
])('%s sets neither on a page', (...args) => {
  expect(speaking(...args)).toEqual(RULES.toSorted());
});

test('the page lists such code as not worked out', () => {
  const root = makeSite(siteWith('el.dataset.textKey = value'));
  const [{ unresolved }] = outlinePages(siteOf(path.join(root, 'index.html'), {}));
  expect(unresolved.map(({ reason }) => reason)).toEqual([
    'code sets data-text-key, on elements that are not known',
  ]);
});
