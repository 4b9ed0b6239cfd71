/** Turns a plain text into a marker, a text call and an entry of content.yaml. */
import path from 'node:path';
import { CodeActionKind } from 'vscode-languageserver';
import type { Addition } from '../../../eslint-plugin/content/edit.js';
import { GLOBAL, lookup } from '../../../eslint-plugin/content/lookup.js';
import { wellFormed } from '../../../eslint-plugin/rules/support/key-syntax.js';
import { KEY } from '../../../eslint-plugin/site/expand/props.js';
import type { Located } from '../../../eslint-plugin/site/facts/by-file.js';
import { clashesIn } from '../../../eslint-plugin/site/facts/clashes.js';
import type { Marker } from '../../../eslint-plugin/site/facts/model.js';
import type { Range } from '../../../eslint-plugin/text/range.js';
import { usesIn } from '../../keys/uses.js';
import { supposing, type FileContext } from '../../workspace/context.js';
import { Refusal, textsAfter, type FileEdit } from '../../workspace/edits.js';
import type { Action } from './action.js';
import { contentEdits } from './add-keys.js';
import { plainTextAt, type PlainText } from './plain-text.js';
import { textCallEdits } from './text-call.js';

const TRIAL_KEY = 'annolint.trial';
const WORDS_IN_KEY = 3;

function markerEdit({ document }: FileContext, { element }: PlainText, key: string): FileEdit {
  // After the tag's name a TypeScript component may have type arguments, but a marker at the end always fits.
  const end = Math.max(element.tagRange.end, element.attributesEnd ?? element.attributes.at(-1)?.end ?? 0);
  const start = /[\s>]/.test(document.text.charAt(end)) ? end : element.tagRange.end;
  return { file: document.file, start, end: start, text: ` ${KEY}="${key}"` };
}

/** The markers with that key which the edits would give, each with whether its page could show it twice. */
function markersAfter(
  context: FileContext,
  edits: FileEdit[],
  key: string,
): (Located<Marker> & { repeats: boolean })[] {
  const { site, document } = context;
  return supposing(context, textsAfter(site, edits), () =>
    site
      .factsIn(document.file)
      .markers.filter(({ fact }) => fact.key.text === key)
      .map(({ fact, view }) => ({ fact, view, repeats: clashesIn(view, site.readableContent).has(fact) })),
  );
}

function camelWords(text: string): string {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}|['’]/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase();
  const words = plain.match(/[a-z\d]+/g)?.slice(0, WORDS_IN_KEY) ?? [];
  return words.map((word, index) => (index === 0 ? word : word[0]!.toUpperCase() + word.slice(1))).join('');
}

/** The section's id, or else the file's name, and then `title` for a heading or the text's first words. */
function freeKey({ site, document }: FileContext, { element, text }: PlainText, markers: Marker[]): string {
  const [section = '', other] = new Set(markers.flatMap(({ sections }) => sections ?? []));
  const isFit = section !== '' && other === undefined && wellFormed(section) === section;
  const group = isFit ? section : camelWords(path.basename(document.file).split('.')[0]!) || 'page';
  const stem = `${group}.${/^h[1-6]$/.test(element.tag) ? 'title' : camelWords(text) || 'text'}`;
  const content = site.readableContent;
  const slugs = new Set(markers.map(({ slug }) => slug));
  const onThesePages = site.analysed.views.filter(
    ({ slug }) => slugs.size > 1 || slugs.has(undefined) || slugs.has(slug),
  );
  const written = onThesePages
    .flatMap(usesIn)
    .map(({ key }) => `.${key.text}`)
    .filter((key) => key.includes(stem));
  const isTaken = (key: string): boolean =>
    written.some((one) => one.endsWith(`.${key}`)) ||
    (content !== undefined &&
      lookup(content, slugs.size === 1 ? markers[0]!.slug : undefined, key) !== undefined);
  let key = stem;
  for (let number = 2; isTaken(key); number++) key = `${stem}${number}`;
  return key;
}

/** Whether the marked element would print just the new entry, with its old text as the fallback. */
function printsEntry(
  context: FileContext,
  edits: FileEdit[],
  { page, key, text }: Addition,
  slugs: Set<string | undefined>,
): boolean {
  const markers = markersAfter(context, edits, key);
  const printsIt = ({ fact }: Located<Marker>): boolean => {
    const [call, second] = fact.contents.prints;
    const readsPage = page === undefined || call?.slug === page;
    return !second && call?.key.text === key && call.fallback === text && readsPage;
  };
  // A slug in a file can tie it to that page, and take it off the others.
  const keepsPages = [...slugs].every(
    (slug) => slug === undefined || markers.some(({ fact }) => fact.slug === slug),
  );
  return markers.length > 0 && keepsPages && markers.every(printsIt);
}

function editsFor(context: FileContext, plain: PlainText): FileEdit[] {
  const trial = markersAfter(context, [markerEdit(context, plain, TRIAL_KEY)], TRIAL_KEY);
  if (trial.length === 0) throw new Refusal('No page can show this element.');
  if (trial.some(({ repeats }) => repeats))
    throw new Refusal(
      'A page can show this element twice, so it needs a key that varies. Write that by hand.',
    );
  const slugs = new Set(trial.map(({ fact }) => fact.slug));
  const [slug] = slugs;
  const key = freeKey(
    context,
    plain,
    trial.map(({ fact }) => fact),
  );
  const addition = { page: slugs.size > 1 || slug === GLOBAL ? undefined : slug, key, text: plain.text };
  const marker = markerEdit(context, plain, key);
  const entry = contentEdits(context, [addition]);
  for (const call of textCallEdits(context, plain, addition))
    if (printsEntry(context, [marker, ...call], addition, slugs)) return [marker, ...call, ...entry];
  // Plain HTML has no text calls, and some files have no way to get one.
  return [marker, ...entry];
}

export function makeEditableActions(context: FileContext, selection: Range): Action[] {
  const { content, registry } = context.site;
  const plain = (content ?? registry) && plainTextAt(context, selection);
  if (!plain) return [];
  const edits = (): FileEdit[] => editsFor(context, plain);
  return [{ title: 'Make this text editable', kind: CodeActionKind.RefactorExtract, isCostly: true, edits }];
}
