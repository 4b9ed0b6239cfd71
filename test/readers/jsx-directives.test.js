import { describe } from 'vitest';
import { missing, testCases, twice } from '../support/marked-site.js';

const file = 'src/Page.jsx';
const rules = ['no-missing-key', 'no-duplicate-key', 'valid-text-key'];
const using = (name) => ({ 'package.json': JSON.stringify({ devDependencies: { [name]: '*' } }) });

describe.each([
  ['no compiler', {}],
  ['react-directives', using('babel-plugin-react-directives')],
])('x- with %s', (_, site) => {
  testCases({ file, rules, site }, [
    [
      'takes a chain as exclusive',
      `export const Page = ({ a, b }) => (
  <div>
    <p x-if={a} data-text-key="a.one">A</p>
    <p x-else-if={b} data-text-key="a.one">B</p>
    <p x-else data-text-key="a.one">C</p>
  </div>
);`,
    ],
    [
      'takes two chains as separate',
      'export const Page = ({ a, b }) => <><p x-if={a} data-text-key="«a.one»">A</p><p x-if={b} data-text-key="«a.one»">B</p></>;',
      twice('a.one'),
      twice('a.one'),
    ],
    [
      'sees a fixed key in a loop',
      'export const Page = ({ rows }) => <p x-for={row in rows} data-text-key="«a.one»">A</p>;',
      twice('a.one'),
    ],
    [
      'binds the item and the index',
      `export const Page = () => <p x-for={(row, index) in ['title', 'x']} data-text-key={«\`item.\${index}.\${row}\`»}>A</p>;`,
      missing('item.1.x'),
    ],
    [
      'lets a condition on the item guard a key',
      'export const Page = ({ rows }) => <p x-for={row in rows} x-if={row.isTop} data-text-key="a.one">A</p>;',
    ],
    [
      'reads a loop head that lacks its parentheses as it is meant',
      'export const Page = ({ rows }) => <p x-for={row, index in rows} data-text-key={`item.${row.id}.title`}>A</p>;',
    ],
  ]);
});

describe.each([
  ['no compiler', {}],
  ['react-jsx-directives', using('babel-plugin-react-jsx-directives')],
])('$ with %s', (_, site) => {
  testCases({ file, rules, site }, [
    [
      'takes a chain as exclusive',
      'export const Page = ({ a }) => <div><p $if={a} data-text-key="a.one">A</p><p $else data-text-key="a.one">B</p></div>;',
    ],
    [
      'sees a fixed key in a loop',
      'export const Page = ({ rows }) => <p $for={row in rows} data-text-key="«a.one»">A</p>;',
      twice('a.one'),
    ],
    [
      'takes the cases of a switch as exclusive',
      `export const Page = ({ kind }) => (
  <div $switch={kind}>
    <p $case="a" data-text-key="a.one">A</p>
    <p $case={2} data-text-key="a.one">B</p>
    <p $default data-text-key="a.one">C</p>
  </div>
);`,
    ],
  ]);
});

describe('Rax', () => {
  testCases({ file, rules, site: using('babel-plugin-transform-jsx-list') }, [
    [
      'repeats a loop that names no item',
      'export const Page = ({ rows }) => <p x-for={rows} data-text-key="«a.one»">A</p>;',
      twice('a.one'),
    ],
  ]);
  testCases({ file, rules, site: using('babel-plugin-transform-jsx-condition') }, [
    [
      'takes a chain as exclusive',
      `export const Page = ({ a, b }) => (
  <div>
    <p x-if={a} data-text-key="a.one">A</p>
    <p x-elseif={b} data-text-key="a.one">B</p>
    <p x-else data-text-key="a.one">C</p>
  </div>
);`,
    ],
  ]);
});

describe('look-alikes', () => {
  testCases({ file }, [
    [
      'passes styled props on as props',
      `const Text = ({ $default, $params, $case, children }) => (
  <p data-text-key={$default ? \`a.\${$params}\` : \`item.\${$case}.title\`}>{children}</p>
);
export const Page = () => <><Text $default $params="«x»">A</Text><Text $case={1}>B</Text></>;`,
      missing('a.x'),
    ],
    [
      'keeps the children of an element with a styled $switch',
      `import { Toggle } from 'kit';
export const Page = ({ on }) => <Toggle $switch={on}><p data-text-key="«a.x»">A</p></Toggle>;`,
      missing('a.x'),
    ],
  ]);
});
