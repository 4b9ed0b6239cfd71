import { describe } from 'vitest';
import { custom, DOLLAR, RAX, ruleCases, suggests, X, X1 } from '../directives/rule-cases.js';

const cases = (compilers, list) => ruleCases('no-unknown-directive', { compilers }, list);
const renames = (id, written, meant, tag = 'p') => [
  `<${tag} «${written}»={a} />`,
  suggests(id, `<${tag} ${meant}={a} />`),
];

describe('x-', () => {
  cases(X, [
    '<svg x-height="1" x-webkit-airplay="allow" x-id="a" x-data="{}" x-on:click="go" x="1" x1="2" />',
    '<Box $show $hidden $active $for="email" />',
    ...['x-iff', 'x-If', 'X-if', 'x:if', 'x_if', 'x-fi'].map((name) => renames('typo', name, 'x-if')),
    ...['x-elseif', 'x-elseIf', 'x-elif', 'x-elsif'].map((name) => renames('typo', name, 'x-else-if')),
    renames('typo', 'x-shwo', 'x-show'),
    renames('typo', 'x-className', 'x-class'),
    renames('foreign', 'v-if', 'x-if'),
    renames('foreign', '$elseif', 'x-else-if', 'Box'),
    ['<p «x-switch»={a} «x-hide»={a} />', 'unsupported', 'unsupported'],
    ['<input «x-model»={a} «x-model-hook»={a} />', 'retired', 'retired'],
    '<div x-data="{ a: 1 }"><input x-model="a" /></div>',
  ]);
  cases(X1, ['<input x-model={a} />', renames('typo', 'x-modelHook', 'x-model-hook')]);
  cases({ 'babel-plugin-react-directives': { prefix: 'v' } }, [
    renames('foreign', 'x-if', 'v-if'),
    '<div x-data="{}"><p x-show="open" /><template x-if="open" /></div>',
  ]);
  cases(RAX, ['<a x-elseif={a} x-memo x-slot:header />', renames('typo', 'x-else-if', 'x-elseif')]);
});

describe('$', () => {
  cases(DOLLAR, [
    '<Box $active $shown $mode $base $wide $style={a} $form $Show />',
    '<p css={a} $shown $active />',
    renames('typo', '$else-if', '$elseif', 'Box'),
    renames('typo', '$-if', '$if'),
    renames('typo', '$swich', '$switch'),
    renames('typo', '$dynamicProp', '$dynamic-prop'),
    renames('typo', '$stlye-color', '$style-color'),
    renames('foreign', 'x-else-if', '$elseif'),
    ['<p «$style»={a} />', 'unsupported'],
    ['<Box «$className»={a} «$styles»={a} />', 'claimed', 'claimed'],
  ]);
  cases({ 'babel-plugin-react-jsx-directives': { prefix: 'x', prefixSeparation: true } }, [
    renames('typo', 'x-else-if', 'x-elseif'),
    renames('foreign', '$if', 'x-if'),
  ]);
  cases({ 'babel-plugin-react-jsx-directives': { prefix: 'v' } }, [
    '<p value="a" vif={a} viewBox="b" vfoo />',
    renames('typo', 'v-if', 'vif'),
    renames('typo', 'viff', 'vif'),
  ]);
  cases({ 'babel-plugin-react-jsx-directives': { prefix: 'x' } }, [renames('typo', 'x-if', 'xif')]);
  cases({ 'babel-plugin-react-jsx-directives': { prefixSeparation: true } }, [
    renames('typo', '$if', '$-if'),
  ]);
});

describe('with no compiler found', () => {
  cases(undefined, [
    '<input v-model={a} v-if={a} x-model={a} x-memo />',
    '<Box $className="a" $styles={a} />',
    renames('typo', 'x-iff', 'x-if'),
    renames('typo', '$iff', '$if'),
  ]);
});

describe('declared directives', () => {
  const declared = custom(
    ...['tooltip', 'disable', 'action', 'foo'].map((name) => ({ name })),
    { name: 'button', type: 'element' },
    { name: 'thread', type: 'element' },
    'a-module',
    [{ name: 'alert' }, { colour: 'pink' }],
  );
  cases(declared, [
    '<button tooltip disabled for="a" data-tooltip="b" onClick:alert="c" />',
    '<Button actions={a} alerts={b}><thead /></Button>',
    renames('typo', 'toolip', 'tooltip', 'Box'),
    renames('typo', 'toolTip', 'tooltip'),
    renames('typo', 'fooo', 'foo'),
    ['<p onClick:«alret»="a" />', suggests('typo', '<p onClick:alert="a" />')],
    ['<«buton»>a</buton>', suggests('typo', '<button>a</button>')],
  ]);
});
