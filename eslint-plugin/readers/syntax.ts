import path from 'node:path';

export type Syntax = 'script' | 'vue' | 'astro' | 'markdown' | 'html';

export const JAVASCRIPT_EXTENSIONS: readonly string[] = ['.js', '.jsx', '.mjs', '.cjs'];
export const SCRIPT_EXTENSIONS: readonly string[] = ['.ts', '.tsx', '.mts', '.cts', ...JAVASCRIPT_EXTENSIONS];

const SYNTAX_BY_EXTENSION = new Map<string, Syntax>([
  ...SCRIPT_EXTENSIONS.map((extension): [string, Syntax] => [extension, 'script']),
  ['.vue', 'vue'],
  ['.astro', 'astro'],
  ['.md', 'markdown'],
  ['.html', 'html'],
  ['.htm', 'html'],
]);

export const SOURCE_EXTENSIONS: readonly string[] = [...SYNTAX_BY_EXTENSION.keys()];

export function syntaxOf(file: string): Syntax | undefined {
  return SYNTAX_BY_EXTENSION.get(path.extname(file));
}
