import { BOOLEAN_OPTION, textOption, type Compiler } from './compiler.js';

/** The first character of a property, boolean attribute or event binding. */
export const LIT_BINDING: RegExp = /^[.?@]/;

export const litsx: Compiler = {
  name: '@litsx/babel-plugin-transform-jsx-html-template',
  options: {
    tag: textOption(/^[A-Za-z$_][\w$]*$|^$/, 'the name of a template tag, such as "html"'),
    lowercaseEventNames: BOOLEAN_OPTION,
  },
  features: () => ({ litsx: true }),
};

export const litsxPreset: Compiler = {
  name: '@litsx/babel-preset-litsx',
  aliases: ['@litsx/babel-preset-react-compat', '@litsx/compiler', '@litsx/vite-plugin', '@litsx/core'],
  options: {},
  features: () => ({ litsx: true, litsxPreset: true }),
};
