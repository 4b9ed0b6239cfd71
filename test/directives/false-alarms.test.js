import { Linter } from 'eslint';
import { expect, test, vi } from 'vitest';
import annolint from '../../eslint-plugin/index.ts';
import * as parsing from '../../eslint-plugin/readers/parse-script.ts';
import { directiveRules } from '../../eslint-plugin/rules/directive-rules.ts';
import { makeSite } from '../support/site.js';
import { lintCode } from './rule-cases.js';

const ALPINE = `<div x-data="{ open: false }" x-on:click="open = true" x-bind:class="a" x-id="['b']">
  <p x-show="open" x-transition x-cloak /><input x-model="query" />
  <template x-if="open"><p x-text="c" /></template><template x-for="(a, i) in list"><p /></template>
</div>`;

test.each([
  ['Alpine.js', ALPINE],
  [
    'a part of an Alpine.js component',
    '<><p x-show="open" /><input x-model="q" /><template x-for="a in b" /></>',
  ],
  ['vendor attributes', '<video x-webkit-airplay="allow" x-height="1" x-placement="top" x-axis="a" />'],
  [
    'transient props',
    '<Box $active $show $hide="sm" $hidden $color="red" $size={2} $default $style={a} $class="b" {...rest} />',
  ],
  [
    'more transient props',
    '<S.Label $for="email" $case="upper" $switch $model={car} $params={{ a }} $shown $styles={a} />',
  ],
  [
    'a transient prop that passes a variable on',
    '(params) => <Box $params={params} $show={a} style={b}><></></Box>',
  ],
  ['transient props beside the css prop', '<div css={a} $show $hidden="b" />'],
  ['transient props beside a directive', '<><p $if={a} /><Button $else $default $show /></>'],
  ["Vue's JSX", '<input v-model={a} v-show={b} v-slots={c} />'],
  [
    'other code',
    'const $if = a.b\n  .c, $for = { "x-if": 1 }; <p className="space-x-2 x-if">{$if} x-else </p>',
  ],
])('%s: nothing is reported with no compiler found', (_, code) => {
  expect(lintCode(code)).toEqual([]);
});

test('with Alpine.js as a dependency, no x- attribute is a directive', () => {
  const files = { 'package.json': JSON.stringify({ dependencies: { alpinejs: '3' } }) };
  expect(lintCode('<p x-if="a" x-else x-iff />', { files })).toEqual([]);
});

test('a quoted x-show is a fault in a file that uses the dialect', () => {
  expect(lintCode('<p x-if={a} x-show="b" />').map(({ messageId }) => messageId)).toEqual(['quotedValue']);
});

test.each(['page.html', 'Page.vue', 'Page.astro'])('%s is left to Alpine.js', (file) => {
  const rules = directiveRules.map(({ name }) => name);
  expect(lintCode('<template><p x-else x-iff="a" /></template>', { file, rules })).toEqual([]);
});

test.each([
  [0, '<Box $active className="space-x-2">{`${a}`}{list\n  .map((b) => b)}</Box>'],
  [1, '<><p x-for={a in b} x-if={a} /><p x-else /></>'],
])('the rules together parse %i times: %s', (count, code) => {
  const parse = vi.spyOn(parsing, 'parseScript').mockClear();
  const config = {
    files: ['*.jsx'],
    plugins: { annolint },
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: Object.fromEntries(directiveRules.map(({ name }) => [`annolint/${name}`, 'error'])),
  };
  new Linter({ cwd: makeSite({ 'package.json': '{}' }) }).verify(code, config, 'View.jsx');
  expect(parse).toHaveBeenCalledTimes(count);
});
