import type { Range } from '../text/range.js';
import type { ContentProblemKind, PagesProblemKind, Problem } from './problem.js';

/** One key of content.yaml. */
export interface ContentEntry {
  key: string;
  /** The slug of its page; undefined under `global`. */
  page: string | undefined;
  /** A scalar as written, even where YAML reads a number or a date; undefined for a list or a map. */
  text: string | undefined;
  /** The key without its quotes. For a merged or aliased entry, where the anchor's map has it. */
  keyRange: Range;
  valueRange: Range;
}

/** `global`, or one page under `pages`. */
export interface ContentScope {
  /** Where its name is written. */
  range: Range;
  entries: Map<string, ContentEntry>;
  /** Dotted paths that exist only as nested maps, which the editor does not read. */
  nested: Map<string, Range>;
}

export interface Content {
  /** Why keys cannot be looked up, as the end of a sentence that starts with the file: "is empty". */
  unreadable: string | undefined;
  global: ContentScope;
  pages: Map<string, ContentScope>;
  /** In file order. An unreadable file has exactly one. */
  problems: Problem<ContentProblemKind>[];
}

/** One page of pages.yaml that has both a slug and a path. */
export interface RegisteredPage {
  slug: string;
  path: string;
  type: string | undefined;
  title: string | undefined;
  slugRange: Range;
  pathRange: Range;
}

export interface PageRegistry {
  /** As for {@link Content.unreadable}. */
  unreadable: string | undefined;
  pages: RegisteredPage[];
  /** Path globs that the editor leaves out. */
  excluded: string[];
  /** As for {@link Content.problems}. */
  problems: Problem<PagesProblemKind>[];
}
