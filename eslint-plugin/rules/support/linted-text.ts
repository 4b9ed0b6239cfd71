/** The text that the rules check, worked out once for all rules of one lint. */
import type { Rule } from 'eslint';
import { noteLinted } from '../../cache/coverage.js';
import { isPastLimit } from '../../readers/limits.js';
import { excessIn, languageOf } from '../../readers/parse-script.js';
import { excessOf } from '../../readers/read-module.js';
import { syntaxOf } from '../../readers/syntax.js';
import type { Settings } from '../../settings.js';
import { redecode } from '../../site/files/disk.js';
import { moduleAt } from '../../site/sites.js';
import type { SourceError } from '../../template/tree.js';
import { ESLINT_LINE_END, Lines, type Position } from '../../text/lines.js';

export interface LintedText {
  text: string;
  /** Whether ESLint's own copy is garbled. It would write that copy back, so there can be no edits. */
  isRedecoded: boolean;
  /** The limit that the file is past, if any. */
  excess: SourceError | undefined;
  positionAt: (offset: number) => Position;
}

type SourceCode = Rule.RuleContext['sourceCode'];

function hasProgram({ ast }: SourceCode): boolean {
  return ast.type === 'Program' && ast.body.length > 0;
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
function locatorFor(text: string, sourceCode: SourceCode): LintedText['positionAt'] {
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

const texts = new WeakMap<SourceCode, LintedText>();

/** `isFirst` is true for one rule of each lint. */
export function lintedText(
  file: string,
  settings: Settings,
  sourceCode: SourceCode,
): LintedText & { isFirst: boolean } {
  const known = texts.get(sourceCode);
  if (known) return { ...known, isFirst: false };
  const real = realText(file, sourceCode);
  const text = real ?? sourceCode.text;
  const excess = limitPassed(file, text, sourceCode);
  const linted = { text, isRedecoded: real !== undefined, excess, positionAt: locatorFor(text, sourceCode) };
  texts.set(sourceCode, linted);
  if (syntaxOf(file)) noteLinted(file, settings);
  return { ...linted, isFirst: true };
}
