/** Adds missing keys to content.yaml. */
import { CodeActionKind } from 'vscode-languageserver';
import { addEntries, type Addition } from '../../../eslint-plugin/content/edit.js';
import { keyFault } from '../../../eslint-plugin/rules/support/key-syntax.js';
import { missingEntries, type MissingEntry } from '../../../eslint-plugin/site/facts/missing.js';
import { printable } from '../../../eslint-plugin/text/printable.js';
import type { Range } from '../../../eslint-plugin/text/range.js';
import { isCall, scopeName, usesIn, type Use } from '../../keys/uses.js';
import type { FileContext } from '../../workspace/context.js';
import { canCreateFiles, editOptionsFor, editsIn, Refusal, type FileEdit } from '../../workspace/edits.js';
import type { Finding } from '../findings.js';
import type { Action } from './action.js';

export function contentEdits(context: FileContext, additions: Addition[]): FileEdit[] {
  const { site } = context;
  const { contentFile } = site.location;
  const text = site.files.text(contentFile);
  if (text === undefined && !canCreateFiles(context))
    throw new Refusal(`Create ${site.nameOf(contentFile)} first.`);
  return editsIn(contentFile, addEntries(text ?? '', additions, editOptionsFor(contentFile)));
}

/** A marker with no text of its own takes that of a call for the same key, wherever the call is. */
function missingFor({ site }: FileContext, uses: Use[]): MissingEntry[] {
  const wanted = missingEntries(site, uses);
  if (wanted.length === 0) return [];
  const namesakes = site.analysed.views
    .flatMap(usesIn)
    .filter(({ key }) => wanted.some((entry) => key.text.endsWith(entry.key)));
  const known = missingEntries(site, namesakes);
  return wanted.map((entry) => {
    const text = known.find(({ page, key }) => page === entry.page && key === entry.key)?.text;
    return { ...entry, text: isCall(entry.use) ? (entry.text ?? text) : (text ?? entry.text) };
  });
}

function titleOf(entries: MissingEntry[]): string {
  const keys = new Set(entries.map(({ key }) => key));
  const scopes = new Set(entries.map(scopeName));
  const what = keys.size === 1 ? `"${entries[0]!.key}"` : `${keys.size} missing keys`;
  const where = scopes.size === 1 ? scopeName(entries[0]!) : `${scopes.size} pages`;
  return printable(`Add ${what} to content.yaml (${where})`);
}

export function addKeyActions(
  context: FileContext,
  touches: (range: Range) => boolean,
  findings: Finding[],
): Action[] {
  const { site, document } = context;
  const { markers, calls } = site.factsIn(document.file);
  // A malformed marker is to be mended, not added. One with a single segment is valid once it is there.
  const uses = [...markers.filter(({ fact }) => !keyFault(fact, undefined)), ...calls].map(
    ({ fact }): Use => fact,
  );
  const action = (title: string, entries: MissingEntry[], mended: Finding[]): Action => ({
    title,
    kind: CodeActionKind.QuickFix,
    findings: mended,
    isCostly: true,
    edits: () =>
      contentEdits(
        context,
        entries.map(({ page, key, text = '' }) => ({ page, key, text })),
      ),
  });

  const starts = new Set(
    uses.filter(({ blame }) => touches(blame.place)).map(({ blame }) => blame.place.start),
  );
  const actions = new Map<string, Action>();
  let most = 0;
  for (const start of starts) {
    const entries = missingFor(
      context,
      uses.filter(({ blame }) => blame.place.start === start),
    );
    if (entries.length === 0) continue;
    const title = titleOf(entries);
    const mended = findings.filter(({ rule, range }) => rule === 'no-missing-key' && range.start === start);
    if (actions.has(title)) actions.get(title)!.findings!.push(...mended);
    else actions.set(title, action(title, entries, mended));
    most = Math.max(most, entries.length);
  }
  const all = actions.size > 0 ? missingFor(context, uses) : [];
  const addAll =
    all.length > most ? [action(`Add all ${all.length} missing keys of this file`, all, [])] : [];
  return [...actions.values(), ...addAll];
}
