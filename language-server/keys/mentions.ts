/** Finds where a file writes keys. */
import { lookup } from '../../eslint-plugin/content/lookup.js';
import type { ContentEntry } from '../../eslint-plugin/content/model.js';
import { addTo } from '../../eslint-plugin/multimap.js';
import type { View } from '../../eslint-plugin/site/facts/model.js';
import { entriesFor } from '../../eslint-plugin/site/facts/usage.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import type { Place, Range } from '../../eslint-plugin/text/range.js';
import { defaultsIn } from './defaults.js';
import { allEntries, usesIn, type ShownUse, type Use } from './uses.js';

/** One stretch of text that stands for a key. In a loop or a shared component it stands for several. */
export interface Mention {
  range: Range;
  /** A `constant` is a literal that reaches a use elsewhere. */
  kind: 'entry' | 'use' | 'constant' | 'default';
  /** Empty if content.yaml lacks the key. */
  entries: ContentEntry[];
  uses: ShownUse[];
}

interface Spelling {
  place: Place;
  kind: Mention['kind'];
  use: Use;
}

const spellings = new WeakMap<View, Map<string, Spelling[]>>();

function spellingsByFile(view: View): Map<string, Spelling[]> {
  let byFile = spellings.get(view);
  if (byFile) return byFile;
  spellings.set(view, (byFile = new Map<string, Spelling[]>()));
  const add = (place: Place, kind: Mention['kind'], use: Use): void => {
    addTo(byFile, place.file, { place, kind, use });
  };
  for (const use of usesIn(view)) {
    const { blame, origin } = use;
    add(blame.place, 'use', use);
    if (origin && (origin.file !== blame.place.file || origin.start !== blame.place.start))
      add(origin, 'constant', use);
  }
  return byFile;
}

class Mentions {
  private readonly byRange = new Map<string, Mention>();

  get inOrder(): Mention[] {
    return [...this.byRange.values()].sort((a, b) => a.range.start - b.range.start);
  }

  add({ start, end }: Range, kind: Mention['kind'], entries: ContentEntry[], use?: ShownUse): void {
    const id = `${start} ${end}`;
    if (!this.byRange.has(id)) this.byRange.set(id, { range: { start, end }, kind, entries: [], uses: [] });
    const mention = this.byRange.get(id)!;
    mention.entries = [...new Set([...mention.entries, ...entries])];
    if (use) mention.uses.push(use);
  }
}

/** In file order. Pages that merge one YAML anchor share a mention. */
export function mentionsIn(site: Site, file: string): Mention[] {
  const content = site.readableContent;
  const mentions = new Mentions();
  if (file === site.location.contentFile) {
    for (const entry of content ? allEntries(content) : []) mentions.add(entry.keyRange, 'entry', [entry]);
    return mentions.inOrder;
  }
  for (const view of site.analysed.views) {
    for (const { place, kind, use } of spellingsByFile(view).get(file) ?? [])
      mentions.add(place, kind, content ? entriesFor(content, use) : [], { use, view });
    for (const { place, slug, key } of defaultsIn(view)) {
      const entry = place.file === file && content && lookup(content, slug, key);
      if (entry) mentions.add(place, 'default', [entry]);
    }
  }
  return mentions.inOrder;
}

/** The narrowest one at an offset. A cursor on the quote round a key counts. */
export function mentionAt(site: Site, file: string, offset: number | undefined): Mention | undefined {
  if (offset === undefined) return undefined;
  const isOnQuote = /["'`]/.test(site.files.text(file)?.charAt(offset) ?? '');
  const length = ({ range }: Mention): number => range.end - range.start;
  return mentionsIn(site, file)
    .filter(({ range }) => range.start <= offset + Number(isOnQuote) && offset <= range.end)
    .sort((a, b) => length(a) - length(b))[0];
}
