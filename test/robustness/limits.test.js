import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readModule } from '../../eslint-plugin/readers/read-module.ts';
import { syntaxOf } from '../../eslint-plugin/readers/syntax.ts';
import { ANNOLINT, ESLINT, makeProject, messagesIn, REPOSITORY, run } from '../support/command.js';
import { lintSite, makeSite } from '../support/site.js';
import { CONTENT, marked } from '../support/small-site.js';

const ADVICE = 'Split it up, or have annolint ignore the file.';
const TOO_DEEP = `The code is nested too deeply to check: the limit is 500 levels or 2,000 chained operators. ${ADVICE}`;
const tooLarge = (limit) => `The file is too large to check: the limit is ${limit}. ${ADVICE}`;

const nest = (open, inner, close) => (count) => open.repeat(count) + inner + close.repeat(count);
const wrap = (before, make, after) => (count) => before + make(count) + after;
const BRACKETS = nest('[', 'a', ']');
const ELEMENTS = nest('<div>', 'a', '</div>');

/** Each takes a count of levels, or of operators. */
const NESTED = {
  'parentheses.js': nest('(', 'a', ')'),
  'arrays.js': BRACKETS,
  'objects.js': wrap('x=', nest('{a:', '1', '}'), ''),
  'blocks.js': nest('{', '', '}'),
  'calls.js': nest('f(a,', 'a', ')'),
  'templates.js': nest('`${', 'a', '}`'),
  'conditions.js': nest('a?b:', 'c', ''),
  'else-if.js': nest('if(a)b,c;else ', 'd', ''),
  'else-if-blocks.js': nest('if (a) {\n}\nelse ', '{}', ''),
  'loops.js': nest('for(;;)', 'a', ''),
  'labels.js': (count) => `${Array.from({ length: count }, (_, index) => `l${index}:`).join('')}a`,
  'arrows.js': nest('a=>', 'a', ''),
  'assignments.js': nest('a+=', 'a', ''),
  'powers.js': nest('a**', 'a', ''),
  'new.js': nest('new\n', 'A', ''),
  'elements.jsx': nest("<p>Don't :) ", '', '</p>'),
  'attributes.jsx': nest('<a b=', '""', ' />'),
  'generics.ts': wrap('let a: ', nest('A<B, ', 'C', '>'), ''),
  'casts.ts': nest('<A>', 'a', ''),
  'data.json': nest('{"a":', '1', '}'),
  'elements.vue': wrap('<template>', ELEMENTS, '</template>'),
  'expression.vue': wrap('<template><p :a="', BRACKETS, '" /></template>'),
  'script.vue': wrap('<script setup>', BRACKETS, '</script>'),
  'elements.astro': ELEMENTS,
  'fragments.astro': nest('<>', 'a', '</>'),
  'expression.astro': wrap('<p>{', BRACKETS, '}</p>'),
  'front-matter.astro': wrap('---\n', BRACKETS, '\n---\n'),
  'script.astro': wrap('<script>', BRACKETS, '</script>'),
  'elements.md': ELEMENTS,
  'elements.html': ELEMENTS,
  'elements.component.html': ELEMENTS,
  'blocks.component.html': nest('@if (a) {', 'a', '}'),
  'inline.component.ts': wrap(
    "import { Component } from '@angular/core';\n@Component({ template: `",
    ELEMENTS,
    '` }) export class A {}',
  ),
};
const CHAINED = {
  'sum.js': nest('a+', 'a', ''),
  'not.js': nest('!', 'a', ''),
  'members.js': nest('', 'a', '.b'),
  'called.js': nest('', 'a', '()'),
  'array-types.ts': wrap('let a: ', nest('', 'A', '[]'), ''),
  'stray-braces.astro': nest('a}', '', ''),
  'sum.component.html': wrap('{{', nest('a+', 'a', ''), '}}'),
};

function errorIn(file, text) {
  const reader = file.endsWith('.component.html') ? 'angular' : (syntaxOf(file) ?? 'json');
  return readModule(path.resolve(file), text, reader).error?.message;
}

describe('depth', () => {
  it.each(Object.entries(NESTED))('of %s is limited to 500 levels', (file, make) => {
    expect([400, 510, 50_000].map((count) => errorIn(file, make(count)))).toEqual([
      undefined,
      TOO_DEEP,
      TOO_DEEP,
    ]);
  });

  it.each(Object.entries(CHAINED))('of %s is limited to 2,000 operators', (file, make) => {
    expect([1_200, 2_010, 50_000].map((count) => errorIn(file, make(count)))).toEqual([
      undefined,
      TOO_DEEP,
      TOO_DEEP,
    ]);
  });

  it('counts a chain that is spread over brackets', () => {
    expect(errorIn('a.js', nest('(', 'a', `${'+a'.repeat(500)})`)(100))).toBe(TOO_DEEP);
  });

  it('is reported where the limit is passed', () => {
    const [{ line, column }] = lintSite({ 'a.js': `\n${BRACKETS(600)}` });
    expect([line, column]).toEqual([2, 501]);
  });
});

it.each(
  [
    ['a.js', ' '.repeat(5_000_001), '5 MB'],
    ['a.js', 'a,'.repeat(500_001), '1,000,000 tokens'],
    ['a.jsx', `<>${'<a/>'.repeat(100_000)}</>`, '100,000 elements and interpolations'],
    ['a.html', '<br>'.repeat(100_001), '100,000 elements and interpolations'],
    ['a.vue', '{{a}}'.repeat(100_001), '100,000 elements and interpolations'],
    ['a.md', `<br>${'*a '.repeat(300_000)}`, '300,000 lines and formatting marks'],
  ].map(([file, text, limit]) => [file, limit, text]),
)('the size of %s is limited to %s', (file, limit, text) => {
  expect(errorIn(file, text)).toBe(tooLarge(limit));
});

it('counts the elements that HTML opens again in each paragraph', () => {
  const leftOpen = Array.from({ length: 400 }, (_, index) => `<b id=${index}>`).join('');
  expect(errorIn('a.html', `<p>${leftOpen}${'<p>a'.repeat(20_000)}`)).toBe(
    tooLarge('100,000 elements and interpolations'),
  );
});

describe('long but flat code passes', () => {
  const flat = (before, part, after = '') => before + part.repeat(2_100) + after;

  it.each([
    ['statements.js', flat('', 'a = b ? c : d\nif (a) b()\n')],
    ['minified.js', flat('', 'if(a){b}function c(){}a=1,b=a<c;')],
    ['cases.js', flat('switch(a){', 'case 1:', '}')],
    ['literals.js', flat('', `a("(", '[', \`{\`, /[/(]\\(/, b / (c) / d); // (\n/* [ */`)],
    ['prose.jsx', flat('<div>', "<p>Don't (a) see http://a.test `</p>", '</div>')],
    ['members.tsx', flat('interface A {\n', 'a?: Map<B, C>\nb: () => void\n', '}')],
    ['generic-arrows.tsx', flat('', 'a = <T,>(b: T) => <B<T> c="d" />;\n')],
    ['comparisons.ts', flat('', 'if (a<b) c(d < e);\n')],
    ['lists.html', flat('<ul>', '<li><span>a<p>b<br><a name=c>', '</ul>')],
    ['table.html', flat('<table>', '<tr><td><b>a<td>b', '</table>')],
    ['picture.html', flat('<svg>', '<path/>', '</svg>')],
    ['scripted.html', flat('<script>', '"<div>";', '</script>')],
    ['arrows.vue', flat('<template>', '<A @b="() => c > d" /><!-- <div> -->', '</template>')],
    ['samples.md', flat('', 'Use `Array<T>` or <https://a.test>.\n\n```ts\nlet a: Set<T>;\n```\n\n')],
    ['breaks.astro', flat('{a && <p>', "Don't<br>", '</p>}')],
    ['props.astro', flat('', '<A b={(c) => c > 1} d={<b />} />')],
  ])('in %s', (file, text) => {
    expect(errorIn(file, text)).toBeUndefined();
  });

  it.each(['prettier/plugins/typescript.js', 'vue/dist/vue.global.prod.js', 'jiti/dist/babel.cjs'])(
    'in the bundle %s',
    (file) => {
      expect(
        errorIn(file, fs.readFileSync(path.join(REPOSITORY, 'node_modules', file), 'utf8')),
      ).toBeUndefined();
    },
  );
});

describe('the other files are still linted', () => {
  const FILES = {
    ...CONTENT,
    'deep.ts': BRACKETS(100_000),
    'deep.astro': NESTED['expression.astro'](100_000),
    'deep.html': ELEMENTS(100_000),
    'deep.json': BRACKETS(100_000),
    'page.tsx': `import data from './deep.json';\nimport './deep.ts';\nexport default () => <i>{data}${marked('no.such')}</i>;`,
  };
  const EXPECTED = [
    ...['deep.astro', 'deep.html', 'deep.ts'].map((file) => [file, `Parsing error: ${TOO_DEEP}`]),
    ['page.tsx', 'Text key "no.such" is not in content.yaml. Add it there, or correct the key.'],
  ];
  const configWith = (entries) => ({
    'eslint.config.mjs': `import annolint from 'eslint-plugin-annolint';
import vue from 'vue-eslint-parser';
export default [${entries}];`,
  });

  async function lint(root, ...args) {
    const output = await run(root, process.execPath, ['--max-old-space-size=256', ...args, '-f', 'json']);
    return messagesIn(root, output)
      .map(({ file, message }) => [file, message])
      .sort();
  }

  it('by the command, beside a file that would not fit in memory', async () => {
    const root = makeSite({ ...FILES, 'vast.js': '' });
    fs.truncateSync(path.join(root, 'vast.js'), 2 ** 32);
    expect(await lint(root, ANNOLINT)).toEqual([
      ...EXPECTED,
      ['vast.js', `Parsing error: ${tooLarge('5 MB')}`],
    ]);
  });

  it("by ESLint's workers, which have a smaller stack", async () => {
    const atLimit = {
      'templates.ts': NESTED['templates.js'](500),
      'arrays.astro': NESTED['expression.astro'](499),
    };
    const root = makeProject({ ...FILES, ...atLimit, ...configWith('...annolint.configs.standalone') });
    expect(await lint(root, ESLINT[10], '--concurrency', '2')).toEqual(EXPECTED);
  });

  it.each([9, 10])(
    "by ESLint %i, with one finding for a file that the host's parser takes",
    async (version) => {
      const root = makeProject({
        ...CONTENT,
        ...configWith(`{ files: ['*.vue'], languageOptions: { parser: vue } }, annolint.configs.strict`),
        'deep.js': NESTED['blocks.js'](510),
        'deep.vue': NESTED['elements.vue'](510),
        'large.js': `a;${' '.repeat(5_000_000)}`,
      });
      expect(await lint(root, ESLINT[version])).toEqual([
        ['deep.js', TOO_DEEP],
        ['deep.vue', TOO_DEEP],
        ['large.js', tooLarge('5 MB')],
      ]);
    },
  );
});
