/** What content.yaml needs so that some keys are no longer missing. */
import { GLOBAL, lookup } from '../../content/lookup.js';
import { placeId } from '../../text/range.js';
import type { Site } from '../site.js';
import { isPage, type Marker, type TextCall } from './model.js';

type Use = Marker | TextCall;

export interface MissingEntry {
  /** Undefined for a global key. */
  page: string | undefined;
  key: string;
  /** From a default, a fallback or the element. */
  text: string | undefined;
  use: Use;
}

const ADDABLE_KEY = /^[^\s.]+(?:\.[^\s.]+)*$/;

function textOf(site: Site, use: Use): string | undefined {
  if ('call' in use) return use.fallback ?? undefined;
  const { text, isOpen, isPieced, prints } = use.contents;
  const [call] = prints;
  if (call)
    return prints.length === 1 && use.key.text.endsWith(call.key.text)
      ? (call.fallback ?? undefined)
      : undefined;
  // In Markdown, code inside the element has been masked.
  const { file } = use.blame.place;
  const isAsWritten = !file.endsWith('.md') || !/xxx/.test(text) || site.files.text(file)?.includes(text);
  return (!isOpen && !isPieced && isAsWritten && text.replace(/[ \t\r\n]+/g, ' ').trim()) || undefined;
}

/** The markers that every page shows and lacks, as a layout's. They belong under `global`. */
function shownEverywhere(site: Site, markers: Use[]): Set<string> {
  const slugs = new Set(site.analysed.views.filter(isPage).flatMap(({ slug }) => slug ?? []));
  const pagesOf = new Map<string, Set<string>>();
  for (const { blame, key, slug } of slugs.size > 1 ? markers : []) {
    const id = `${placeId(blame.place)} ${key.text}`;
    if (slug !== undefined) pagesOf.set(id, (pagesOf.get(id) ?? new Set<string>()).add(slug));
  }
  return new Set([...pagesOf].filter(([, pages]) => pages.size === slugs.size).map(([id]) => id));
}

export function missingEntries(site: Site, uses: readonly Use[]): MissingEntry[] {
  const { content, registry } = site;
  const missing = uses.filter(
    ({ key, slug }) =>
      key.isExact && ADDABLE_KEY.test(key.text) && !(content && lookup(content, slug, key.text)),
  );
  const everywhere = shownEverywhere(
    site,
    missing.filter((use) => !('call' in use)),
  );
  const isSlug = (name: string): boolean =>
    content?.pages.has(name) === true || registry?.pages.some(({ slug }) => slug === name) === true;
  const entries = new Map<string, MissingEntry>();
  const firstByKey = new Map<string, MissingEntry>();
  const planned = (page: string | undefined, key: string): MissingEntry | undefined =>
    entries.get(JSON.stringify([page, key]));

  // A call says outright where its key belongs, and a known page says more than an unknown one.
  const rank = (use: Use): number =>
    (use.slug === undefined ? 4 : 0) + ('call' in use ? 0 : 2) + (use.slug === GLOBAL ? 0 : 1);
  for (const use of missing.toSorted((a, b) => rank(a) - rank(b))) {
    const { text: written } = use.key;
    const [first = '', ...rest] = written.split('.');
    const slug = use.slug ?? (rest.length > 1 && isSlug(first) ? first : undefined);
    const page =
      slug === GLOBAL || everywhere.has(`${placeId(use.blame.place)} ${written}`) ? undefined : slug;
    const bare = first === slug && rest.length > 0 ? rest.join('.') : written;
    const earlier =
      [written, bare].map((key) => planned(page, key) ?? planned(undefined, key)).find(Boolean) ??
      (slug === undefined ? firstByKey.get(written) : undefined);
    if (earlier) {
      earlier.text ??= textOf(site, use);
      continue;
    }
    // A marker's page prefix is no part of the key. A call's key is read as it is written.
    const key = 'call' in use || rest.length < 2 ? written : bare;
    const entry = { page, key, text: textOf(site, use), use };
    entries.set(JSON.stringify([page, key]), entry);
    if (!firstByKey.has(key)) firstByKey.set(key, entry);
  }
  return [...entries.values()];
}
