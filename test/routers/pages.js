/** Reads the pages of a site that a test writes, or of a changed copy of an example. */
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { siteOf } from '../../eslint-plugin/site/sites.ts';
import { NEVER } from '../../eslint-plugin/template/evaluate/conditions.ts';
import { lintSite, makeSite } from '../support/site.js';

const EXAMPLES = path.join(import.meta.dirname, '../../examples');

export function exampleFiles(stack) {
  const root = path.join(EXAMPLES, stack);
  const names = fs.readdirSync(root, { recursive: true }).sort();
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(root, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(root, name), 'utf8')]),
  );
}

const shownTexts = (facts) => facts.filter(({ when }) => when !== NEVER).map(({ key }) => key.text);

function pageOf(site, view) {
  return {
    path: view.route.path,
    slug: view.slug,
    keys: shownTexts(view.markers),
    sections: shownTexts(view.sections),
    components: view.components.map((file) => site.nameOf(file)).sort(),
    unresolved: view.unresolved.map(({ reason }) => reason),
  };
}

export function pagesAt(root, file, settings = {}) {
  const site = siteOf(path.join(root, file), settings);
  return site.analysed.views.filter(({ route }) => route).map((view) => pageOf(site, view));
}

export function pagesOf(files, settings) {
  return pagesAt(makeSite({ '.dcs/content.yaml': 'version: 1\n', ...files }), '.dcs/content.yaml', settings);
}

/** Each finding as `file rule "value"`. */
export function findingsOf(files, options) {
  return lintSite(files, options).map(({ file, rule, message }) =>
    [file, rule, ...(/"[^"]*"/.exec(message) ?? [])].join(' '),
  );
}

/** Each page's keys in order, by its path. A `?` stands for each part that could not be worked out. */
export function keysByPath(files, settings) {
  const pages = pagesOf(files, settings);
  const outline = Object.fromEntries(
    pages.map(({ path, keys, unresolved }) => [path, [...keys, ...unresolved.map(() => '?')].join(' ')]),
  );
  expect(pages.map((page) => page.path)).toEqual(Object.keys(outline));
  return outline;
}

export function slugsByPath(files, settings) {
  return Object.fromEntries(pagesOf(files, settings).map(({ path, slug }) => [path, slug]));
}

export function driftOf(files, settings) {
  return findingsOf(files, { rules: ['no-page-drift'], settings });
}

/** A pages.yaml, from slugs and their paths. */
export function registered(paths) {
  const entries = Object.entries(paths).map(
    ([slug, path]) =>
      `  - { slug: ${slug}, path: '${path}', type: ${path.includes(':') ? 'dynamic' : 'static'}, title: A }\n`,
  );
  return { '.dcs/pages.yaml': `version: 3\npages:\n${entries.join('')}` };
}

export const mark = (key) => `<p data-text-key="${key}">Text</p>`;

/** A component that shows one key, and then `inner`. */
export const vue = (key, inner = '', script = '') =>
  `${script && `<script setup>\n${script}\n</script>\n`}<template><div>${mark(key)}${inner}</div></template>\n`;

export const jsx = (key, inner = '', head = '') =>
  `${head}\nexport default function Part({ children }) { return <div>${mark(key)}${inner}</div>; }\n`;
