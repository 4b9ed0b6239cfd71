/** In content.yaml: the pages and keys that it lacks. In pages.yaml: the slugs that it lacks. */
import { CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import { GLOBAL } from '../../../eslint-plugin/content/lookup.js';
import { missingEntries } from '../../../eslint-plugin/site/facts/missing.js';
import type { Site } from '../../../eslint-plugin/site/site.js';
import { oneLine } from '../../keys/one-line.js';
import { usesIn } from '../../keys/uses.js';
import { supposing, type FileContext } from '../../workspace/context.js';
import { listOf, type Offer } from './offer.js';
import { slugOffer } from './slugs.js';

const WIDTH = 80;
const WORD = /[\p{L}\p{M}\p{N}_$.-]*/u.source;
const KEY_LINE = new RegExp(`^( +)["']?(${WORD})$`, 'u');
const SLUG_LINE = new RegExp(`^[ -]*slug: +["']?(${WORD})$`, 'u');

/** The names of the maps that hold a line, by indentation alone. */
function pathTo(above: string, indent: number): string[] {
  const path: string[] = [];
  let depth = indent;
  for (const line of above.split(/\r\n?|\n/).reverse()) {
    const [, spaces, name] = /^( *)["']?([^\s#"':][^"':]*)["']?:/.exec(line) ?? [];
    if (spaces === undefined || spaces.length >= depth) continue;
    depth = spaces.length;
    path.unshift(name!);
  }
  return path;
}

function slugsOutside(site: Site, listed: Iterable<string>): Offer[] {
  const slugs = new Set([
    ...(site.registry?.pages ?? []).map(({ slug }) => slug),
    ...(site.readableContent?.pages.keys() ?? []),
    ...site.analysed.views.flatMap(({ slug }) => slug ?? []),
  ]);
  for (const slug of [GLOBAL, ...listed]) slugs.delete(slug);
  return [...slugs].map((slug) => slugOffer(site, slug));
}

function contentOffers(site: Site, [root, slug, deeper]: string[]): Offer[] {
  const content = site.readableContent;
  if (root === 'pages' && slug === undefined) return slugsOutside(site, content?.pages.keys() ?? []);
  if (!content || (root === GLOBAL ? slug : root === 'pages' ? deeper : '') !== undefined) return [];
  return missingEntries(site, site.analysed.views.flatMap(usesIn))
    .filter(({ page }) => page === slug)
    .map(({ key, text }) => ({
      label: key,
      describe: () => ({ kind: CompletionItemKind.Constant, detail: text && oneLine(text, WIDTH) }),
    }));
}

export function yamlCompletions(context: FileContext, offset: number): CompletionList | undefined {
  const { site, document } = context;
  const { file, text } = document;
  const lineStart = offset - document.positionAt(offset).character;
  const before = text.slice(Math.max(0, lineStart), offset);
  const after = /^[^\r\n]*/.exec(text.slice(offset))![0];
  const end = offset + new RegExp(WORD, 'u').exec(after)![0].length;
  const withLine = (line: string): Map<string, string> =>
    new Map([[file, text.slice(0, Math.max(0, lineStart)) + line + text.slice(offset + after.length)]]);

  const [, slug] = file === site.location.pagesFile ? (SLUG_LINE.exec(before) ?? []) : [];
  if (slug !== undefined) {
    const offers = supposing(context, withLine(before.replace(/slug:.*/, 'slug:')), () =>
      slugsOutside(site, site.registry?.pages.map((page) => page.slug) ?? []),
    );
    return listOf(context, offers, { start: offset - slug.length, end }, offset);
  }
  const [, indent, key] = file === site.location.contentFile ? (KEY_LINE.exec(before) ?? []) : [];
  if (indent === undefined || key === undefined) return undefined;
  const path = pathTo(text.slice(0, lineStart), indent.length);
  // A key with no colon yet keeps the whole file from being read.
  const offers = supposing(context, after.includes(':') ? new Map() : withLine(''), () =>
    contentOffers(site, path),
  );
  return listOf(context, offers, { start: offset - key.length, end }, offset);
}
