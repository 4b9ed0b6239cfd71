/** Finds all that spells a key, or says why the key cannot be renamed. */
import { lookup, lookupAll } from '../../../eslint-plugin/content/lookup.js';
import type { Content, ContentEntry } from '../../../eslint-plugin/content/model.js';
import { entriesFor } from '../../../eslint-plugin/site/facts/usage.js';
import type { Site } from '../../../eslint-plugin/site/site.js';
import type { Place } from '../../../eslint-plugin/text/range.js';
import { defaultsOf } from '../../keys/defaults.js';
import { mentionsIn, type Mention } from '../../keys/mentions.js';
import { distinctPlaces, scopeName, usesOf, type Use } from '../../keys/uses.js';
import type { FileContext } from '../../workspace/context.js';
import { Refusal } from '../../workspace/edits.js';

export interface RenamePlan {
  content: Content;
  key: string;
  /** Several if the key was picked in a component that several pages show. */
  entries: ContentEntry[];
  /** Each is the key alone, without a page in front of it. */
  spellings: Place[];
}

export function refuse(key: string, reason: string): never {
  throw new Refusal(`Cannot rename "${key}": ${reason}.`);
}

/** The end of a literal, if that is the key. */
function keyIn(site: Site, { file, start, end }: Place, key: string): Place | undefined {
  const written = site.files.text(file)?.slice(start, end) ?? '';
  return written === key || written.endsWith(`.${key}`) ? { file, start: end - key.length, end } : undefined;
}

function spellingOf(site: Site, use: Use, key: string): Place {
  const { origin, blame } = use;
  const literals = use.key.isExact ? [origin, blame.isLiteral ? blame.place : undefined] : [];
  const spelling = literals.map((place) => place && keyIn(site, place, key)).find(Boolean);
  return spelling ?? refuse(key, `the use at ${site.describe(blame.place)} computes it`);
}

/** A use of it could hide in a file that is not in the analysis as it is now. */
function checkAllRead({ site, documents }: FileContext, key: string): void {
  const unread = [
    ...site.analysed.unreadable,
    ...documents.all.filter(({ isAhead }) => isAhead).map(({ file }) => file),
  ];
  const hiding = unread.find((file) =>
    [documents.get(file)?.text, site.files.text(file)].some((text) => text?.includes(key)),
  );
  if (hiding !== undefined) refuse(key, `${site.nameOf(hiding)} may use it, and does not parse`);
  const foreign = site.unreadMarkup.find((file) => site.files.text(file)?.includes(key));
  if (foreign !== undefined)
    refuse(key, `${site.nameOf(foreign)} may use it, and is in a syntax that is not read`);
}

/** A component that cannot be followed may read a key that it is given, or may not. */
function checkNotHandedOver(site: Site, key: string, entries: ContentEntry[]): void {
  const content = site.readableContent!;
  for (const { unresolved, slug } of site.analysed.views) {
    const isEntry = (text: string): boolean =>
      lookupAll(content, slug, text).some((one) => entries.includes(one));
    const taker = unresolved.find(({ mentions }) => mentions.some(isEntry));
    if (taker)
      refuse(
        key,
        `the component at ${site.describe(taker.place)} is given it, and cannot be followed. Name its key prop in settings.annolint.components`,
      );
  }
}

/** One literal cannot follow the renamed entry and stay with another page's. */
function checkUnshared(site: Site, { key, entries, spellings }: RenamePlan): void {
  const content = site.readableContent!;
  for (const file of new Set(spellings.map((place) => place.file))) {
    const ends = new Set(spellings.filter((place) => place.file === file).map(({ end }) => end));
    for (const { range, uses, entries: reached } of mentionsIn(site, file).filter(({ range }) =>
      ends.has(range.end),
    )) {
      const onPages = uses.flatMap(({ use }) => (use.slug === undefined ? [] : entriesFor(content, use)));
      const other = (uses.length > 0 ? onPages : reached).find((entry) => !entries.includes(entry));
      const place = site.describe({ file, ...range });
      if (other)
        refuse(
          key,
          `${place} also stands for the key of ${scopeName(other)}, which would be left without it`,
        );
    }
  }
}

export function planRename(context: FileContext, { entries, uses, kind }: Mention): RenamePlan {
  const { site } = context;
  const content = site.readableContent;
  const key = entries[0]?.key ?? uses[0]!.use.key.text;
  const [shown] = uses;
  if (!content)
    refuse(key, `${site.nameOf(site.location.contentFile)} ${site.content?.unreadable ?? 'does not exist'}`);
  if (shown && (!shown.use.key.isExact || entries.some((entry) => entry.key !== key)))
    refuse(shown.use.key.text, `the use at ${site.describe(shown.use.blame.place)} computes it`);
  if (entries.length === 0) refuse(key, 'it is not in content.yaml');
  const onPages = new Set(
    uses.flatMap(({ use }) => (use.slug !== undefined && lookup(content, use.slug, use.key.text)) || []),
  );
  const targets = onPages.size > 0 ? [...onPages] : entries;
  if (targets.length > 1 && onPages.size === 0 && kind !== 'default')
    refuse(
      key,
      kind === 'entry'
        ? 'several pages share it through an anchor'
        : 'several pages have it, and this file is on none. Rename it in content.yaml',
    );
  checkAllRead(context, key);
  checkNotHandedOver(site, key, targets);

  // On no known page, a use that another page's key satisfies is not known to mean this one.
  const meansTarget = (use: Use): boolean =>
    use.slug !== undefined ||
    !use.key.isExact ||
    entriesFor(content, use).every((entry) => targets.includes(entry));
  const spellings = distinctPlaces([
    ...usesOf(site, targets).flatMap(({ use }) => (meansTarget(use) ? spellingOf(site, use, key) : [])),
    ...defaultsOf(site, targets).map(
      ({ place }) =>
        keyIn(site, place, key) ??
        refuse(key, `the default at ${site.describe(place)} is written with escapes`),
    ),
  ]);
  const plan = { content, key, entries: targets, spellings };
  checkUnshared(site, plan);
  return plan;
}
