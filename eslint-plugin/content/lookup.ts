import { addTo } from '../multimap.js';
import type { Content, ContentEntry, ContentScope } from './model.js';

/** As a page, this names the global keys alone. */
export const GLOBAL = 'global';

const entriesByKey = new WeakMap<Content, Map<string, ContentEntry[]>>();

/** The scopes that a page reads, strongest first. An unknown page may be any. */
export function scopesOf(content: Content, page: string | undefined): ContentScope[] {
  if (page === undefined) return [...content.pages.values(), content.global];
  const own = page === GLOBAL ? undefined : content.pages.get(page);
  return own ? [own, content.global] : [content.global];
}

/** The pages whose slug and a dot start the key: the page itself, `global`, or any for an unknown page. */
export function prefixPages(content: Content, page: string | undefined, key: string): string[] {
  if (page !== undefined) return [...new Set([page, GLOBAL])].filter((slug) => key.startsWith(`${slug}.`));
  const prefixes = [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index));
  return prefixes.filter((slug) => slug === GLOBAL || content.pages.has(slug));
}

function lookupLiteral(content: Content, page: string, key: string): ContentEntry | undefined {
  const own = page === GLOBAL ? undefined : content.pages.get(page)?.entries.get(key);
  return own ?? content.global.entries.get(key);
}

function entriesNamed(content: Content, key: string): readonly ContentEntry[] {
  let index = entriesByKey.get(content);
  if (!index) {
    entriesByKey.set(content, (index = new Map<string, ContentEntry[]>()));
    for (const scope of scopesOf(content, undefined)) {
      for (const entry of scope.entries.values()) {
        addTo(index, entry.key, entry);
      }
    }
  }
  return index.get(key) ?? [];
}

/**
 * The entry that a key means on a page: the page's own, the global one, then both again without a leading
 * `<slug>.`. For an unknown page, the first of {@link lookupAll}.
 */
export function lookup(content: Content, page: string | undefined, key: string): ContentEntry | undefined {
  if (page === undefined) return entriesNamed(content, key)[0] ?? lookupAll(content, page, key)[0];
  const literal = lookupLiteral(content, page, key);
  if (literal) return literal;
  // A wrapper that is given the page `global` puts that in front, on whatever page it shows.
  const [prefix] = prefixPages(content, page, key);
  return prefix === undefined ? undefined : lookupLiteral(content, prefix, key.slice(prefix.length + 1));
}

/** Every entry that a key could mean. There are several only for an unknown page. */
export function lookupAll(content: Content, page: string | undefined, key: string): ContentEntry[] {
  if (page !== undefined) {
    const entry = lookup(content, page, key);
    return entry ? [entry] : [];
  }
  const prefixed = prefixPages(content, page, key).flatMap((slug) => lookupAll(content, slug, key));
  return [...new Set([...entriesNamed(content, key), ...prefixed])];
}

/** The entries that a partly known key could reach. The pattern must be anchored at both ends. */
export function matching(content: Content, page: string | undefined, pattern: RegExp): ContentEntry[] {
  const globalPrefixes = page === undefined ? [GLOBAL, ...content.pages.keys()] : [page, GLOBAL];
  const reaches = (slug: string | undefined, key: string, entry: ContentEntry): boolean =>
    pattern.test(key) && (slug === undefined || lookup(content, slug, key) === entry);
  const isReached = (entry: ContentEntry): boolean =>
    reaches(page, entry.key, entry) ||
    (entry.page === undefined ? globalPrefixes : [entry.page]).some((slug) =>
      reaches(slug, `${slug}.${entry.key}`, entry),
    );
  return scopesOf(content, page).flatMap(({ entries }) => [...entries.values()].filter(isReached));
}
