import { BOOLEAN_OPTION, textOption, type Compiler } from './compiler.js';

/** The first character of a property, boolean attribute or event binding. */
export const LIT_BINDING: RegExp = /^[.?@]/;

export const litsx: Compiler = {
  name: '@litsx/babel-plugin-transform-jsx-html-template',
  aliases: [
    '@litsx/babel-preset-litsx',
    '@litsx/compiler',
    '@litsx/vite-plugin',
    '@litsx/core',
    '@litsx/litsx',
    'litsx',
  ],
  options: {
    tag: textOption(/^[A-Za-z$_][\w$]*$|^$/, 'the name of a template tag, such as "html"'),
    lowercaseEventNames: BOOLEAN_OPTION,
  },
  features: () => ({ litsx: true }),
};
