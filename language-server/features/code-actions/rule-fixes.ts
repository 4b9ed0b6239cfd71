/** The fixes and suggestions that the rules give. */
import type { Rule } from 'eslint';
import { CodeActionKind } from 'vscode-languageserver';
import { fixText } from '../../../eslint-plugin/cli/lint-text.js';
import { supposing, type FileContext } from '../../workspace/context.js';
import { differenceOf } from '../../workspace/difference.js';
import type { FileEdit } from '../../workspace/edits.js';
import type { Finding } from '../findings.js';
import type { Action } from './action.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.annolint`;

export function ruleFixes({ document }: FileContext, finding: Finding): Action[] {
  const { fix, suggestions = [], ruleId } = finding;
  const action = (title: string, { range: [start, end], text }: Rule.Fix): Action => ({
    title,
    kind: CodeActionKind.QuickFix,
    findings: [finding],
    edits: () => [{ file: document.file, start, end, text }],
  });
  return [
    ...(fix ? [{ ...action(`Fix this ${ruleId} problem`, fix), isPreferred: true }] : []),
    ...suggestions.map((suggestion) => action(suggestion.desc.replace(/\.$/, ''), suggestion.fix)),
  ];
}

/** What `annolint --fix` would do to the file. */
export function fixAll(context: FileContext, kind: CodeActionKind): Action {
  const { document, config } = context;
  const { file, text } = document;
  const edits = (): FileEdit[] => {
    const fixed = supposing(context, new Map(), () => fixText(file, text, config));
    return [{ file, ...differenceOf(text, fixed) }];
  };
  return { title: 'Fix all annolint problems in this file', kind, edits };
}
