import { describe } from 'vitest';
import { custom, DOLLAR, RAX, ruleCases, suggests, X, X1 } from '../directives/rule-cases.js';

const cases = (compilers, list) => ruleCases('valid-directive', { compilers }, list);
const inClass = (jsx, before = '') => `class A extends B { render() { ${before} return ${jsx}; } }`;
const inHook = (declaration, jsx) => `function A() { ${declaration}; return ${jsx}; }`;

describe('x-', () => {
  cases(X, [
    '<p x-if={a} x-show={b} x-class="on" className="base" style={{ color }} {...rest} />',
    '<p x-if={"text"} />',
    ['<p «x-if» />', 'missingValue'],
    ['<p «x-for» «x-show» «x-class» />', 'missingValue', 'missingValue', 'missingValue'],
    ['<p x-if=«"a &amp;&amp; b"» />', suggests('quotedValue', '<p x-if={a && b} />')],
    ['<p x-for=«"(a, i) in list"» />', suggests('quotedValue', '<p x-for={(a, i) in list} />')],
    ['<p x-show=«"not code"» x-if=«""» />', 'quotedValue', 'quotedValue'],
    ['<p x-else=«{b}» />', suggests('unexpectedValue', '<p x-else-if={b} />', '<p x-else />')],
    ['<p x-else=«""» />', suggests('unexpectedValue', '<p x-else />')],
    ['<p x-if={a} «x-if={b}» />', suggests('repeated', '<p x-if={a} />')],
    ['<p x-show={a} // why\n «x-show={b}» />', suggests('repeated', '<p x-show={a} // why\n  />')],
    ['<p x-for={a in b} «x-for={c in a}» />', suggests('repeated', '<p x-for={a in b} />')],
    ['<p x-else-if={a} «x-else» />', 'rivals'],
    ['<React.Fragment «x-show={a}» x-if={b} />', 'onFragment'],
    ['import { Fragment as F } from "react"; <F «x-class={a}» />', 'onFragment'],
    ['<p x-show={a} «style="color: red"» />', 'styleNotObject'],
    ['<p x-show={a} «style={"color: red"}» />', 'styleNotObject'],
    ['<p x-show={a} «Style»={b} />', suggests('miscasedStyle', '<p x-show={a} style={b} />')],
    ['<p x-class={a} «className» />', 'bareClassName'],
  ]);
});

describe('x-model, in version 1', () => {
  cases(X1, [
    inClass('<input x-model={this.state.form.list[0]} onChange={log} />'),
    inClass('<input x-model={city} />', 'const { state } = this; const { form: { city } } = state;'),
    inClass('<input x-model={self["state"].a} />', 'const self = this;'),
    [inClass('<input x-model={«this.props.a»} />'), 'notState'],
    [inClass('<input x-model={«this.state»} />'), 'notState'],
    [inClass('<input x-model={«this.state[0]»} />'), 'notState'],
    [inClass('<input x-model={«a»} />', 'var a = b, b = a;'), 'notState'],
    [inClass('<input x-for={a in list} x-model={«a»} />', 'const { a } = this.state;'), 'notState'],
    [inClass('<input x-model={this.state.a} «value="b"» />'), 'overridden'],
    [inClass('<input x-model={this.state.a} «onChange» />'), 'bareHandler'],
    inHook('const [a, setA] = React.useState({})', '<input x-model-hook={a.b} />'),
    inHook('const pair = useState("")', '<input x-model-hook={pair[0]} />'),
    [inHook('const [a, setA] = useState("")', '<input x-model-hook={«setA»} />'), 'notHookState'],
    [inHook('const [a, setA] = useOther("")', '<input x-model-hook={«a»} />'), 'notHookState'],
    [inHook('const [a] = useState("")', '<input x-model-hook={«a»} />'), 'noSetter'],
    [inHook('const [{ a }, set] = useState({})', '<input x-model-hook={«a»} />'), 'unmergeable'],
  ]);
  cases({ 'babel-plugin-react-directives': { version: 1, pragmaType: 'Preact' } }, [
    inHook('const [a, setA] = Preact.useState("")', '<input x-model-hook={a} />'),
  ]);
});

describe('$', () => {
  cases(DOLLAR, [
    '<p $if={a} $if={b} $show={a} $hidden={b} $class-a={a} $class-b={b} />',
    '<p $class={{ on: a, off: false, big: n > 1, ...rest }} />',
    '<p $style-width_percent="75" $style-margin_px="0 8" $style-font-size="2em" $style-top={n} />',
    '<Each $params={user, index} />',
    '<Box $dynamic-event={["close", go]} />',
    ['<p $case=«"a"» />', suggests('quotedValue', '<p $case={"a"} />')],
    ['<p $case=«"1"» />', suggests('quotedValue', '<p $case={1} />')],
    ['<p $default=«{1}» />', suggests('unexpectedValue', '<p $case={1} />', '<p $default />')],
    ['<p «$style-color» «$params» />', 'missingValue', 'missingValue'],
    ['<p «$class-»={a} «$style-»="a" />', 'missingSuffix', 'missingSuffix'],
    ['<p $show={a} «$hide={b}» />', 'rivals'],
    ['<p $style-color="red" «style="top: 0"» />', 'styleNotObject'],
    ['<p $class={«["a"]»} />', 'classesNotObject'],
    [
      '<p $class={{ on: «list.length» }} />',
      suggests('neverTrue', '<p $class={{ on: Boolean(list.length) }} />'),
    ],
    ['<p $style-width«_percent»={n} />', suggests('unitWithCode', '<p $style-width={`${n}%`} />')],
    ['<p $style-top«_pixels»="8" />', 'unknownUnit'],
    ['<p $style-top_px=«"8px"» />', 'unitAfterText'],
    ['<Each $params={(a, «{ b }», «a»)} />', 'paramNotName', 'repeatedParam'],
    ['<p $dynamic-prop={«pair»} $dynamic-event={«[a]»} />', 'notPair', 'notPair'],
    ['<p $dynamic-prop={[a, b, «c, d»]} />', 'extraItem'],
    [
      '<p $dynamic-event={[«"keydown"», go]} />',
      suggests('bareEvent', '<p $dynamic-event={["onKeyDown", go]} />'),
    ],
    inClass('<input type="checkbox" value="yes" $model="on" />'),
    'class A { row = () => <input $model="a" />; }',
    'createClass({ render: function () { return <input $model="a" />; } })',
    [inClass('<input $model=«{this.state.a}» />'), suggests('bracedValue', inClass('<input $model="a" />'))],
    [inClass('<input $model=«"form.city"» />'), 'notStateKey'],
    [inClass('<input «value="a"» «onChange={go}» $model="a" />'), 'overridden', 'overridden'],
    ['const A = () => <input «$model="a"» />', 'noInstance'],
  ]);
});

describe('Rax', () => {
  cases(RAX, [
    '<a x-memo x-slot:item="props" x-slot="b" x-class={{ a }} />',
    ['<a «x-elseif» />', 'missingValue'],
  ]);
});

describe('declared directives', () => {
  cases(custom({ name: 'alert', source: './alert.js' }), [
    '<a alert onClick:alert="a" onBlur:alert="b" />',
    ['<a alert="a" «alert="b"» />', suggests('repeated', '<a alert="a" />')],
  ]);
});

describe('options', () => {
  cases({ 'babel-plugin-react-directives': { prefix: 'my-x' } }, [['«»<p />', 'badOption'], 'noJsx()']);
  cases({ 'babel-plugin-react-directives': { prefx: 'v' } }, [['«»<p />', 'unknownOption']]);
  cases({ 'babel-plugin-react-directive': {} }, [['«»<p />', 'unknownCompiler']]);
  cases(custom({ name: 'a', type: 'tag' }), [['«»<p />', 'badOption']]);
});
