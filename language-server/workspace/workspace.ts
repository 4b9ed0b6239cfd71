/** All that the server knows: the client, its folders, its documents and their configs. */
import path from 'node:path';
import { SITE_FOLDER } from '../../eslint-plugin/site/files/locate.js';
import { holdDisk } from '../../eslint-plugin/freshness.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { siteOf } from '../../eslint-plugin/site/sites.js';
import { serverSettingsIn, type Client } from './client.js';
import { Configs } from './configs.js';
import type { FileContext, SiteContext } from './context.js';
import type { Document } from './document.js';
import { Documents } from './documents.js';
import { SiteSearch } from './site-search.js';

/** A document with its config. Loading that is the only step that has to wait. */
export type Prepared = Pick<FileContext, 'document' | 'config' | 'showsFindings'>;

/** Beyond this, comparing a site's files with the disk is much of the time that a keystroke takes. */
const LARGE_SITE_FILES = 400;
const LOOK_LIFETIME_MS = 1000;

/** One comparison with the disk. */
interface Look {
  time: number;
  isCostly: boolean;
}

export class Workspace {
  readonly client: Client = { capabilities: {}, settings: {} };
  readonly documents = new Documents();
  readonly configs: Configs;
  private folders: SiteSearch[] = [];
  private look: Look | undefined;

  constructor(onNotice: (message: string) => void) {
    this.configs = new Configs(onNotice);
  }

  /** A setting that is not given keeps its value. */
  configure(given: unknown): void {
    Object.assign(this.client.settings, serverSettingsIn(given));
    this.configs.setTrusted(this.client.settings.trusted ?? true);
  }

  changeFolders(added: string[], removed: string[] = []): void {
    const toFolders = (uris: string[]): string[] =>
      uris.flatMap((uri) => this.documents.uris.toFile(uri) ?? []).map((folder) => path.resolve(folder));
    const gone = toFolders(removed);
    this.folders = this.folders.filter(({ folder }) => !gone.includes(folder));
    this.folders.push(...toFolders(added).map((folder) => new SiteSearch(folder)));
  }

  async prepare(document: Document): Promise<Prepared> {
    const { config, isLinted } = await this.configs.forFile(document.file);
    const { eslintExtensionActive, eslintLanguages } = this.client.settings;
    const isLeftToEslint =
      isLinted &&
      eslintExtensionActive === true &&
      (eslintLanguages?.includes(document.languageId) ?? true) &&
      (await this.configs.isCoveredByEslint(document.file));
    return { document, config, showsFindings: isLinted && !isLeftToEslint };
  }

  /**
   * Runs `work` on the documents as they are now, with one look at the disk. For a keystroke on a large site a
   * recent look will do: the next pause in the typing brings a new one.
   */
  hold<Result>(work: () => Result, { isKeystroke = false } = {}): Result {
    const time = performance.now();
    const isRecent = this.look?.isCostly && time - this.look.time < LOOK_LIFETIME_MS;
    if (!isKeystroke || !isRecent) this.look = { time, isCostly: false };
    return holdDisk(() => {
      this.documents.settle();
      return work();
    }, this.look);
  }

  diskChanged(): void {
    this.look = undefined;
  }

  /** Good inside {@link hold}, until the next context is made. */
  contextOf(prepared: Prepared): FileContext {
    const site = siteOf(prepared.document.file, prepared.config.settings);
    if (this.look && site.files.sources.length > LARGE_SITE_FILES) this.look.isCostly = true;
    return { ...prepared, site, documents: this.documents, client: this.client };
  }

  /** Runs `work` on each site that has content or pages: below a folder, around one, or of an open document. */
  async mapSites<Result>(work: (context: SiteContext) => Result): Promise<Result[]> {
    const { documents, configs, folders } = this;
    configs.refresh();
    const files = [
      ...folders.flatMap((search) =>
        search.roots().map((root) => path.join(root, SITE_FOLDER, 'content.yaml')),
      ),
      ...folders.map(({ folder }) => path.join(folder, 'package.json')),
      ...documents.all.map(({ file }) => file),
    ];
    const configured = await Promise.all(files.map((file) => configs.forFile(file)));
    const seen = new Set<string>();
    const isNew = ({ location, isBuilt, content, registry }: Site): boolean =>
      !isBuilt && (content ?? registry) !== undefined && seen.size < seen.add(location.root).size;
    return this.hold(() =>
      files.flatMap((file, index) => {
        const site = siteOf(file, configured[index]!.config.settings);
        return isNew(site) ? [work({ site, documents })] : [];
      }),
    );
  }
}
