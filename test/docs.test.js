import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import annolint from '../eslint-plugin/index.ts';
import { lintSite } from './support/site.js';

const PAGES = path.join(import.meta.dirname, '../docs/rules');
const names = Object.keys(annolint.rules).sort();
const pageOf = (name) => fs.readFileSync(path.join(PAGES, `${name}.md`), 'utf8');

/** The site that the fenced blocks under one heading make up. Each block names its language and its file. */
function exampleSite(page, heading) {
  const files = {};
  let current;
  new MarkdownIt().parse(page, {}).forEach((token, index, tokens) => {
    if (token.type === 'heading_open' && token.tag === 'h2') current = tokens[index + 1].content;
    if (token.type !== 'fence' || current !== heading) return;
    expect(token.info).toMatch(/^\w+ \S+$/);
    files[token.info.split(' ')[1]] = token.content;
  });
  expect(files).not.toEqual({});
  return files;
}

test('each rule has a page, and each page a rule', () => {
  expect(
    fs
      .readdirSync(PAGES)
      .map((file) => path.basename(file, '.md'))
      .filter((name) => name !== 'README')
      .sort(),
  ).toEqual(names);
});

describe.each(names)('%s', (name) => {
  const rulesFoundUnder = (heading) =>
    lintSite(exampleSite(pageOf(name), heading), { rules: [name] }).map(({ rule }) => rule);

  test('has a test file, and its name for a title', () => {
    expect(fs.existsSync(path.join(import.meta.dirname, 'rules', `${name}.test.js`))).toBe(true);
    expect(pageOf(name).split('\n')[0]).toBe(`# annolint/${name}`);
  });

  // This rule reports nothing itself. Its own test runs it beside the rules that it informs.
  if (name === 'directive-scope') return;

  test('reports its incorrect example', () => {
    expect([...new Set(rulesFoundUnder('Incorrect'))]).toEqual([name]);
  });

  test('accepts its correct example', () => {
    expect(rulesFoundUnder('Correct')).toEqual([]);
  });
});
