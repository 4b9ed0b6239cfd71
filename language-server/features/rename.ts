import type { Range, RenameParams, TextDocumentPositionParams, WorkspaceEdit } from 'vscode-languageserver';
import { renameEntry } from '../../eslint-plugin/content/edit.js';
import { GLOBAL, lookup, lookupAll } from '../../eslint-plugin/content/lookup.js';
import { wellFormed } from '../../eslint-plugin/rules/support/key-syntax.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import type { Place } from '../../eslint-plugin/text/range.js';
import { mentionAt, type Mention } from '../keys/mentions.js';
import { scopeName } from '../keys/uses.js';
import type { FileContext } from '../workspace/context.js';
import { editOptionsFor, editsIn, toWorkspaceEdit, type FileEdit } from '../workspace/edits.js';
import { planRename, refuse, type RenamePlan } from './rename/plan.js';
import { checkReadsBack } from './rename/read-back.js';

function mentionAtCursor(
  { site, document }: FileContext,
  { position }: TextDocumentPositionParams,
): Mention | undefined {
  return mentionAt(site, document.file, document.analysedOffsetAt(position));
}

/** Null where there is no key, so that another server can take the rename. */
export function prepareRename(
  context: FileContext,
  params: TextDocumentPositionParams,
): { range: Range; placeholder: string } | null {
  const { document } = context;
  const mention = mentionAtCursor(context, params);
  // `t(titleKey)` reads a key, but the name under the cursor is a variable's.
  const written = mention && document.analysedText.slice(mention.range.start, mention.range.end);
  if (!mention || written === undefined) return null;
  if (
    mention.kind === 'use' &&
    /^[\w$.]+$/.test(written) &&
    !mention.uses.some(({ use }) => use.blame.isLiteral)
  )
    return null;
  const { key } = planRename(context, mention);
  return { range: document.rangeOf(mention.range), placeholder: written.endsWith(key) ? written : key };
}

/** Where the key is written with its page in front, the new name may have that too. */
function withoutPage(
  { document }: FileContext,
  { range }: Mention,
  { key }: RenamePlan,
  newName: string,
): string {
  const written = document.analysedText.slice(range.start, range.end);
  const prefix = written.endsWith(`.${key}`) ? written.slice(0, -key.length) : '';
  return newName.startsWith(prefix) ? newName.slice(prefix.length) : newName;
}

/** A page's key and a global one of the same name would hide each other. */
function checkFree({ content, key, entries }: RenamePlan, newKey: string): void {
  if (newKey === '' || wellFormed(newKey) !== newKey)
    refuse(
      key,
      `"${newKey}" is not dot notation. Use letters, digits, _ and -, with single dots between them`,
    );
  const holder = entries
    .flatMap(({ page }) =>
      page === undefined
        ? [lookup(content, GLOBAL, newKey), ...lookupAll(content, undefined, newKey)]
        : [lookup(content, page, newKey)],
    )
    .find((entry) => entry && !entries.includes(entry));
  if (holder) refuse(key, `"${newKey}" is already taken in ${scopeName(holder)}`);
}

/** A default's name may stand without quotes, which a dotted one cannot. */
function respell(site: Site, place: Place, newKey: string): FileEdit {
  const text = site.files.text(place.file)!;
  const isBareName =
    /[\s{,]/.test(text.charAt(place.start - 1)) && /^\s*:/.test(text.slice(place.end, place.end + 20));
  if (!isBareName || /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(newKey)) return { ...place, text: newKey };
  const quote = /^\s*:\s*(["'])/.exec(text.slice(place.end, place.end + 40))?.[1] ?? "'";
  return { ...place, text: quote + newKey + quote };
}

export function rename(context: FileContext, params: RenameParams): WorkspaceEdit | null {
  const { site } = context;
  const mention = mentionAtCursor(context, params);
  if (!mention) return null;
  const plan = planRename(context, mention);
  const newKey = withoutPage(context, mention, plan, params.newName.trim());
  if (newKey === plan.key) return toWorkspaceEdit(context, []);
  checkFree(plan, newKey);

  const { contentFile } = site.location;
  const [text, options] = [site.files.text(contentFile)!, editOptionsFor(contentFile)];
  const edits = [
    ...plan.entries.flatMap((entry) => editsIn(contentFile, renameEntry(text, entry, newKey, options))),
    ...plan.spellings.map((place) => respell(site, place, newKey)),
  ];
  checkReadsBack(context, plan, newKey, edits);
  return toWorkspaceEdit(context, edits);
}
