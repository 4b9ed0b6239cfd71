import { GLOBAL, lookupAll, prefixPages, scopesOf } from './lookup.js';
import type { Content, ContentEntry, ContentScope } from './model.js';
import { foldKey, typoDistance } from './spelling.js';

export type MissingCause =
  /** It is written as nested maps. */
  | { kind: 'nested' }
  /** An entry differs from it only by case or stray spaces. */
  | { kind: 'spelling'; entry: ContentEntry }
  | { kind: 'other-page'; pages: string[] }
  /** The content has no such page. */
  | { kind: 'no-page' }
  | { kind: 'absent' };

/** One way to read a key: as written, or as a page's prefix and the rest. */
interface Reading {
  prefix: string;
  rest: string;
  scopes: ContentScope[];
}

const MOST_NEAR_KEYS = 3;
const foldedEntries = new WeakMap<ContentScope, Map<string, ContentEntry>>();

function readingsOf(content: Content, page: string | undefined, key: string): Reading[] {
  const prefixed = prefixPages(content, page, key).map((slug) => ({
    prefix: `${slug}.`,
    rest: key.slice(slug.length + 1),
    scopes: scopesOf(content, slug),
  }));
  return [{ prefix: '', rest: key, scopes: scopesOf(content, page) }, ...prefixed];
}

function entrySpeltLike(scope: ContentScope, key: string): ContentEntry | undefined {
  let index = foldedEntries.get(scope);
  if (!index) {
    index = new Map([...scope.entries.values()].reverse().map((entry) => [foldKey(entry.key), entry]));
    foldedEntries.set(scope, index);
  }
  return index.get(foldKey(key));
}

/** Why `lookup` finds nothing for a key: the first cause that applies. */
export function explainMissing(content: Content, page: string | undefined, key: string): MissingCause {
  const readings = readingsOf(content, page, key);
  if (readings.some(({ rest, scopes }) => scopes.some(({ nested }) => nested.has(rest))))
    return { kind: 'nested' };

  const [entry] = readings.flatMap(({ rest, scopes }) =>
    scopes.flatMap((scope) => entrySpeltLike(scope, rest) ?? []),
  );
  if (entry) return { kind: 'spelling', entry };

  const elsewhere = readings.flatMap(({ rest }) => lookupAll(content, undefined, rest));
  const pages = new Set(elsewhere.flatMap((found) => (found.page === page ? [] : (found.page ?? []))));
  if (pages.size > 0) return { kind: 'other-page', pages: [...pages] };

  return page === undefined || page === GLOBAL || content.pages.has(page)
    ? { kind: 'absent' }
    : { kind: 'no-page' };
}

/** Up to three keys of which this one is a plausible typo, best first, with the page in front if it has that. */
export function nearKeys(content: Content, page: string | undefined, key: string): string[] {
  const readings = readingsOf(content, page, key);
  // The typo may be in the prefix itself.
  if (page !== undefined && readings.length === 1) {
    readings.push({ prefix: `${page}.`, rest: key, scopes: scopesOf(content, page) });
  }
  const distances = new Map<string, number>();
  for (const { prefix, scopes } of readings) {
    for (const candidate of scopes.flatMap(({ entries }) => [...entries.keys()])) {
      const spelling = prefix + candidate;
      const distance = spelling === key ? undefined : typoDistance(key, spelling);
      if (distance !== undefined) distances.set(spelling, distance);
    }
  }
  const ranked = [...distances].sort(([, a], [, b]) => a - b);
  return ranked.slice(0, MOST_NEAR_KEYS).map(([spelling]) => spelling);
}
