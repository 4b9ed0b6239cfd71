import type { Convention } from '../template/tree.js';

/** An attribute whose value is code, as each syntax spells it. Undefined if the code cannot stand there. */
export function boundAttribute(convention: Convention, name: string, code: string): string | undefined {
  if (convention === 'jsx' || convention === 'astro') return `${name}={${code}}`;
  if (convention === 'html' || /["&]/.test(code)) return undefined;
  return convention === 'vue' ? `:${name}="${code}"` : `[attr.${name}]="${code}"`;
}
