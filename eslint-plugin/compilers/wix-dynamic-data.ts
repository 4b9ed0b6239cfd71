import type { Compiler } from './compiler.js';

export const wixDynamicData: Compiler = {
  name: '@wix/babel-plugin-jsx-dynamic-data',
  options: {},
  features: () => ({ dataBinding: true }),
};
