import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { ContentEditError } from '../../eslint-plugin/content/edit.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import type { Range } from '../../eslint-plugin/text/range.js';
import type { FileContext } from '../workspace/context.js';
import { Refusal, toWorkspaceEdit } from '../workspace/edits.js';
import type { Action } from './code-actions/action.js';
import { addKeyActions } from './code-actions/add-keys.js';
import { disableAction } from './code-actions/disable.js';
import { makeEditableActions } from './code-actions/make-editable.js';
import { FIX_ALL, fixAll, ruleFixes } from './code-actions/rule-fixes.js';
import { toDiagnostic } from './diagnostics.js';
import { findingsOf } from './findings.js';

export const CODE_ACTION_KINDS: CodeActionKind[] = [
  CodeActionKind.QuickFix,
  CodeActionKind.RefactorExtract,
  FIX_ALL,
];

/** What finds an action again when the client asks for its edit. */
export interface Deferred extends CodeActionParams {
  version: number;
  index: number;
}

/** Editors ask at each move of the cursor. Past these sizes, a costly edit waits until it is chosen. */
const LARGE_SITE = { files: 200, contentLength: 50_000 };

function isLarge({ files, location }: Site): boolean {
  const contentLength = files.text(location.contentFile)?.length ?? 0;
  return files.sources.length > LARGE_SITE.files || contentLength > LARGE_SITE.contentLength;
}

function actionsAt(context: FileContext, params: CodeActionParams): Action[] {
  const { document, showsFindings } = context;
  if (document.isAhead) return [];
  const { only } = params.context;
  const isWanted = (kind: string): boolean =>
    !only?.length || only.some((one) => one === '' || `${kind}.`.startsWith(`${one}.`));
  const selection = document.offsetsOf(params.range);
  // Some clients send the cursor alone, with the diagnostics of its line.
  const named = params.context.diagnostics
    .filter(({ source }) => source === 'annolint')
    .map(({ range }) => document.offsetsOf(range));
  const touches = ({ start, end }: Range): boolean =>
    (start <= selection.end + 1 && selection.start <= end) ||
    named.some((range) => range.start === start && range.end === end);

  const findings = showsFindings ? findingsOf(document.file, document.text, context.config) : [];
  const here = findings.filter(({ range, ruleId }) => ruleId !== null && touches(range));
  const silenced = new Map(here.map((finding) => [`${finding.ruleId} ${finding.line}`, finding]));
  const fixable = findings.filter(({ fix }) => fix);
  return [
    ...here.flatMap((finding) => ruleFixes(context, finding)),
    ...addKeyActions(context, touches, here),
    ...(fixable.length > 1 && here.some(({ fix }) => fix) ? [fixAll(context, CodeActionKind.QuickFix)] : []),
    ...[...silenced.values()].map((finding) => disableAction(context, finding, findings)),
    ...makeEditableActions(context, selection),
    ...(fixable.length > 0 ? [fixAll(context, FIX_ALL)] : []),
  ].filter(({ kind }) => isWanted(kind));
}

export function codeActions(context: FileContext, params: CodeActionParams): CodeAction[] {
  const { site, document, client } = context;
  const { dataSupport, resolveSupport } = client.capabilities.textDocument?.codeAction ?? {};
  const canDefer = dataSupport && resolveSupport?.properties.includes('edit') && isLarge(site);
  return actionsAt(context, params).flatMap((action, index): CodeAction | [] => {
    const { title, kind, findings = [], isPreferred, isCostly } = action;
    const diagnostics = findings.map((finding) => toDiagnostic(context, finding));
    const described = { title, kind, isPreferred, ...(diagnostics.length > 0 && { diagnostics }) };
    if (canDefer && isCostly)
      return { ...described, data: { ...params, version: document.version, index } satisfies Deferred };
    try {
      return { ...described, edit: toWorkspaceEdit(context, action.edits()) };
    } catch (error) {
      if (error instanceof Refusal || error instanceof ContentEditError) return [];
      throw error;
    }
  });
}

export function resolveCodeAction(
  context: FileContext,
  unresolved: CodeAction,
  deferred: Deferred,
): CodeAction {
  const action =
    context.document.version === deferred.version ? actionsAt(context, deferred)[deferred.index] : undefined;
  if (action?.title !== unresolved.title)
    throw new Refusal('The files have changed since this action was offered.');
  return { ...unresolved, edit: toWorkspaceEdit(context, action.edits()) };
}
