import { createRequire } from 'node:module';
import babel from '@babel/core';
import fc from 'fast-check';
import React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { directiveRules } from '../../eslint-plugin/rules/directive-rules.ts';
import { lintFile, makeSite } from '../support/site.js';
import { X, X1 } from './rule-cases.js';

const require = createRequire(import.meta.url);
const RUNS = Number(process.env.PROPERTY_RUNS ?? 600);
const SEED = Number(process.env.PROPERTY_SEED ?? 20240607);

const weighted = (...choices) =>
  fc.oneof(
    ...choices.map(([weight, choice]) => ({
      weight,
      arbitrary: typeof choice === 'string' ? fc.constant(choice) : choice,
    })),
  );

const FAULTY_ATTRIBUTES = [
  ...[
    'x-if',
    'x-if="a"',
    'x-if={a}',
    'x-else',
    'x-else={b}',
    'x-else-if',
    'x-else-if={b}',
    'x-iff={a}',
    'x:if={a}',
  ],
  ...['x-for', 'x-for={rows}', 'x-for="row in rows"', 'x-for={row in rows || []}', 'x-for={row, i in rows}'],
  ...[
    'x-for={(row, i, all) in rows}',
    'x-for={(row, row) in rows}',
    'x-for={{ ok } in rows}',
    'x-for={row in 3}',
  ],
  ...[
    'x-for={row in rows}',
    'x-show',
    'x-show={b}',
    'x-class',
    'x-class="on"',
    'className',
    'style',
    'Style={{}}',
  ],
  ...['x-show={a} style="color: red"', 'title={row.id}', 'x-if={row.ok}', 'x-else-if={row.ok}'],
];

/** A string `style` and a bare one fail in React with no directive at all. */
const isAboutDirectives = (attributes) => !/\bstyle($| )/.test(attributes) || attributes.includes('x-show');

/** Mostly sound markup, so that faults come one at a time and deep trees still compile. */
function elementOf(depth, bound, branch) {
  const loop = weighted([5, ''], [2, 'row'], [1, 'cell']);
  return loop.chain((name) => {
    const inside = name ? [...bound, name] : bound;
    const test = (names) => fc.constantFrom('a', 'b', ...names.flatMap((it) => [`${it}.ok`, `${it}.ok`]));
    const head = fc.constantFrom('rows', '(rows || [])', ...bound.map((it) => `${it}.cells`));
    const attributes = fc.tuple(
      name ? head.map((source) => `x-for={(${name}, i) in ${source}} key={i}`) : fc.constant(''),
      branch === 'x-else' || branch === ''
        ? fc.constant(branch)
        : test(branch === 'x-if' ? inside : bound).map((it) => `${branch}={${it}}`),
      weighted(
        [8, ''],
        [1, test(inside).map((it) => `x-show={${it}}`)],
        [1, test(inside).map((it) => `x-class={{ on: ${it} }}`)],
      ),
      weighted([14, ''], [1, fc.constantFrom(...FAULTY_ATTRIBUTES)]),
      depth > 0
        ? weighted([12, ''], [1, elementOf(depth - 1, inside, 'x-if').map((it) => `slot={${it}}`)])
        : fc.constant(''),
    );
    const written = attributes
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
      .map((all) => all.filter(Boolean).join(' '))
      .filter(isAboutDirectives);
    return fc
      .tuple(
        fc.constantFrom('div', 'Box', 'UI.Box'),
        written,
        depth > 0 ? childrenOf(depth - 1, inside) : fc.constant('t'),
      )
      .map(([tag, text, children]) =>
        text.includes('slot=') ? `<Box ${text}>${children}</Box>` : `<${tag} ${text}>${children}</${tag}>`,
      );
  });
}

function childrenOf(depth, bound) {
  const gap = weighted(
    [20, ''],
    [10, '\n'],
    [2, '&nbsp;'],
    [1, fc.constantFrom('{/* note */}', 'or', '{" "}', '<hr />', '<></>')],
  );
  const chain = fc
    .constantFrom(
      [''],
      ['x-if'],
      ['x-if'],
      ['x-if', 'x-else'],
      ['x-if', 'x-else-if'],
      ['x-if', 'x-else-if', 'x-else'],
      ['x-if', 'x-else x-if'],
    )
    .chain((branches) => fc.tuple(...branches.flatMap((branch) => [gap, elementOf(depth, bound, branch)])))
    .map((parts) => parts.join(''));
  const wrapped = fc.constant(null).chain(() => elementOf(depth, bound, 'x-if'));
  const child = weighted(
    [8, chain],
    [1, chain.map((it) => `<>${it}</>`)],
    [1, wrapped.map((it) => `{a && ${it}}`)],
  );
  return fc.array(child, { maxLength: 2 }).map((children) => children.join(''));
}

const markup = fc
  .tuple(fc.constantFrom(1, 2, 2), fc.constantFrom('', 'x-if'))
  .chain(([depth, branch]) => elementOf(depth, [], branch))
  // A name that no loop binds is plainly undefined, which is for no-undef to report.
  .filter((jsx) => !jsx.includes('row.') || /x-for=\{\(?row\b/.test(jsx))
  .map((jsx) => `function View({ a, b, rows, Box, UI }) {\n  return ${jsx};\n}\n`);

const Box = ({ slot, children }) => React.createElement('div', null, slot, children);
const rows = [true, false].map((ok) => ({ ok, id: 1 }));
for (const row of rows) row.cells = rows;

/** Why the code fails under the real compiler, if it does. */
function failureOf(source, packageName) {
  const warn = vi
    .spyOn(console, 'log')
    .mockImplementation(() => {})
    .mockClear();
  vi.spyOn(console, 'error').mockImplementation(() => {});
  try {
    const { code } = babel.transformSync(source, {
      babelrc: false,
      configFile: false,
      highlightCode: false,
      plugins: [require(packageName)],
      presets: [require('@babel/preset-react')],
    });
    if (warn.mock.calls.length > 0) return `warns: ${warn.mock.calls[0]}`;
    if (/"x-/.test(code)) return 'leaves a directive in the output';
    const runtime = (name) => require(name.replace('babel-plugin-react-directives', packageName));
    const View = new Function('React', 'require', `${code}; return View;`)(React, runtime);
    for (const [a, b] of [
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ]) {
      renderToStaticMarkup(React.createElement(View, { a, b, rows, Box, UI: { Box } }));
    }
    return undefined;
  } catch (error) {
    return `throws: ${error.message}`;
  }
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ['babel-plugin-react-directives', X],
  ['react-directives1', X1],
])('annolint reports whatever fails under %s', (packageName, compilers) => {
  const root = makeSite({ 'package.json': '{}' });
  const rules = directiveRules.map(({ name }) => name);
  const counts = { passed: 0, failed: 0 };
  fc.assert(
    fc.property(markup, (text) => {
      const errors = lintFile(root, 'View.jsx', { text, rules, settings: { compilers } }).filter(
        ({ severity }) => severity === 2,
      );
      const failure = failureOf(text, packageName);
      if (errors.length === 0) expect(failure).toBeUndefined();
      counts[errors.length === 0 ? 'passed' : 'failed']++;
    }),
    { seed: SEED, numRuns: RUNS },
  );
  // Neither side of the property may be empty, as it would be if annolint refused everything.
  expect(Math.min(counts.passed, counts.failed)).toBeGreaterThan(RUNS / 5);
});
