/** One run of the rules on one file under ESLint. */
import { resolve } from 'node:path';
import type { Rule } from 'eslint';
import { noteLinted } from '../../cache/coverage.js';
import { noteVisit } from '../../freshness.js';
import { isPastLimit } from '../../readers/limits.js';
import { excessIn, languageOf } from '../../readers/parse-script.js';
import { excessOf } from '../../readers/read-module.js';
import { syntaxOf } from '../../readers/syntax.js';
import { readSettings } from '../../settings.js';
import { redecode } from '../../site/files/disk.js';
import { moduleAt } from '../../site/sites.js';
import type { SourceError } from '../../template/tree.js';
import { ESLINT_LINE_END, Lines, type Position } from '../../text/lines.js';
import type { LintedFile } from './linted-file.js';

export interface Lint extends LintedFile {
  host: Rule.RuleContext;
  /** Whether ESLint's own copy is garbled. It would write that copy back, so there can be no edits. */
  isRedecoded: boolean;
  /** The limit that the file is past, if any. */
  excess: SourceError | undefined;
  positionAt: (offset: number) => Position;
}

type SourceCode = Rule.RuleContext['sourceCode'];

/** The light parser's program is empty, and that of angular-eslint before version 21 has no `body`. */
export function hasProgram({ ast }: SourceCode): boolean {
  return ast.type === 'Program' && Array.isArray(ast.body) && ast.body.length > 0;
}

function realText(file: string, sourceCode: SourceCode): string | undefined {
  const real = redecode(file, sourceCode.text);
  // A script's offsets have to fit the host's tree, to which directive-scope adds its variables.
  const mustFit = syntaxOf(file) === 'script' && hasProgram(sourceCode);
  return mustFit && real?.length !== sourceCode.text.length ? undefined : real;
}

/** The light parser stops at such a file, but the host's own parser may take it. */
function limitPassed(file: string, text: string, sourceCode: SourceCode): SourceError | undefined {
  const syntax = syntaxOf(file);
  if (syntax === undefined) return undefined;
  // A scan is enough for a script, which spares a parse in a project that has no annotations.
  if (syntax === 'script')
    return hasProgram(sourceCode) ? (excessOf(text, syntax) ?? excessIn(text, languageOf(file))) : undefined;
  const error = moduleAt(file, text)?.error;
  return error && isPastLimit(error) ? error : undefined;
}

/** The host's own line count where it has one, since its disable comments go by that. */
function locatorFor(text: string, sourceCode: SourceCode): Lint['positionAt'] {
  const isProgram = sourceCode.ast.type === 'Program';
  let lines: Lines | undefined;
  return (offset) => {
    const inText = Math.min(offset, text.length);
    if (isProgram && text === sourceCode.text && 'getLocFromIndex' in sourceCode)
      return sourceCode.getLocFromIndex(inText);
    lines ??= new Lines(text, isProgram ? ESLINT_LINE_END : undefined);
    const { line, column } = lines.positionAt(inText);
    // ESLint adds 1 to a column unless the language, as Markdown does, counts from 1 itself.
    return { line, column: isProgram ? column : column + 1 };
  };
}

function startLint(host: Rule.RuleContext): Lint {
  const { sourceCode } = host;
  const path = resolve(host.cwd, host.filename);
  const settings = readSettings(host.settings.annolint);
  noteVisit(path, host.settings);
  const real = realText(path, sourceCode);
  const text = real ?? sourceCode.text;
  if (syntaxOf(path)) noteLinted(path, settings);
  return {
    path,
    text,
    settings,
    host,
    shared: new Map(),
    isRedecoded: real !== undefined,
    excess: limitPassed(path, text, sourceCode),
    positionAt: locatorFor(text, sourceCode),
  };
}

/*
 * ESLint creates all of a file's rules in a row, so the latest lint is enough. A WeakMap by source code would
 * carry each file's syntax tree into V8's old generation, which doubles the time of a large run.
 */
let latest: Lint | undefined;

/** The same object for all rules of one lint. */
export function lintOf(host: Rule.RuleContext): Lint {
  if (latest?.host.sourceCode !== host.sourceCode || latest.host.settings !== host.settings)
    latest = startLint(host);
  return latest;
}
