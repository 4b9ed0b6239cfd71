/** One site as it is now: its two YAML files and its pages. */
import path from 'node:path';
import type { Content, PageRegistry } from '../content/model.js';
import { readContent } from '../content/read-content.js';
import { readPages } from '../content/read-pages.js';
import { syntaxOf } from '../readers/syntax.js';
import type { Settings } from '../settings.js';
import { lastRead } from '../text/last-read.js';
import { Lines } from '../text/lines.js';
import type { Place } from '../text/range.js';
import { Analysis, type Analysed } from './analysis.js';
import { MAY_BE_ANNOTATED } from './expand/relevance.js';
import { FactIndex, type FileFacts } from './facts/by-file.js';
import type { SiteLocation } from './files/locate.js';
import { relativePath } from '../paths.js';
import type { SiteFiles } from './files/site-files.js';
import { Sources } from './files/sources.js';
import { changesIn } from './narrowing.js';

const UNREAD_MARKUP = /\.(?:mdx|svelte|pug|njk|liquid|hbs|ejs|php|cshtml|razor|litsx)$/;
const NOTHING: Analysed = { views: [], routes: { routes: [], plans: [], hasGaps: true }, unreadable: [] };

export class Site {
  private layout: { version: number; sources: Sources; analysis: Analysis } | undefined;
  private state: { key: string; analysed: Analysed; index: FactIndex } | undefined;
  private readonly readContent = lastRead(readContent);
  private readonly readPages = lastRead(readPages);
  private readonly lineIndexes = new Map<string, { text: string; lines: Lines }>();
  /** The file under lint, if the site does not list it: it is unsaved, or git ignores it. */
  private unlisted: string | undefined;

  constructor(
    readonly location: SiteLocation,
    readonly files: SiteFiles,
    readonly settings: Settings,
  ) {}

  /** Undefined if there is no such file. */
  get content(): Content | undefined {
    const text = this.files.text(this.location.contentFile);
    return text === undefined ? undefined : this.readContent(text);
  }

  /** The content, if keys can be looked up in it. */
  get readableContent(): Content | undefined {
    const { content } = this;
    return content?.unreadable === undefined ? content : undefined;
  }

  /** pages.yaml, if there is one that can be read. */
  get registry(): PageRegistry | undefined {
    const text = this.files.text(this.location.pagesFile);
    const registry = text === undefined ? undefined : this.readPages(text);
    return registry?.unreadable === undefined ? registry : undefined;
  }

  get sources(): Sources {
    return this.currentLayout().sources;
  }

  get analysed(): Analysed {
    return this.currentState().analysed;
  }

  /** Whether this is a build's output, which shows only some of what the source can. */
  get isBuilt(): boolean {
    return this.files.root !== this.location.root;
  }

  /** Files that have no fault, but that no reader takes. */
  get unreadMarkup(): string[] {
    const { files, sources } = this;
    const isUnread = (file: string): boolean =>
      UNREAD_MARKUP.test(file) ||
      (file.endsWith('.vue') && /<template[^>]*\s(?:lang=["']?(?!html)\w|src=)/.test(files.text(file) ?? ''));
    return [...files.all.filter(isUnread), ...files.sources.filter((file) => sources.module(file)?.isUnread)];
  }

  /** Whether annotations stand in such a file. */
  get hasUnreadMarkup(): boolean {
    return this.unreadMarkup.some((file) => MAY_BE_ANNOTATED.test(this.files.text(file) ?? ''));
  }

  focus(file: string): void {
    this.unlisted = syntaxOf(file) && !this.files.has(file) ? file : undefined;
  }

  factsIn(file: string): FileFacts {
    return this.currentState().index.in(file);
  }

  hasFactsIn(file: string): boolean {
    return this.currentState().index.has(file);
  }

  /** A path as messages give it. */
  nameOf(file: string): string {
    return relativePath(this.location.root, file) || path.basename(file);
  }

  linesOf(file: string): Lines {
    const text = this.files.text(file) ?? '';
    if (this.lineIndexes.get(file)?.text !== text)
      this.lineIndexes.set(file, { text, lines: new Lines(text) });
    return this.lineIndexes.get(file)!.lines;
  }

  /** `src/Card.vue:12:5`. */
  describe({ file, start }: Place): string {
    const { line, column } = this.linesOf(file).positionAt(start);
    return `${this.nameOf(file)}:${line}:${column + 1}`;
  }

  private currentLayout(): NonNullable<Site['layout']> {
    if (this.layout?.version !== this.files.layoutVersion) {
      const sources = new Sources(this.files, this.settings);
      this.layout = { version: this.files.layoutVersion, sources, analysis: new Analysis(sources) };
    }
    return this.layout;
  }

  /** A project that uses only the directive rules is spared the analysis. */
  private mayHaveAnnotations(unlisted: string[]): boolean {
    const { files, settings } = this;
    if (this.content || this.registry || settings.components || settings.textFunctions || settings.pages)
      return true;
    return [...unlisted, ...files.sources].some((file) => MAY_BE_ANNOTATED.test(files.text(file) ?? ''));
  }

  private currentState(): NonNullable<Site['state']> {
    const changed = changesIn(this.files);
    const key = `${this.files.version} ${this.unlisted} ${changed?.join()}`;
    if (this.state?.key !== key) {
      const unlisted = this.unlisted === undefined ? [] : [this.unlisted];
      const analysed = this.mayHaveAnnotations(unlisted)
        ? this.currentLayout().analysis.update(this.registry, unlisted, changed)
        : NOTHING;
      this.state = { key, analysed, index: new FactIndex(analysed.views) };
    }
    return this.state;
  }
}
