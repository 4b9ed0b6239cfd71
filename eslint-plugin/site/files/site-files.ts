/** The files under one root: the disk, with open buffers and the linted text laid over it. */
import path from 'node:path';
import { syntaxOf } from '../../readers/syntax.js';
import { Freshness, isDiskHeld } from '../../freshness.js';
import { walk } from '../walk.js';
import { openBuffers } from './buffers.js';
import { readStamped, stampOf, type Stamp, type StampedText } from './disk.js';
import { holdsSite, type SiteLocation } from './locate.js';

/** Files that decide how imports resolve, which files count, and which framework is in use. */
const CONFIG_FILE =
  /^(?:package\.json|[tj]sconfig.*\.json|\.gitignore|(?:(?:vite|astro|nuxt|next|vue|webpack|craco|rsbuild)\.)?config\.[cm]?[jt]s|\.babelrc.*|babel\.config\.\w+)$/;

export class SiteFiles {
  /** Grows when a text changes. */
  version = 0;
  /** Grows when files come or go, or a config file changes. */
  layoutVersion = 0;
  /** Every file, sorted. */
  all: string[] = [];
  sources: string[] = [];
  private listed = new Set<string>();
  private folderStamps = new Map<string, Stamp>();
  private readonly onDisk = new Map<string, StampedText>();
  private overlay = new Map<string, string>();
  private readonly freshness = new Freshness();

  constructor(
    readonly root: string,
    private readonly isLoose: SiteLocation['isLoose'],
  ) {}

  has(file: string): boolean {
    return this.listed.has(file);
  }

  text(file: string): string | undefined {
    return this.overlay.get(file) ?? this.diskText(file);
  }

  /** Brings the files up to date. `text` stands for `file` until the next call. */
  sync(file: string, text: string | undefined, alwaysCompared: string[]): void {
    this.freshness.ensure(() => this.compareWithDisk());
    if (!isDiskHeld()) for (const compared of alwaysCompared) this.compareFile(compared);
    const before = this.overlay;
    this.overlay = new Map(openBuffers);
    if (text !== undefined) this.overlay.set(file, text);
    for (const laid of [...before.keys(), ...this.overlay.keys()]) {
      if ((before.get(laid) ?? this.diskText(laid)) !== this.text(laid)) this.version++;
    }
  }

  private diskText(file: string): string | undefined {
    let entry = this.onDisk.get(file);
    if (!entry) this.onDisk.set(file, (entry = readStamped(file)));
    return entry.text;
  }

  /** Whether the change may alter the layout. */
  private compareFile(file: string): boolean {
    const entry = this.onDisk.get(file);
    if (!entry || stampOf(file) === entry.stamp) return false;
    const { stamp, text } = readStamped(file);
    const before = entry.text;
    this.onDisk.set(file, { stamp, text: text === before ? before : text });
    if (text === before) return false;
    this.version++;
    return CONFIG_FILE.test(path.basename(file)) || text === undefined || before === undefined;
  }

  private compareWithDisk(): number {
    let hasNewLayout = false;
    for (const file of this.onDisk.keys()) hasNewLayout = this.compareFile(file) || hasNewLayout;
    const isListingStale =
      this.folderStamps.size === 0 ||
      [...this.folderStamps].some(([folder, stamp]) => stampOf(folder) !== stamp);
    if (hasNewLayout || isListingStale) hasNewLayout = this.list() || hasNewLayout;
    if (hasNewLayout) {
      this.layoutVersion++;
      this.version++;
    }
    return this.sources.length + this.folderStamps.size;
  }

  /** Whether the list has changed. */
  private list(): boolean {
    const { files, directories } = walk(this.root, {
      enter: (folder) => !this.isLoose && !holdsSite(folder),
    });
    this.folderStamps = new Map([this.root, ...directories].map((folder) => [folder, stampOf(folder)]));
    const isSame = files.length === this.all.length && files.every((file) => this.listed.has(file));
    if (isSame) return false;
    this.all = files;
    this.listed = new Set(files);
    this.sources = files.filter((file) => syntaxOf(file) !== undefined);
    // Reading a config file is what has it watched.
    for (const file of files) if (CONFIG_FILE.test(path.basename(file))) this.diskText(file);
    return true;
  }
}
