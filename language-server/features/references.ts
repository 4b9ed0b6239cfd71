import type { Location, ReferenceParams } from 'vscode-languageserver';
import { keyIdentity } from '../../eslint-plugin/site/facts/clashes.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { placeIn, type Place } from '../../eslint-plugin/text/range.js';
import { defaultsOf } from '../keys/defaults.js';
import { mentionAt, type Mention } from '../keys/mentions.js';
import { entriesOfPage, slugAt, slugMentions } from '../keys/page-slugs.js';
import { distinctPlaces, usesIn, usesOf, type Use } from '../keys/uses.js';
import type { FileContext } from '../workspace/context.js';

/** A missing key has no entry to join its uses. */
function usesOfMissing(site: Site, { uses }: Mention): Use[] {
  const idOf = (use: Use): string => JSON.stringify([use.slug, keyIdentity(use, undefined) ?? use.key.text]);
  const wanted = new Set(uses.map(({ use }) => idOf(use)));
  return site.analysed.views.flatMap(usesIn).filter((use) => wanted.has(idOf(use)));
}

function placesOfKey(site: Site, mention: Mention, includeDeclaration: boolean): Place[] {
  const { entries } = mention;
  const uses =
    entries.length > 0 ? usesOf(site, entries).map(({ use }) => use) : usesOfMissing(site, mention);
  const declarations = [
    ...entries.map(({ keyRange }) => placeIn(site.location.contentFile, keyRange)),
    ...defaultsOf(site, entries).map(({ place }) => place),
    ...uses.flatMap(({ origin }) => origin ?? []),
  ];
  return [...uses.map(({ blame }) => blame.place), ...(includeDeclaration ? declarations : [])];
}

function placesOfPage(site: Site, slug: string): Place[] {
  const named = slugMentions(site).filter((mention) => mention.slug === slug);
  return [...named.map(({ place }) => place), ...entriesOfPage(site, slug)];
}

/** A key's declarations are its entry, its defaults and the constants that spell it. */
export function references(
  { site, document, documents }: FileContext,
  { position, context }: ReferenceParams,
): Location[] {
  const offset = document.analysedOffsetAt(position);
  const page = slugAt(site, document.file, offset);
  const mention = mentionAt(site, document.file, offset);
  const places = mention
    ? placesOfKey(site, mention, context?.includeDeclaration === true)
    : page
      ? placesOfPage(site, page.slug)
      : [];
  return distinctPlaces(places).map((place) => documents.locate(site, place));
}
