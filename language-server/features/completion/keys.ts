/** The keys that fit a string, the unused ones first. */
import { CompletionItemKind, MarkupKind } from 'vscode-languageserver';
import { GLOBAL, lookup, scopesOf } from '../../../eslint-plugin/content/lookup.js';
import type { Content, ContentEntry } from '../../../eslint-plugin/content/model.js';
import { oneLine } from '../../keys/one-line.js';
import { isCall, scopeName, usesByEntry } from '../../keys/uses.js';
import type { Offer } from './offer.js';
import type { KeyPurpose, Reading } from './purpose.js';

const WIDTH = 80;

/** What a string has to be so that this reading reaches an entry. */
function spellingsFor(entry: ContentEntry, { slug, prefix, suffix, kind }: Reading, typed: string): string[] {
  const owner = slug ?? entry.page ?? prefix.split('.')[0]!;
  const takesOwner = owner !== '' && (prefix !== '' || typed.startsWith(`${owner}.`));
  return [entry.key, ...(takesOwner ? [`${owner}.${entry.key}`] : [])].flatMap((key) => {
    if (kind === 'array') return /^(.+?)\.\d+(?:\.|$)/.exec(key)?.[1] ?? [];
    const fits = key.length > prefix.length + suffix.length && key.startsWith(prefix) && key.endsWith(suffix);
    return fits ? key.slice(prefix.length, key.length - suffix.length) : [];
  });
}

/** 0: used nowhere. 1: only on other pages. 2: here, but by the other of marker and call. 3: used like this. */
function usageRanks(content: Content, { views, own, readings }: KeyPurpose): (entry: ContentEntry) => number {
  const slugs = new Set(readings.map(({ slug }) => slug));
  const wantsMarker = readings.some(({ kind }) => kind === 'marker');
  const ranks = new Map<ContentEntry, number>();
  for (const view of views) {
    for (const [entry, uses] of usesByEntry(view, content)) {
      if (entry.page !== undefined && !slugs.has(entry.page) && !slugs.has(undefined)) continue;
      for (const use of uses) {
        const isHere = slugs.has(undefined) || slugs.has(view.slug) || slugs.has(use.slug);
        const rank = own.has(use) ? 0 : !isHere ? 1 : isCall(use) === wantsMarker ? 2 : 3;
        if (rank > (ranks.get(entry) ?? 0)) ranks.set(entry, rank);
      }
    }
  }
  return (entry) => ranks.get(entry) ?? 0;
}

function entriesByLabel(content: Content, readings: Reading[], typed: string): Map<string, ContentEntry> {
  const entries = new Map<string, ContentEntry>();
  for (const reading of readings) {
    for (const scope of scopesOf(content, reading.slug)) {
      for (const entry of scope.entries.values())
        for (const label of spellingsFor(entry, reading, typed))
          if (!entries.has(label)) entries.set(label, entry);
    }
  }
  return entries;
}

export function keyOffers(content: Content, purpose: KeyPurpose, typed: string): Offer[] {
  const rankOf = usageRanks(content, purpose);
  const lacks =
    (label: string) =>
    ({ slug, prefix, suffix, kind }: Reading): boolean =>
      kind !== 'array' && !lookup(content, slug, prefix + label + suffix);
  const ranked = [...entriesByLabel(content, purpose.readings, typed)].map(([label, entry]) => {
    // In a component that several pages show, a key that one of them lacks would be a fault at once.
    const lacking = purpose.readings.find(lacks(label));
    return { label, entry, lacking, rank: rankOf(entry) + (lacking ? 4 : 0) };
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .map(({ label, entry, lacking, rank }) => ({
      label,
      describe() {
        const note = lacking
          ? `, missing on page "${lacking.slug ?? GLOBAL}"`
          : rank === 0
            ? ', not used yet'
            : '';
        const text = entry.text ?? 'A list or a map';
        return {
          kind: CompletionItemKind.Constant,
          detail: oneLine(text, WIDTH),
          documentation: { kind: MarkupKind.PlainText, value: `${text}\n\n(${scopeName(entry)}${note})` },
        };
      },
    }));
}
