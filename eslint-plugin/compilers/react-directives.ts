import { textOption, type Compiler, type Options } from './compiler.js';
import { withPrefix, type Dialect, type DirectiveSpec } from './dialect.js';

const NAME = 'babel-plugin-react-directives';

const DIRECTIVES: readonly DirectiveSpec[] = [
  { role: 'if', name: 'if', value: 'code' },
  { role: 'elseIf', name: 'else-if', value: 'code' },
  { role: 'else', name: 'else', value: 'none' },
  { role: 'for', name: 'for', value: 'code' },
  { role: 'show', name: 'show', value: 'code' },
  { role: 'classes', name: 'class', value: 'some' },
];

const VERSION_1_DIRECTIVES: readonly DirectiveSpec[] = [
  { role: 'statePath', name: 'model', value: 'code' },
  { role: 'hookPath', name: 'model-hook', value: 'code' },
];

export function reactDirectivesDialect(options: Options = {}): Dialect {
  const prefix = `${(options.prefix as string | undefined) ?? 'x'}-`;
  const models = withPrefix(prefix, VERSION_1_DIRECTIVES);
  const hasModels = options.version === 1;
  return {
    compiler: NAME,
    prefix,
    directives: [...withPrefix(prefix, DIRECTIVES), ...(hasModels ? models : [])],
    retired: hasModels ? undefined : { names: models.map(({ name }) => name), version: 1 },
    loopOutsideIf: true,
    looseChain: false,
    loopsOver: 'array',
    hookOwner: (options.pragmaType as string | undefined) ?? 'React',
    quirks: [
      'hoistsLoopCondition',
      'rejectsStringStyle',
      'dropsMiscasedStyle',
      'rejectsBareClassName',
      'resetsOwnDisplay',
    ],
  };
}

export const reactDirectives: Compiler = {
  name: NAME,
  options: {
    prefix: textOption(/^[A-Za-z$_][\w$]*$/, 'an identifier such as "x"; the compiler adds the hyphen'),
    pragmaType: textOption(/./, 'a name such as "React"'),
    version: {
      expected: 'a major version such as 1 or 2',
      accepts: (value) => Number.isInteger(value) && (value as number) >= 1,
    },
  },
  closed: true,
  features: (options) => ({ dialects: [reactDirectivesDialect(options)] }),
};
