import type { Location, TextDocumentPositionParams } from 'vscode-languageserver';
import { placeIn } from '../../eslint-plugin/text/range.js';
import { mentionAt } from '../keys/mentions.js';
import { entriesOfPage, slugAt } from '../keys/page-slugs.js';
import { distinctPlaces } from '../keys/uses.js';
import type { FileContext } from '../workspace/context.js';

/** From a key to its entry in content.yaml, and from a page's slug in a YAML file to its component. */
export function definition(
  { site, document, documents }: FileContext,
  { position }: TextDocumentPositionParams,
): Location[] {
  const offset = document.analysedOffsetAt(position);
  const page = slugAt(site, document.file, offset);
  const entries = mentionAt(site, document.file, offset)?.entries ?? [];
  const places = page
    ? entriesOfPage(site, page.slug)
    : entries.map(({ keyRange }) => placeIn(site.location.contentFile, keyRange));
  return distinctPlaces(places).map((place) => documents.locate(site, place));
}
