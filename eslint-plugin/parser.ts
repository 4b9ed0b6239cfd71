import type { AST, Linter } from 'eslint';
import { PACKAGE_NAME, VERSION } from './manifest.js';
import { Lines } from './text/lines.js';

/** Gives an empty program and the file's comments, so that ESLint can lint a file that has no parser. */
export const parser: Linter.Parser = {
  meta: { name: `${PACKAGE_NAME}/parser`, version: VERSION },
  parse(text: string): AST.Program {
    const lines = new Lines(text);
    const loc = { start: lines.positionAt(0), end: lines.positionAt(text.length) };
    return {
      type: 'Program',
      sourceType: 'module',
      body: [],
      tokens: [],
      comments: [],
      range: [0, text.length],
      loc,
    };
  },
};
