import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { syntaxOf } from '../../eslint-plugin/readers/syntax.ts';
import { narrowedTo } from '../../eslint-plugin/site/narrowing.ts';
import { siteOf } from '../../eslint-plugin/site/sites.ts';
import { walk } from '../../eslint-plugin/site/walk.ts';
import { makeSite } from '../support/site.js';

const EXAMPLES = path.resolve(import.meta.dirname, '../../examples');

function pagesOf(file) {
  return siteOf(file, {}).analysed.views.filter(({ route }) => route);
}

const summary = ({ route, markers, calls }) => [
  route.path,
  [...markers, ...calls].map(({ key, slug }) => `${slug} ${key.text}`),
];

test.for(fs.readdirSync(EXAMPLES))(
  'narrowed to any one file of %s, its pages come out the same',
  async (example) => {
    const root = makeSite({});
    fs.cpSync(path.join(EXAMPLES, example), root, { recursive: true });
    const files = walk(root).files.filter(syntaxOf);
    const all = pagesOf(files[0]);
    for (const file of files) {
      const narrowed = await narrowedTo([file], async () => pagesOf(file).map(summary));
      const showing = all.filter((view) => view.files.includes(file)).map(summary);
      expect(narrowed, file).toEqual(expect.arrayContaining(showing));
      expect(all.map(summary), file).toEqual(expect.arrayContaining(narrowed));
    }
  },
);

test('a page that does not show the file is left out', async () => {
  const file = path.join(EXAMPLES, 'vue/src/components/BookingBanner.vue');
  const paths = await narrowedTo([file], async () => pagesOf(file).map(({ route }) => route.path));
  expect(paths).toEqual(['/', '/services/repairs']);
});
