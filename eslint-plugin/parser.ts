import path from 'node:path';
import type { AST, Linter } from 'eslint';
import { yamlComments } from './content/comments.js';
import { PACKAGE_NAME, VERSION } from './manifest.js';
import { redecode } from './site/files/disk.js';
import { moduleAt } from './site/sites.js';
import type { Comment, SourceError } from './template/tree.js';
import { ESLINT_LINE_END, Lines } from './text/lines.js';
import { printable } from './text/printable.js';

/** In the shape from which ESLint makes its one finding for a file that does not parse. */
function parsingError({ message, start }: SourceError, lines: Lines): Error {
  const { line, column } = lines.positionAt(start);
  return Object.assign(new SyntaxError(printable(message)), {
    index: start,
    lineNumber: line,
    column: column + 1,
  });
}

function toComment({ text, isBlock, start, end }: Comment, lines: Lines): AST.Program['comments'][number] {
  const loc = { start: lines.positionAt(start), end: lines.positionAt(end) };
  return { type: isBlock ? 'Block' : 'Line', value: text, range: [start, end], loc };
}

/** Gives an empty program and the file's comments, so that ESLint can lint a file that has no parser. */
export const parser: Linter.Parser = {
  meta: { name: `${PACKAGE_NAME}/parser`, version: VERSION },
  parse(given: string, options?: { filePath?: string }): AST.Program {
    const file = path.resolve(options?.filePath ?? '');
    const text = redecode(file, given) ?? given;
    const module = moduleAt(file, text);
    const lines = new Lines(text, ESLINT_LINE_END);
    if (module?.error) throw parsingError(module.error, lines);
    const comments = module?.comments ?? (/\.ya?ml$/.test(file) ? yamlComments(text) : []);
    return {
      type: 'Program',
      sourceType: 'module',
      body: [],
      tokens: [],
      comments: comments.map((comment) => toComment(comment, lines)),
      range: [0, text.length],
      loc: { start: lines.positionAt(0), end: lines.positionAt(text.length) },
    };
  },
};
