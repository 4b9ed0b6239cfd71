import { MarkupKind, type Hover, type TextDocumentPositionParams } from 'vscode-languageserver';
import type { ContentEntry } from '../../eslint-plugin/content/model.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { printable } from '../../eslint-plugin/text/printable.js';
import type { Range } from '../../eslint-plugin/text/range.js';
import { mentionAt, type Mention } from '../keys/mentions.js';
import { entriesOfPage, slugAt } from '../keys/page-slugs.js';
import { pageOf, usesOf } from '../keys/uses.js';
import type { FileContext } from '../workspace/context.js';

const MAX_ENTRIES = 10;
const MAX_NAMES = 20;
const MAX_TEXT_LENGTH = 2000;

/** Everything that comes from the site goes through one of these, so that it cannot become a link or HTML. */
interface Style {
  kind: MarkupKind;
  name(text: string): string;
  block(text: string): string;
}

function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

const MARKDOWN: Style = {
  kind: MarkupKind.Markdown,
  name(text) {
    const [fence, space] = [fenceFor(text, 1), text === '' || text.includes('`') ? ' ' : ''];
    return fence + space + printable(text) + space + fence;
  },
  block: (text) => `${fenceFor(text, 3)}text\n${text}\n${fenceFor(text, 3)}`,
};

const PLAIN: Style = {
  kind: MarkupKind.PlainText,
  name: (text) => `"${printable(text)}"`,
  block: (text) => text,
};

function listOf(names: (string | undefined)[], style: Style): string {
  const known = [...new Set(names)].flatMap((name) => name ?? []);
  const shown = known.slice(0, MAX_NAMES).map((name) => style.name(name));
  return shown.join(', ') + (known.length > MAX_NAMES ? ` and ${known.length - MAX_NAMES} more` : '');
}

function describeEntry(site: Site, entry: ContentEntry, style: Style): string[] {
  const { key, page, text, valueRange } = entry;
  const value = text ?? site.files.text(site.location.contentFile)!.slice(valueRange.start, valueRange.end);
  const shortened = value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value;
  const uses = usesOf(site, [entry]);
  const pages = listOf(uses.map(pageOf), style);
  const usage = pages ? `Shown on ${pages}.` : uses.length > 0 ? 'Used on no known page.' : 'Not used.';
  const scope = page === undefined ? 'is global' : `belongs to page ${style.name(page)}`;
  const lines = shortened.trimEnd().split(/\r\n?|\n/);
  return [style.block(lines.map(printable).join('\n')), `${style.name(key)} ${scope}. ${usage}`];
}

function describeKey(site: Site, { entries, uses }: Mention, style: Style): string[] {
  if (entries.length === 0) {
    const keys = listOf(
      uses.map(({ use }) => use.key.text),
      style,
    );
    return site.readableContent ? [`Not in content.yaml: ${keys}.`] : [];
  }
  const more = entries.length > MAX_ENTRIES ? [`And ${entries.length - MAX_ENTRIES} more keys.`] : [];
  return [...entries.slice(0, MAX_ENTRIES).flatMap((entry) => describeEntry(site, entry, style)), ...more];
}

function describePage(site: Site, slug: string, style: Style): string[] {
  const path = site.registry?.pages.find((page) => page.slug === slug)?.path;
  const files = listOf(
    entriesOfPage(site, slug).map(({ file }) => site.nameOf(file)),
    style,
  );
  const count = site.readableContent?.pages.get(slug)?.entries.size ?? 0;
  return [
    `Page ${style.name(slug)}${path === undefined ? '' : ` at ${style.name(path)}`} has ${count} ${count === 1 ? 'key' : 'keys'}.`,
    files ? `Shown by ${files}.` : 'No route or file was found for it.',
  ];
}

function describeAt(site: Site, file: string, offset: number, style: Style): [Range, string[]] | undefined {
  const mention = mentionAt(site, file, offset);
  if (mention) return [mention.range, describeKey(site, mention, style)];
  const page = slugAt(site, file, offset);
  if (page) return [page.place, describePage(site, page.slug, style)];
  const sections = site
    .factsIn(file)
    .sections.filter(
      ({ fact: { blame, key } }) => key.isExact && blame.place.start <= offset && offset <= blame.place.end,
    );
  if (!sections[0]) return undefined;
  const ids = listOf(
    sections.map(({ fact }) => fact.key.text),
    style,
  );
  const labels = listOf(
    sections.map(({ fact }) => fact.label),
    style,
  );
  const pages = listOf(
    sections.map(({ view }) => view.slug ?? view.route?.path),
    style,
  );
  const sentence = `Section ${ids}${labels && `, labelled ${labels}`}. Shown on ${pages || 'no known page'}.`;
  return [sections[0].fact.blame.place, [sentence]];
}

export function hover(
  { site, document, client }: FileContext,
  { position }: TextDocumentPositionParams,
): Hover | null {
  const [preferred] = client.capabilities.textDocument?.hover?.contentFormat ?? [];
  const style = preferred === MarkupKind.Markdown ? MARKDOWN : PLAIN;
  const offset = document.analysedOffsetAt(position);
  const [range, paragraphs = []] =
    (offset !== undefined && describeAt(site, document.file, offset, style)) || [];
  if (!range || paragraphs.length === 0) return null;
  return {
    contents: { kind: style.kind, value: paragraphs.join('\n\n') },
    range: document.rangeOf(document.currentOrNear(range)),
  };
}
