import type { CodeLens } from 'vscode-languageserver';
import type { ContentEntry } from '../../eslint-plugin/content/model.js';
import type { Place } from '../../eslint-plugin/text/range.js';
import { mentionsIn } from '../keys/mentions.js';
import { distinctPlaces, usesByEntry } from '../keys/uses.js';
import type { FileContext } from '../workspace/context.js';

/** Above each key of content.yaml: in how many places the source uses it. */
export function codeLenses({ site, document, documents, client }: FileContext): CodeLens[] {
  const content = document.file === site.location.contentFile ? site.readableContent : undefined;
  if (!content) return [];
  const placesByEntry = new Map<ContentEntry, Place[]>();
  for (const view of site.analysed.views) {
    for (const [entry, uses] of usesByEntry(view, content)) {
      if (!placesByEntry.has(entry)) placesByEntry.set(entry, []);
      for (const { blame } of uses) placesByEntry.get(entry)!.push(blame.place);
    }
  }
  return mentionsIn(site, document.file).map((mention): CodeLens => {
    const places = distinctPlaces(mention.entries.flatMap((entry) => placesByEntry.get(entry) ?? []));
    const range = document.rangeOf(mention.range);
    const title = `${places.length} ${places.length === 1 ? 'use' : 'uses'}`;
    const command = client.settings.referencesCommand;
    if (command === undefined || places.length === 0) return { range, command: { title, command: '' } };
    const locations = places.map((place) => documents.locate(site, place));
    return { range, command: { title, command, arguments: [document.uri, range.start, locations] } };
  });
}
