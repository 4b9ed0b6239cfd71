/** What templates can use without importing it. */
export { angularComponents } from './angular-components.js';
export { autoImports } from './nuxt-imports.js';
export { vueComponents } from './vue-components.js';
