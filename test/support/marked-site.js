/** Test tables in which «guillemets» mark the exact range of each finding. */
import { expect, test } from 'vitest';
import { lintSite } from './site.js';

const CONTENT = `global:
  a.one: One
  a.two: Two
  a.three: Three
  item.0.title: First
  item.1.title: Second
  item.2.title: Third
pages:
  home:
    hero.title: Welcome
    hero.text: Fresh bread
  about:
    story.title: Our story
`;

export const PAGES = `pages:
  - { slug: home, path: /, type: static, title: Home }
  - { slug: about, path: /about, type: static, title: About }
`;

export const HOOK = `import { useTextContent } from '@duffcloudservices/cms';\n`;

const unmarked = (text) => text.replace(/[«»]/g, '');

function marksIn(file, text) {
  return [...text.matchAll(/«([^»]*)»/g)].map((mark) => {
    const before = unmarked(text.slice(0, mark.index)).replace(/^\uFEFF/, '');
    const lines = before.split('\n');
    return `${file}:${lines.length}:${lines.at(-1).length + 1} ${mark[1]}`;
  });
}

/** The message alone or, beside it, the whole file after the fix and after each suggestion. */
export function inFull({ message, fixed, suggestions }) {
  if (fixed === undefined && suggestions.length === 0) return message;
  const outputs = Object.fromEntries(suggestions.map(({ desc, output }) => [desc, output]));
  return { message, ...(fixed !== undefined && { fixed }), ...outputs };
}

/** The rule, and the key or id that it speaks of. */
export function inBrief({ rule, message }) {
  return rule === null ? 'parsing error' : `${rule} ${/"([^"]*)"/.exec(message)?.[1] ?? ''}`;
}

export const missing = (key) => `no-missing-key ${key}`;
export const twice = (key) => `no-duplicate-key ${key}`;
export const invalid = (key) => `valid-text-key ${key}`;
export const mismatched = (key) => `no-mismatched-key ${key}`;
export const unlabelled = (id) => `require-section-label ${id}`;
export const PARSING_ERROR = 'parsing error';

/**
 * Makes a test of each `[name, source, ...findings]`. A source is the text of `file`, or a map of files. It is
 * laid over `site` and a small content.yaml; a file that is `undefined` is left out. Findings may share a mark.
 */
export function testCases({ file, site, show = inBrief, ...options }, cases) {
  for (const [name, source, ...expected] of cases) {
    test(name, () => {
      const own = typeof source === 'string' ? { [file]: source } : source;
      const files = Object.entries({ '.dcs/content.yaml': CONTENT, ...site, ...own }).filter(
        ([, text]) => text !== undefined,
      );
      const findings = lintSite(
        Object.fromEntries(files.map(([path, text]) => [path, unmarked(text)])),
        options,
      );
      const places = findings.map((one) => `${one.file}:${one.line}:${one.column} ${one.at ?? ''}`);
      expect({ findings: findings.map(show), places: [...new Set(places)] }).toEqual({
        findings: expected,
        places: files.flatMap(([path, text]) => marksIn(path, text)),
      });
    });
  }
}

/** Runs one rule, and compares whole messages and edits. */
export function testRule(rule, options, cases) {
  testCases({ file: 'src/Page.jsx', rules: [rule], show: inFull, ...options }, cases);
}
