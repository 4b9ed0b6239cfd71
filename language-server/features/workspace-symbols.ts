import { SymbolKind, type SymbolInformation } from 'vscode-languageserver';
import { GLOBAL } from '../../eslint-plugin/content/lookup.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { placeId, placeIn, type Place } from '../../eslint-plugin/text/range.js';
import { slugMentions } from '../keys/page-slugs.js';
import { allEntries } from '../keys/uses.js';
import type { SiteContext } from '../workspace/context.js';

const MAX_SYMBOLS_PER_SITE = 1000;

interface Named {
  name: string;
  kind: SymbolKind;
  place: Place;
  containerName: string | undefined;
}

function namedIn(site: Site): Named[] {
  const { readableContent: content, location } = site;
  const pages = new Map<string, Named>();
  for (const { slug, place } of slugMentions(site))
    if (!pages.has(slug))
      pages.set(slug, { name: slug, kind: SymbolKind.Namespace, place, containerName: undefined });
  const sections = new Map<string, Named>();
  for (const view of site.analysed.views) {
    for (const { key, blame } of view.sections.filter((section) => section.key.isExact)) {
      const id = `${placeId(blame.place)} ${key.text}`;
      const containerName =
        sections.has(id) && sections.get(id)!.containerName !== view.slug ? undefined : view.slug;
      sections.set(id, { name: key.text, kind: SymbolKind.Module, place: blame.place, containerName });
    }
  }
  const keys = (content ? allEntries(content) : []).map(({ key, page, keyRange }) => ({
    name: key,
    kind: SymbolKind.Key,
    place: placeIn(location.contentFile, keyRange),
    containerName: page ?? GLOBAL,
  }));
  return [...pages.values(), ...sections.values(), ...keys].filter(({ name }) => name.trim() !== '');
}

function hasInOrder(name: string, query: string): boolean {
  let position = 0;
  return [...query].every((character) => (position = name.indexOf(character, position) + 1) > 0);
}

/** The pages, sections and keys whose names have the query's characters in order. Closer matches come first. */
export function workspaceSymbols({ site, documents }: SiteContext, query: string): SymbolInformation[] {
  const wanted = query.toLowerCase().replace(/\s/g, '');
  const distance = ({ name }: Named): number => Number(!name.toLowerCase().includes(wanted));
  return namedIn(site)
    .filter(({ name }) => hasInOrder(name.toLowerCase(), wanted))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MAX_SYMBOLS_PER_SITE)
    .map(({ place, ...symbol }) => ({ ...symbol, location: documents.locate(site, place) }));
}
