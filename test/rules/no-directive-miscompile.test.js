import { describe } from 'vitest';
import { custom, DOLLAR, fixes, RAX, ruleCases, suggests, X } from '../directives/rule-cases.js';

const cases = (compilers, list) => ruleCases('no-directive-miscompile', { compilers }, list);

describe('x-', () => {
  cases(X, [
    '<ul><li x-for={a in b} x-if={a.ok} /></ul>',
    '<ul x-if={c}><li x-for={a in b} x-if={d} /></ul>',
    '<ul x-if={c}><li x-for={a in b}><b x-if={a.ok} /></li></ul>',
    '<ul x-if={c}><li x-if={d} /><li x-for={a in b} x-if={a.ok} /></ul>',
    '<UI.Box x-if={a?.b} x-show={a} style={shared} {...rest}><></></UI.Box>',
    ['<div x-if={c}><ul>{d && <li x-for={a in b} «x-if={a.ok}» />}</ul></div>', 'hoistedCondition'],
    [
      '<><p x-if={c} /><Box x-else-if={d} slot={<li x-for={a in b} «x-if={a.ok}» />} /></>',
      'hoistedCondition',
    ],
    ['<ul x-for={a in b} x-if={a.ok}><li x-for={c in a} «x-if={c.ok}» /></ul>', 'hoistedCondition'],
    ['<p x-show={a} style={{ color, «display: "flex"» }} />', 'lostStyle'],
    ['const row = { display: "flex" }; <p x-show={a} style={«row»} />', 'lostStyle'],
  ]);
  cases(RAX, ['<ul x-if={c}><li x-for={a in b} x-if={a.ok} /></ul>']);
});

describe('$', () => {
  cases(DOLLAR, [
    '<p $if={a?.b && c} $for={d in (e?.f ?? [])} {...rest}><b><></></b></p>',
    '<UI.Tabs $switch={a}><UI.Tab $default><></></UI.Tab></UI.Tabs>',
    '<UI.Each $params={a} {...rest} />',
    '<p style={{ color }} $show={a} {...rest} />',
    '<p $class={{ a }} />',
    'function A() { const own = { color }; return <p $show={a} style={own} />; }',
    ['<«UI.Box» $for={a in b} $show={a} />', 'dottedTag'],
    ['<p $else>«<>»a</></p>', 'shortFragment'],
    ['<p $if={«a?.b»} />', suggests('optionalChain', '<p $if={Boolean(a?.b)} />')],
    ['<p $for={a in «b?.c()»} />', suggests('optionalChain', '<p $for={a in (b?.c() ?? [])} />')],
    [
      '<p $dynamic-prop={[a, «b?.c»]} />',
      suggests('optionalChain', '<p $dynamic-prop={[a, b?.c ?? undefined]} />'),
    ],
    ['<p $hide={a} style={«b?.c»} />', suggests('optionalChain', '<p $hide={a} style={{ ...b?.c }} />')],
    ['<p $class-a={a} «{...rest}» />', 'besideSpread'],
    ['<p style={{}} $show={a} $style-top="0" «{...rest}» />', 'besideSpread'],
    ['<input «{...rest}» $model="a" />', 'besideSpread'],
    ['<p «$dynamic-prop={[a, b]}» $show={a} />', 'besidePair'],
    ['<p $show={a} «$style-display="flex"» />', 'lostStyle'],
    [
      'const s = Object.freeze({}); <p $show={a} style={«s»} />',
      fixes('mutatedStyle', 'const s = Object.freeze({}); <p $show={a} style={{ ...s }} />'),
    ],
    [
      '({ s }) => <p $style-top="0" style={«s»} />',
      fixes('mutatedStyle', '({ s }) => <p $style-top="0" style={{ ...s }} />'),
    ],
  ]);

  const underBabel = (presets, list) => {
    const files = { '.babelrc': JSON.stringify({ presets, plugins: ['react-jsx-directives'] }) };
    ruleCases('no-directive-miscompile', { files }, list);
  };
  underBabel(['@babel/preset-react'], [['<p «$class»={{ a }} $class-b={b} />', 'invalidOutput']]);
  underBabel(['@babel/preset-env', '@babel/preset-react'], ['<b $class={{ a }} />']);
});

describe('declared directives', () => {
  cases(custom({ name: 'alert' }, { name: 'my-tip' }, { name: 'button', type: 'element' }), [
    '<a onClick:alert="a" my-tip {...rest} />',
    '<UI.Box data-id="a" {...this.props} />',
    ['<button «data-id»="a" «xlink:href»="b" />', 'unquotedProp', 'unquotedProp'],
    ['<a alert {...«this.props»} />', 'complexSpread'],
    ['<«UI.Box» alert />', 'customOnDottedTag'],
  ]);
});
