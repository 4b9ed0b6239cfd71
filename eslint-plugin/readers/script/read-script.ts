import type * as ES from 'oxc-parser';
import type { Block } from '../../template/tree.js';
import { isPastLimit } from '../limits.js';
import { UnreadableSource, type ModuleBuilder } from '../module-builder.js';
import { languageOf, parseScript, type ScriptLanguage } from '../parse-script.js';
import { readStatements } from './statements.js';

/** Parses part of the file and gathers its comments. Offsets go through `builder.toOffset`. */
export function parseProgram(builder: ModuleBuilder, code: string, language: ScriptLanguage): ES.Node[] {
  const { program, comments, error } = parseScript(code, language);
  if (error) throw new UnreadableSource({ message: error.message, ...builder.range(error) });
  for (const comment of comments) {
    builder.comments.push({
      text: comment.value,
      isBlock: comment.type === 'Block',
      ...builder.range(comment),
    });
  }
  return program.body;
}

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*+)\s*@flow\b/m;

/** Many files that Flow checks hold no types, and parse as they are. */
function hasFlowTypes({ file, text }: ModuleBuilder): boolean {
  if (!text.includes('@flow') || !FLOW_PRAGMA.test(text) || languageOf(file) !== 'jsx') return false;
  const { error } = parseScript(text, 'jsx');
  return error !== undefined && !isPastLimit(error);
}

export function readScript(builder: ModuleBuilder): Block['steps'] {
  if (hasFlowTypes(builder)) return builder.leaveUnread('the script is written in Flow');
  const steps = readStatements(builder, parseProgram(builder, builder.text, languageOf(builder.file)));
  // Nothing ends a module early: what follows a top-level `throw` is still worth checking.
  return steps.map(({ expression }) => ({ expression, returns: false }));
}
