import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oxc, parseScript } from '../../eslint-plugin/readers/parse-script.ts';
import { LITSX, lintCode, X } from './rule-cases.js';

function read(text) {
  const { program, error } = parseScript(text, 'tsx');
  const names = [];
  const strings = [];
  new (oxc().Visitor)({
    JSXAttribute({ name }) {
      expect(text.slice(name.start, name.end)).toBe(name.name);
      names.push(name.name);
    },
    Literal: ({ value }) => strings.push(value),
    JSXText: ({ value }) => strings.push(value),
    TemplateElement: ({ value }) => strings.push(value.cooked),
  }).visit(program);
  return { error, names, strings };
}

test.each([
  ['"é😀"; <a .b={c} ?d @e-f={g} />', ['.b', '?d', '@e-f']],
  ['<a .b />', ['.b']],
  ['<a\n  .b\n  c\n  .d\n  ?e\n  f\n>g</a>', ['.b', 'c', '.d', '?e', 'f']],
  ['<UI.A .b={<i @c={d} />}.e="f"@g.h={i} @j:k={l} />', ['.b', '@c', '.e', '@g.h', '@j:k']],
  ['@element class A { @field b = {}; c = d ?e :f; g = <a .h={i} />; }', ['.h']],
  ['a\n  .b = { c: <i .d={e} /> }', ['.d']],
])('reads %j', (text, names) => {
  expect(read(text)).toMatchObject({ error: undefined, names });
});

test('leaves what only looks like a binding', () => {
  const text = '<a .b={" .c={"} d={`<i .e="f">`}> @g="h" </a>';
  expect(read(text).strings).toEqual([' .c={', '<i .e="f">', ' @g="h" ']);
});

test.each(['<a .b={} />', '<a .={b} />', '<a @={b} />', '<a ..b={c} />', 'a = .b', 'a = <b c={d} />; @e'])(
  'refuses %j',
  (text) => {
    expect(parseScript(text, 'jsx').error).toBeDefined();
  },
);

test('gives the error that comes after the bindings', () => {
  const text = '<a .b={c} @d={e} />; const = 1;';
  expect(parseScript(text, 'jsx').error.start).toBe(text.lastIndexOf('='));
});

test('reads any mix of bindings and attributes', () => {
  const attribute = fc.tuple(
    fc.constantFrom(' ', '\n  '),
    fc.constantFrom('a', '.b', '?c', '@d', '@e-f', '.g.h'),
    fc.constantFrom('', '="i"', '={j ?k :l}', '={m\n.n}', ' = {o}'),
  );
  fc.assert(
    fc.property(fc.array(attribute), fc.constantFrom(' />', '>p</x-y>'), (attributes, end) => {
      const text = `<x-y${attributes.flat().join('')}${end}`;
      expect(read(text)).toMatchObject({ error: undefined, names: attributes.map(([, name]) => name) });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('other rules work in a LitSX file', () => {
  const found = lintCode('<a .b={c} @d={e} x-else />', { compilers: { ...LITSX, ...X } });
  expect(found).toMatchObject([{ rule: 'valid-if', at: 'x-else' }]);
});
