import { isDeepStrictEqual } from 'node:util';
import { applyEdits, type Edit } from '../text/range.js';
import { ContentEditError } from './edit-error.js';
import { GLOBAL } from './lookup.js';
import type { Content, ContentEntry, ContentScope } from './model.js';
import { planAdditions, planFirstAdditions } from './plan-additions.js';
import { contentOf } from './read-content.js';
import { dataOf, mapAt, type YamlData } from './yaml/data.js';
import type { NewPair } from './yaml/insert.js';
import { fieldsOf, unquotedRange, type YamlField, type YamlNode } from './yaml/nodes.js';
import { readYaml, type YamlDocument } from './yaml/read-yaml.js';
import { respell } from './yaml/respell.js';
import { YamlSource } from './yaml/source.js';
import type { CanEncode } from './yaml/write-scalar.js';

export { ContentEditError };

export interface Addition {
  /** Undefined or `global` for a global key. */
  page: string | undefined;
  key: string;
  text: string;
}

export interface EditOptions {
  /** Whether the file's encoding holds a character. Those that it does not are written as escapes. */
  canEncode?: CanEncode | undefined;
}

type DataMap = Map<string, YamlData>;

interface OpenedFile {
  /** Undefined for an empty file. */
  document: YamlDocument | undefined;
  content: Content;
  data: DataMap;
}

/** A file that is empty, or has no scopes yet, cannot be looked up in but can be added to. */
function open(text: string): OpenedFile {
  const read = readYaml(text);
  const content = contentOf(read);
  if (content.unreadable && !content.problems.some(({ kind }) => kind === 'empty' || kind === 'noScopes')) {
    throw new ContentEditError(`Cannot edit the content file: it ${content.unreadable}.`);
  }
  const document = 'kind' in read ? undefined : read;
  return {
    document,
    content,
    data: document ? (dataOf(document.root) as DataMap) : new Map<string, YamlData>(),
  };
}

function pathOf(page: string | undefined): string[] {
  return page === undefined ? [GLOBAL] : ['pages', page];
}

function scopeOf(content: Content, page: string | undefined): ContentScope | undefined {
  return page === undefined ? content.global : content.pages.get(page);
}

/** One edit for each run of edits that touch, so that the order in which a caller applies them is free. */
function joinTouching(edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last?.end === edit.start) Object.assign(last, { end: edit.end, text: last.text + edit.text });
    else if (edit.text !== '' || edit.start < edit.end) joined.push({ ...edit });
  }
  return joined;
}

function verify(text: string, edits: Edit[], expected: DataMap, mismatch: string): Edit[] {
  const result = readYaml(applyEdits(text, edits));
  if ('kind' in result) {
    throw new ContentEditError(`Cannot edit the content file: the result ${result.data.cause}.`);
  }
  if (!isDeepStrictEqual(dataOf(result.root), expected)) throw new ContentEditError(mismatch);
  return edits;
}

/** The additions that the file lacks, by page. Of two for one key, the first counts. */
function groupMissing(
  content: Content,
  additions: readonly Addition[],
): Map<string | undefined, Map<string, string>> {
  const groups = new Map<string | undefined, Map<string, string>>();
  for (const addition of additions) {
    const page = addition.page === GLOBAL ? undefined : addition.page;
    const group = groups.get(page) ?? new Map<string, string>();
    if (group.has(addition.key) || scopeOf(content, page)?.entries.has(addition.key)) continue;
    groups.set(page, group.set(addition.key, addition.text));
  }
  return groups;
}

function asTree(groups: Map<string | undefined, Map<string, string>>): NewPair[] {
  const pairsOf = (group: Map<string, string> = new Map()): NewPair[] =>
    [...group].map(([key, value]) => ({ key, value }));
  const pages = [...groups].flatMap(([slug, group]) =>
    slug === undefined ? [] : { key: slug, value: pairsOf(group) },
  );
  const scopes = [
    { key: GLOBAL, value: pairsOf(groups.get(undefined)) },
    { key: 'pages', value: pages },
  ];
  return scopes.filter(({ value }) => value.length > 0);
}

/**
 * The edits that add keys to content.yaml, in file order. A key that its scope already has is left alone.
 * Throws a {@link ContentEditError} unless the result reads back as the old file plus the new keys.
 */
export function addEntries(
  text: string,
  additions: readonly Addition[],
  { canEncode }: EditOptions = {},
): Edit[] {
  const { document, content, data } = open(text);
  const groups = groupMissing(content, additions);
  if (groups.size === 0) return [];
  const edits = document
    ? planAdditions(document, asTree(groups), canEncode)
    : planFirstAdditions(new YamlSource(text), asTree(groups), canEncode);
  for (const [page, group] of groups) {
    const scope = mapAt(data, pathOf(page));
    for (const [key, value] of group) scope.set(key, value);
  }
  const mismatch = 'Cannot add to the content file: in its layout, the new keys would change other values.';
  return verify(text, joinTouching(edits), data, mismatch);
}

function keyNodeOf(root: YamlNode, { page, key, keyRange }: ContentEntry): YamlNode | undefined {
  const fieldsNamed = (nodes: YamlNode[], name: string): YamlField[] =>
    nodes.flatMap(fieldsOf).filter((field) => field.name === name);
  const scopes = pathOf(page).reduce(
    (nodes, name) => fieldsNamed(nodes, name).map(({ value }) => value),
    [root],
  );
  return fieldsNamed(scopes, key).find((field) => unquotedRange(field.key).start === keyRange.start)?.key;
}

/**
 * The edit that renames an entry of this same text, keeping its quotes.
 * Throws a {@link ContentEditError} if the new key is taken, or if anything else would change with it.
 */
export function renameEntry(
  text: string,
  entry: ContentEntry,
  newKey: string,
  { canEncode }: EditOptions = {},
): Edit[] {
  const { document, content, data } = open(text);
  const refusal = (reason: string): string => `Cannot rename "${entry.key}": ${reason}.`;
  const key = document && keyNodeOf(document.root, entry);
  if (!key) throw new ContentEditError(refusal('the content file has changed since it was read'));
  if (newKey === entry.key) return [];
  if (scopeOf(content, entry.page)?.entries.has(newKey)) {
    throw new ContentEditError(
      refusal(`"${newKey}" is already in ${entry.page === undefined ? GLOBAL : `page "${entry.page}"`}`),
    );
  }
  const scope = mapAt(data, pathOf(entry.page));
  scope.set(newKey, scope.get(entry.key) ?? null).delete(entry.key);
  const mismatch = refusal('it is repeated, or shared through an anchor, so other keys would change too');
  return verify(text, [respell(key, newKey, canEncode)], data, mismatch);
}
