import fs from 'node:fs';
import { Linter as Linter10 } from 'eslint';
import { builtinRules as rules10 } from 'eslint/use-at-your-own-risk';
import { Linter as Linter9 } from 'eslint9';
import { builtinRules as rules9 } from 'eslint9/use-at-your-own-risk';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import annolint from '../../eslint-plugin/index.ts';
import { RAX, X1 } from '../directives/rule-cases.js';
import { makeSite } from '../support/site.js';

const read = (file) => fs.readFileSync(new URL(file, import.meta.url), 'utf8');
const cases = JSON.parse(read('../fixtures/directive-cases.json')).filter(({ parses }) => parses !== false);

describe.each([
  ['ESLint 9 with espree', Linter9, rules9, undefined],
  ['ESLint 10 with espree', Linter10, rules10, undefined],
  ['ESLint 9 with typescript-eslint', Linter9, rules9, tseslint.parser],
  ['ESLint 10 with typescript-eslint', Linter10, rules10, tseslint.parser],
])('%s', (_, Linter, coreRules, parser) => {
  function verify(code, names, { compilers, options = [] } = {}) {
    const config = {
      files: ['**/*.jsx'],
      plugins: { '@typescript-eslint': tseslint.plugin },
      languageOptions: {
        ...(parser && { parser }),
        parserOptions: { ecmaFeatures: { jsx: true } },
        globals: { name: 'readonly' },
      },
      settings: { annolint: { compilers } },
      rules: Object.fromEntries(names.map((name) => [name, ['error', ...options]])),
    };
    return new Linter({ cwd: makeSite({ 'package.json': '{}' }) })
      .verify(code, [config, annolint.configs.recommended], 'View.jsx')
      .filter(({ ruleId }) => !ruleId?.startsWith('annolint/'));
  }

  /** Checks that the rule reports just the «marked» names. */
  function expectMarked(rule, jsx, setup) {
    const marked = `export default (list) => [list, ${jsx}];`;
    const columns = [...marked.matchAll(/«/g)].map(({ index }, count) => index - 2 * count + 1);
    expect(verify(marked.replace(/[«»]/g, ''), [rule], setup).map(({ column }) => column)).toEqual(columns);
  }

  const both = (name) => (parser ? [name, `@typescript-eslint/${name}`] : [name]);

  test.each([
    '<><a key={item} x-for={(item, i) in list} x-if={item} onClick={() => item + i}>{item}</a>{«item»}</>',
    '<a x-for={row in list}><b x-for={cell in row.cells}>{row}{cell}{«other»}</b>{«cell»}</a>',
    '<a x-for={item in «item».all.filter(() => «item»)} />',
    '<a x-else-if={«item»} x-for={item in list} />',
    '<a $if={«item»} $for={item in list} />',
    '<list.Each a={«user»} $params={(user, i)}>{user}{i}</list.Each>',
    '<list.Each $for={row in list} $params={user}><b $for={c in user}>{row}{c}</b></list.Each>',
    '<a x-for={row in list}>{row.map((c) => <b x-for={d in c}>{row}{d}</b>)}</a>',
    '<a x-for={item in list || []}>{item}</a>',
  ])('no-undef: %s', (jsx) => expectMarked('no-undef', jsx));

  test('no-undef knows the props of a JSX+ slot', () => {
    expectMarked('no-undef', '<><a x-slot:item="props">{props.a}</a>{«props»}</>', { compilers: RAX });
    expectMarked('no-unused-vars', '<a x-slot:item="props" />', { compilers: RAX });
  });

  describe.each(both('no-unused-vars'))('%s', (rule) => {
    test.each([
      '<a x-for={(item, «i») in list}>{item}</a>',
      '<a x-for={(item, i) in list} key={i} />',
      '<a x-for={«item» in list} />',
      '<Tag x-for={Tag in list} />',
      '<a x-for={name in list}>{name}</a>',
      '(«item») => <a x-for={item in list}>{item}</a>',
      '<list.Each $params={(user, «i»)}>{user}</list.Each>',
    ])('%s', (jsx) => expectMarked(rule, jsx));

    test('follows the options for arguments', () => {
      expectMarked(rule, '<a x-for={(item, _i) in list}>{item}</a>', {
        options: [{ argsIgnorePattern: '^_' }],
      });
    });

    test('counts the setter that x-model-hook calls', () => {
      const jsx = '() => { const [a, setA] = useState(); return <input x-model-hook={a} />; }';
      expectMarked(rule, jsx, { compilers: X1 });
    });
  });

  test.each(both('no-shadow'))('%s', (rule) => {
    expectMarked(rule, '<a x-for={«list» in list} />');
    expectMarked(rule, '<a x-for={item in list}><b x-for={«item» in item} /><b c={(«item») => item} /></a>');
    expectMarked(rule, '<><a x-for={item in list.map((item) => item)} /><b x-for={item in list} /></>');
  });

  test.each(both('no-use-before-define'))('%s', (rule) => {
    expectMarked(rule, '<Tag key={Tag} a={() => Tag} x-for={Tag in list} />');
  });

  test.runIf(parser)('leaves a name that is declared for TypeScript as it is', () => {
    const code = 'declare let item: any; export default <a x-for={item in []}>{item}</a>;';
    expect(verify(code, ['no-undef', 'no-shadow', '@typescript-eslint/no-unused-vars'])).toEqual([]);
  });

  test('no rule crashes on the added scopes, and valid cases have nothing undefined', () => {
    const untyped = Object.entries(parser ? tseslint.plugin.rules : {})
      .filter(([, { meta }]) => !meta.docs.requiresTypeChecking)
      .map(([name]) => `@typescript-eslint/${name}`);
    for (const { code, compilers, verdict } of cases.filter((it) => /for=|params=/.test(it.code))) {
      const found = verify(code, [...coreRules.keys(), ...untyped], { compilers });
      if (verdict === 'valid') expect(found.filter(({ ruleId }) => ruleId === 'no-undef')).toEqual([]);
    }
  });

  test('the examples of its page', () => {
    const [incorrect, correct] = [
      ...read('../../docs/rules/directive-scope.md').matchAll(/```jsx .*\n([^]*?)```/g),
    ];
    expect(verify(incorrect[1], ['no-undef'])).toHaveLength(1);
    expect(verify(correct[1], ['no-undef'])).toEqual([]);
  });
});
