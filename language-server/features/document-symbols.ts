import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import type { ContentScope } from '../../eslint-plugin/content/model.js';
import { GLOBAL } from '../../eslint-plugin/content/lookup.js';
import { entriesFor } from '../../eslint-plugin/site/facts/usage.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { contains, placeId, placeIn, type Range } from '../../eslint-plugin/text/range.js';
import { mentionsIn } from '../keys/mentions.js';
import { oneLine } from '../keys/one-line.js';
import { isCall } from '../keys/uses.js';
import { elementsIn } from '../syntax/elements.js';
import type { FileContext } from '../workspace/context.js';

const WIDTH = 80;

interface Item {
  name: string;
  detail: string | undefined;
  kind: SymbolKind;
  /** Its name. */
  selection: Range;
  /** All of it. An item holds those that lie inside this. */
  extent: Range;
}

function spanning(ranges: Range[]): Range {
  return ranges.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
}

function scopeItems(name: string, { range, entries }: ContentScope, nextScope: number): Item[] {
  // A merged entry is written, and listed, with its anchor.
  const own = [...entries.values()].filter(
    ({ keyRange }) => keyRange.start > range.start && keyRange.start < nextScope,
  );
  const keys = own.map(({ key, text, keyRange, valueRange }) => ({
    name: key,
    detail: text,
    kind: SymbolKind.Key,
    selection: keyRange,
    extent: { start: keyRange.start, end: Math.max(keyRange.end, valueRange.end) },
  }));
  const extent = spanning([range, ...keys.map((key) => key.extent)]);
  return [{ name, detail: undefined, kind: SymbolKind.Namespace, selection: range, extent }, ...keys];
}

function contentItems({ readableContent: content }: Site): Item[] {
  if (!content) return [];
  const scopes = [[GLOBAL, content.global] as const, ...content.pages]
    .filter(([, { range }]) => range.start < range.end)
    .sort(([, a], [, b]) => a.range.start - b.range.start);
  return scopes.flatMap(([name, scope], index) =>
    scopeItems(name, scope, scopes[index + 1]?.[1].range.start ?? Infinity),
  );
}

function pageItems({ registry }: Site): Item[] {
  return (registry?.pages ?? []).map(({ slug, path, slugRange, pathRange }) => ({
    name: slug,
    detail: path,
    kind: SymbolKind.Namespace,
    selection: slugRange,
    extent: spanning([slugRange, pathRange]),
  }));
}

function sourceItems(site: Site, file: string): Item[] {
  const { sections, markers } = site.factsIn(file);
  const elements = sections.length > 0 ? elementsIn(site.sources.module(file)) : [];
  const sectionItems = new Map<number, Item>();
  for (const {
    key,
    label,
    blame: { place },
  } of sections.map(({ fact }) => fact)) {
    if (key.isFromCaller || sectionItems.has(place.start)) continue;
    const extent = elements.findLast((element) => contains(element, place)) ?? place;
    sectionItems.set(place.start, {
      name: key.text,
      detail: label,
      kind: SymbolKind.Module,
      selection: place,
      extent,
    });
  }
  // A marked element and the call that it prints are one symbol.
  const printed = new Set(
    markers
      .flatMap(({ fact }) => fact.contents.prints.filter(({ key }) => key.text === fact.key.text))
      .map(({ blame }) => placeId(blame.place)),
  );
  const keyItems = mentionsIn(site, file)
    .filter(
      ({ kind, range, uses }) =>
        kind === 'use' &&
        !(printed.has(placeId(placeIn(file, range))) && uses.every(({ use }) => isCall(use))),
    )
    .flatMap(({ range, uses }) => {
      const keys = new Set(uses.map(({ use }) => use.key.text));
      // A wrapper reads its key twice, with and without the page in front.
      for (const { use } of uses) keys.delete(`${use.slug}.${use.key.text}`);
      return [...keys].map((name) => {
        const { use } = uses.find((shown) => shown.use.key.text === name)!;
        const [entry] = site.readableContent && use.key.isExact ? entriesFor(site.readableContent, use) : [];
        return { name, detail: entry?.text, kind: SymbolKind.Key, selection: range, extent: range };
      });
    });
  return [...sectionItems.values(), ...keyItems];
}

function nest({ document }: FileContext, items: Item[]): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  const open: { extent: Range; children: DocumentSymbol[] }[] = [];
  for (const item of items.toSorted(
    (a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end,
  )) {
    const [extent, selection] = [document.current(item.extent), document.current(item.selection)];
    const name = oneLine(item.name, Infinity);
    if (!extent || !selection || !name) continue;
    while (open.length > 0 && !contains(open.at(-1)!.extent, extent)) open.pop();
    const children: DocumentSymbol[] = [];
    (open.at(-1)?.children ?? top).push({
      name,
      ...(item.detail && { detail: oneLine(item.detail, WIDTH) }),
      kind: item.kind,
      range: document.rangeOf(spanning([extent, selection])),
      selectionRange: document.rangeOf(selection),
      children,
    });
    if (item.kind !== SymbolKind.Key) open.push({ extent, children });
  }
  return top;
}

function flatten(uri: string, symbols: DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(uri, children, name),
  ]);
}

/** A source file's sections and keys, content.yaml's pages and keys, or the pages of pages.yaml. */
export function documentSymbols(context: FileContext): DocumentSymbol[] | SymbolInformation[] {
  const { site, document, client } = context;
  const { contentFile, pagesFile } = site.location;
  const { file, uri } = document;
  const items =
    file === contentFile
      ? contentItems(site)
      : file === pagesFile
        ? pageItems(site)
        : sourceItems(site, file);
  const symbols = nest(context, items);
  const takesTree = client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  return takesTree ? symbols : flatten(uri, symbols);
}
