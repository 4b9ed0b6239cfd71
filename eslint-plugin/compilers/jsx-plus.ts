import type { Compiler } from './compiler.js';
import { withPrefix, type Dialect } from './dialect.js';

export const JSX_PLUS: Dialect = {
  compiler: 'Rax JSX+',
  prefix: 'x-',
  directives: withPrefix('x-', [
    { role: 'if', name: 'if', value: 'code' },
    { role: 'elseIf', name: 'elseif', value: 'code' },
    { role: 'else', name: 'else', value: 'none' },
    { role: 'for', name: 'for', value: 'code' },
    { role: 'classes', name: 'class', value: 'some' },
    { role: 'memo', name: 'memo', value: 'any' },
    { role: 'slot', name: 'slot', value: 'any' },
    { role: 'slot', name: 'slot:', value: 'any', takesSuffix: true },
  ]),
  loopOutsideIf: true,
  looseChain: false,
  loopsOver: 'any',
  quirks: [],
};

/** A family of plugins, one per directive, which Rax's and ICE's build tools bring along. */
export const jsxPlus: Compiler = {
  name: 'babel-plugin-transform-jsx-condition',
  aliases: [
    'babel-plugin-transform-jsx-list',
    'babel-plugin-transform-jsx-class',
    'babel-plugin-transform-jsx-memo',
    'babel-plugin-transform-jsx-slot',
    'babel-runtime-jsx-plus',
    'build-plugin-jsx-plus',
    '@ice/plugin-jsx-plus',
    'rax',
    'rax-app',
    'rax-scripts',
  ],
  options: {},
  features: () => ({ dialects: [JSX_PLUS] }),
};
