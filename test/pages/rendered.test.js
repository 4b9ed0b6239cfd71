/** Set SITES for a longer run, and SEED for other sites. */
import path from 'node:path';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { outlinePages } from '../../eslint-plugin/site/facts/outline.ts';
import { siteOf } from '../../eslint-plugin/site/sites.ts';
import { lintFile, makeSite, writeFiles } from '../support/site.js';
import { react, vue } from './frameworks.js';
import { PAGES, randomSite, STATES } from './random-site.js';

const numRuns = Number(process.env.SITES ?? 40);
const seed = Number(process.env.SEED ?? 1);

const PAGES_YAML = `version: 3\npages:\n${PAGES.map((page) => `  - { slug: ${page.slug}, path: ${page.path}, type: static, title: T }\n`).join('')}`;

const sorted = (items) => [...new Set(items)].sort();
const repeated = (items) => items.filter((item, index) => items.indexOf(item) !== index);

function annotationsIn(node, section, found = { keys: [], sections: [], placed: [] }) {
  const attribute = (name) => node.attrs?.find((one) => one.name === name)?.value;
  const [id, key] = [attribute('data-section'), attribute('data-text-key')];
  if (id) found.sections.push(id);
  if (key) found.keys.push(key);
  if (key && section) found.placed.push(`${section} ${key}`);
  for (const child of node.childNodes ?? []) annotationsIn(child, id ?? section, found);
  return found;
}

async function rendered(framework, files) {
  const state = {};
  const render = framework.start(files, state);
  const pages = [];
  for (const { slug, path: url } of PAGES) {
    const shown = [];
    for (const values of STATES) {
      Object.assign(state, values);
      shown.push(annotationsIn(parseFragment(await render(url))));
    }
    const all = (pick) => sorted(shown.flatMap(pick));
    pages.push({
      slug,
      keys: all(({ keys }) => keys),
      sections: all(({ sections }) => sections),
      placed: all(({ placed }) => placed),
      duplicateKeys: all(({ keys }) => repeated(keys)),
      duplicateSections: all(({ sections }) => repeated(sections)),
      unresolved: [],
    });
  }
  return pages;
}

function workedOut(root) {
  return outlinePages(siteOf(path.join(root, '.dcs/pages.yaml'), {})).map((page) => ({
    slug: page.slug,
    keys: sorted(page.keys.map(({ key }) => key)),
    sections: sorted(page.sections.map(({ id }) => id)),
    placed: sorted(page.sections.flatMap(({ id, keys }) => keys.map(({ key }) => `${id} ${key}`))),
    duplicateKeys: sorted(page.duplicateKeys),
    duplicateSections: sorted(page.duplicateSections),
    unresolved: page.unresolved,
  }));
}

test.for(Object.entries({ vue, react }))(
  'the keys and duplicates of random %s sites equal those in the HTML',
  { timeout: 120_000 + numRuns * 1000 },
  async ([, framework]) => {
    // One folder serves all sites, so each one also tests that the cache notices what changed.
    const root = makeSite({ '.dcs/pages.yaml': PAGES_YAML, '.dcs/content.yaml': 'version: 1\nglobal: {}\n' });
    const seen = { withDuplicates: 0, without: 0 };
    await fc.assert(
      fc.asyncProperty(randomSite, async (site) => {
        const files = framework.write(site);
        writeFiles(root, files);
        const expected = await rendered(framework, files);
        expect(workedOut(root), JSON.stringify(files, undefined, 1)).toEqual(expected);

        const reported = Object.keys(files)
          .flatMap((file) => lintFile(root, file, { rules: ['no-duplicate-key'] }))
          .flatMap(({ message }) => /^Text key "(.*?)" can show twice on page /.exec(message)?.[1] ?? []);
        const duplicates = sorted(expected.flatMap(({ duplicateKeys }) => duplicateKeys));
        expect(sorted(reported)).toEqual(duplicates);
        seen[duplicates.length > 0 ? 'withDuplicates' : 'without']++;
      }),
      { seed, numRuns },
    );
    expect(Math.min(seen.withDuplicates, seen.without)).toBeGreaterThan(numRuns / 10);
  },
);
