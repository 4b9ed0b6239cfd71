import type { Compiler } from './compiler.js';

export const liveEdit: Compiler = {
  name: '@codedesignai/vite-live-edit-plugin',
  aliases: ['@codedesignapp/vite-live-edit-plugin'],
  options: {},
  features: () => ({ liveEdit: true }),
};
