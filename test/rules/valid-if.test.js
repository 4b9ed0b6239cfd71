import { describe } from 'vitest';
import { DOLLAR, fixes, RAX, ruleCases, suggests, X } from '../directives/rule-cases.js';

const cases = (compilers, list) => ruleCases('valid-if', { compilers }, list);

describe('x-', () => {
  cases(X, [
    '<><a x-if={a} />\n &nbsp;&#32;<b x-else-if={b} x-for={c in d} /><i x-else /></>',
    '<><a x-if={a} /><b x-else-if={b} x-if={c} /><i x-else /></>',
    // These are for no-unknown-directive.
    '<><a x-iff={a} /><b x-else /></>',
    '<><a x-if={a} /><b x-elseif={b} /><i x-else /></>',
    // The compiler takes this condition before its loop, so the chain holds.
    '<ul x-if={a}><li x-for={b in c} x-if={d} /><li x-else /></ul>',
    ['<a «x-else» />', 'orphan'],
    ['<><a x-if={a} «x-else» /></>', 'orphan'],
    ['[<a x-if={a} />, <b «x-else» />]', 'orphan'],
    ['<>{<a x-if={a} />}<b «x-else-if»={b} /></>', 'orphan'],
    ['<><a x-if={a} /><b x-else /><i «x-else-if»={b} /></>', 'afterElse'],
    [
      '<><a x-if={a} /><b x-else x-if={b} /><i «x-else» /></>',
      suggests('afterElse', '<><a x-if={a} /><b x-else-if={b} /><i x-else /></>'),
    ],
    ['<><a x-for={a in b} x-if={a} /><b «x-else» /></>', 'afterLoop'],
    ['<><a x-if={a} /> «or» <b x-else /></>', 'gapInChain'],
    ['<><a x-if={a} />«{" "}<hr />»<b x-else /></>', 'gapInChain'],
    [
      '<>\n<a x-if={a} />\n«{/* one */}\n{/* two */}»\n<b x-else />\n</>',
      fixes('commentInChain', '<>\n<a x-if={a} />\n<b /* one */ /* two */ x-else />\n</>'),
    ],
    [
      '<><a x-if={a} />«{// why\n}»<b x-else /></>',
      fixes('commentInChain', '<><a x-if={a} /><b // why\n x-else /></>'),
    ],
    ['<><a x-if={a} />«{/* prettier-ignore */}»<b x-else /></>', 'commentInChain'],
  ]);
});

describe('$', () => {
  cases(DOLLAR, [
    '<><a $if={a} /> or {/* c */}{n}<></><b $elseif={b} /><i $else /></>',
    '<><a $for={a in b} $if={c} /><b $else /></>',
    '[<a $if={a} />, <b $else />]',
    ['<><a $if={a} />«<hr />»<b $else /></>', 'gapInChain'],
    ['<><a $if={a} /><b $else /><i «$else» /></>', 'afterElse'],
    ['<a «$elseif»={a} />', 'orphan'],
  ]);
});

describe('Rax', () => cases(RAX, ['<><a x-if={a} /><b x-elseif={b} /><i x-else /></>']));

describe('with no compiler found', () => cases(undefined, [['<><a x-if={a} /><b «$else» /></>', 'orphan']]));
