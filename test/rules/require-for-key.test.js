import { DOLLAR, RAX, ruleCases, suggests, X } from '../directives/rule-cases.js';

ruleCases('require-for-key', { compilers: { ...X, ...DOLLAR } }, [
  '<li key={a.id} x-for={a in b} />',
  '<li x-for={a in b} {...a} />',
  ['<«li» x-for={a in b}><b key={a} /></li>', 'missingKey'],
  ['<«li» $for={(a, i) in b} />', suggests('missingKey', '<li $for={(a, i) in b} key={i} />')],
  ['<li x-for={a in b} «key="a"» />', 'fixedKey'],
  ['<div $for={a in b} key={a} $switch={a}><«p» $case={1} /><p $default key={a} /></div>', 'missingKey'],
]);

ruleCases('require-for-key', { compilers: RAX }, ['<li x-for={list} />']);
