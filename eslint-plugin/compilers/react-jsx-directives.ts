import { BOOLEAN_OPTION, textOption, type Compiler, type Options } from './compiler.js';
import { withPrefix, type Dialect, type DirectiveSpec } from './dialect.js';

const NAME = 'babel-plugin-react-jsx-directives';

const DIRECTIVES: readonly DirectiveSpec[] = [
  { role: 'if', name: 'if', value: 'code', repeats: true },
  { role: 'elseIf', name: 'elseif', value: 'code' },
  { role: 'else', name: 'else', value: 'none' },
  { role: 'for', name: 'for', value: 'code', repeats: true },
  { role: 'switch', name: 'switch', value: 'code' },
  { role: 'case', name: 'case', value: 'code' },
  { role: 'default', name: 'default', value: 'none' },
  { role: 'params', name: 'params', value: 'code' },
  { role: 'show', name: 'show', value: 'code' },
  { role: 'hide', name: 'hide', value: 'code' },
  { role: 'hidden', name: 'hidden', value: 'code' },
  { role: 'classes', name: 'class', value: 'code', repeats: true },
  { role: 'classToggle', name: 'class-', value: 'code', takesSuffix: true, repeats: true },
  { role: 'styleProperty', name: 'style-', value: 'some', takesSuffix: true },
  { role: 'stateKey', name: 'model', value: 'text' },
  { role: 'dynamicProp', name: 'dynamic-prop', value: 'code', repeats: true },
  { role: 'dynamicEvent', name: 'dynamic-event', value: 'code', repeats: true },
];

export function reactJsxDirectivesDialect(options: Options = {}): Dialect {
  const prefix = ((options.prefix as string | undefined) || '$') + (options.prefixSeparation ? '-' : '');
  return {
    compiler: NAME,
    prefix,
    directives: withPrefix(prefix, DIRECTIVES),
    loopOutsideIf: false,
    looseChain: true,
    loopsOver: 'array',
    quirks: [
      'rejectsStringStyle',
      'resetsOwnDisplay',
      'mutatesStyle',
      'buildsWithBabel6',
      'crashesOnSpread',
      'claimsLongerNames',
      'needsTrueForClass',
      'needsMemberLiterals',
    ],
  };
}

export const reactJsxDirectives: Compiler = {
  name: NAME,
  options: {
    prefix: textOption(/^[a-z$]*$/, 'lowercase letters and $ only; prefixSeparation adds a hyphen'),
    prefixSeparation: BOOLEAN_OPTION,
  },
  closed: true,
  features: (options) => ({ dialects: [reactJsxDirectivesDialect(options)] }),
};
