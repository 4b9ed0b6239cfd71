import { DOLLAR, ruleCases } from '../directives/rule-cases.js';

ruleCases('valid-switch', { compilers: DOLLAR }, [
  '<div className="a" $switch={n}>\n{/* c */}<p $default /><p $case={1} /><p $case={"1"} /><p $case={f()} /><p $case={f()} /></div>',
  '<div $swich={n}><p $case={1} /></div>',
  '<Button $default $case="upper" />',
  ['<div><p «$case»={1} /><p «$default» /></div>', 'orphan', 'orphan'],
  ['<div $switch={n}><><Box «$case»={1} /></></div>', 'orphan'],
  [
    '<div $switch={n}>«<h1 />» «or» «{n}»<p $case={1} /></div>',
    'deletedChild',
    'deletedChild',
    'deletedChild',
  ],
  ['<div $switch={n}><p $case={"a"} /><p $case={«\'a\'»} /></div>', 'repeatedCase'],
  ['<div $switch={n}><p $case={Kind.A} /><p $case={«Kind.A»} /></div>', 'repeatedCase'],
  ['<div $switch={n}><p «$default» /><p $default /></div>', 'repeatedDefault'],
  ['<div $switch={n} $if={a} «$show={a}»><p $case={1} /></div>', 'onWrapper'],
]);
