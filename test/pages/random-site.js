/** Random sites, in no framework's syntax yet. A component may use only those before it. */
import fc from 'fast-check';

export const PAGES = [
  { slug: 'home', path: '/' },
  { slug: 'about', path: '/about' },
];

/** Every state that the sites' unknown values can be in. */
export const STATES = [false, true].flatMap((a) =>
  [false, true].flatMap((b) =>
    ['x', 'y', 'z'].flatMap((mode) => [[], [1, 2]].map((rows) => ({ a, b, mode, rows }))),
  ),
);

const word = fc.constantFrom(...'abcdef');
const oneOf = (...weighted) =>
  fc.oneof(...weighted.filter(Boolean).map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** `scope` tells which names are in reach: a component's props, a loop's item, a slot's value. */
function condition(scope) {
  const simple = oneOf(
    [4, fc.constantFrom('state.a', '!state.a', 'state.b', '!state.b')],
    [3, fc.constantFrom("state.mode === 'x'", "state.mode === 'y'", "state.mode !== 'x'")],
    [1, fc.constantFrom('state.rows.length > 0', 'state.rows.length === 0')],
    scope.hasProps && [3, fc.constantFrom('on', '!on', "prefix === 'a'")],
    scope.inLoop && [3, fc.constantFrom('index === 0', 'index > 0', "item === 'a'")],
  );
  return oneOf(
    [4, simple],
    [1, fc.tuple(simple, fc.constantFrom(' && ', ' || '), simple).map((parts) => parts.join(''))],
  );
}

function text(scope) {
  const simple = oneOf(
    [3, word.map((one) => `'${one}'`)],
    scope.hasProps && [4, fc.constantFrom('prefix', "prefix + 'x'")],
    scope.inLoop && [4, fc.constantFrom('item', '`n${index + 1}`')],
    scope.inSlot && [4, fc.constant('given')],
  );
  return oneOf(
    [6, simple],
    [1, fc.tuple(condition(scope), simple, simple).map(([test, a, b]) => `(${test} ? ${a} : ${b})`)],
  );
}

function key(scope) {
  return fc.tuple(text(scope), word).map(([first, last]) => `${first} + '.${last}'`);
}

function node(scope, depth) {
  const marker = fc.record({ kind: fc.constant('marker'), key: key(scope) });
  const slot = (fallback) =>
    fc.record({
      kind: fc.constant('slot'),
      name: fc.constantFrom('default', 'extra'),
      value: text(scope),
      fallback,
    });
  if (depth === 0) return oneOf([4, marker], scope.hasProps && [1, slot(fc.constant([]))]);
  const inner = (changes) => nodes({ ...scope, ...changes }, depth - 1);
  const of = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
  const arms = fc.array(fc.record({ test: condition(scope), children: inner() }), {
    minLength: 1,
    maxLength: 2,
  });
  return oneOf(
    [3, marker],
    [1, of('section', { id: text(scope), children: inner() })],
    [3, of('branch', { arms, otherwise: inner() })],
    [2, of('loop', { items: fc.array(word, { maxLength: 3 }), children: inner({ inLoop: true }) })],
    [1, of('rows', { children: inner() })],
    scope.hasProps && [2, slot(inner())],
    scope.components > 0 && [
      4,
      of('use', {
        component: fc.nat(scope.components - 1),
        prefix: fc.option(text(scope)),
        on: fc.option(condition(scope)),
        children: inner(),
        extra: inner({ inSlot: true }),
      }),
    ],
  );
}

const arbitraries = new Map();

function nodes(scope, depth) {
  const id = JSON.stringify([scope.components, scope.hasProps, scope.inLoop, scope.inSlot, depth]);
  if (!arbitraries.has(id)) arbitraries.set(id, fc.array(node(scope, depth), { maxLength: 2 }));
  return arbitraries.get(id);
}

const COMPONENT_COUNT = 3;

export const randomSite = fc.record({
  components: fc.tuple(
    ...Array.from({ length: COMPONENT_COUNT }, (_, components) => {
      const scope = { components, hasProps: true };
      const early = fc.option(fc.record({ test: condition(scope), children: nodes(scope, 1) }), { freq: 2 });
      return fc.record({ early, children: nodes(scope, 2) });
    }),
  ),
  layout: nodes({ components: COMPONENT_COUNT }, 2),
  pages: fc.tuple(
    ...PAGES.map(() => fc.array(node({ components: COMPONENT_COUNT }, 3), { minLength: 1, maxLength: 3 })),
  ),
});
