import type { Compiler } from './compiler.js';
import { jsxPlus } from './jsx-plus.js';
import { litsx, litsxPreset } from './litsx.js';
import { liveEdit } from './live-edit.js';
import { reactDirectives } from './react-directives.js';
import { reactJsxDirectives } from './react-jsx-directives.js';
import { transformJsxDirectives } from './transform-jsx-directives.js';
import { wixDynamicData } from './wix-dynamic-data.js';

/** Where two dialects share a name, the earlier one has it. */
export const KNOWN_COMPILERS: readonly Compiler[] = [
  reactDirectives,
  reactJsxDirectives,
  jsxPlus,
  transformJsxDirectives,
  litsx,
  litsxPreset,
  wixDynamicData,
  liveEdit,
];

const BY_PACKAGE = new Map<string, Compiler>(
  KNOWN_COMPILERS.flatMap((compiler) =>
    [compiler.name, ...(compiler.aliases ?? [])].map((name): [string, Compiler] => [name, compiler]),
  ),
);

export function compilerOfPackage(name: string): Compiler | undefined {
  return BY_PACKAGE.get(name);
}

/** Reads a name as Babel does, which lets a config leave out `babel-plugin-` and `babel-preset-`. */
export function compilerOfBabelName(written: string, kind: 'plugin' | 'preset'): Compiler | undefined {
  const name = written.replace(/^module:|^.*node_modules\//, '');
  return BY_PACKAGE.get(name.replace(/^(@[^/]+\/)?/, `$1babel-${kind}-`)) ?? BY_PACKAGE.get(name);
}
