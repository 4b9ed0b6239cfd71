import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { syntaxOf } from '../../readers/syntax.js';
import { isWithin, rebase } from '../../paths.js';
import type { Repository, TreeEntry } from './repository.js';

const SUPPORTING_FILE = /(?:\.(?:ya?ml|json[c5]?|mdx|svelte)|[\\/]\.(?:gitignore|babelrc|dcs))$/;
const LOCK_FILE = /[\\/](?:package-lock\.json|pnpm-lock\.yaml)$/;

/** Whether a finding can depend on this file. */
export function isRelevant(file: string): boolean {
  return syntaxOf(file) !== undefined || (SUPPORTING_FILE.test(file) && !LOCK_FILE.test(file));
}

/** The packages in a node_modules folder, each with the place where it really is. */
function installedIn(directory: string): [string, string][] {
  return fs.readdirSync(directory, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory() && entry.name.startsWith('@')) return installedIn(file);
    return [[file, entry.isSymbolicLink() ? path.resolve(directory, fs.readlinkSync(file)) : file]];
  });
}

/** The index or a commit, written to a temporary folder, since the site is analysed from disk. */
export class Snapshot {
  readonly root: string;
  private readonly temporary = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'annolint-staged-')));
  private readonly links = new Set<string>();

  constructor(private readonly repository: Repository) {
    this.root = path.join(this.temporary, path.basename(repository.top));
  }

  write(entries: readonly TreeEntry[]): void {
    // Marks the top, where the search for .gitignore files ends.
    fs.mkdirSync(path.join(this.root, '.git'), { recursive: true });
    this.writeFiles(entries.filter(({ kind, file }) => kind === 'file' && isRelevant(file)));

    const links = entries.filter(({ kind }) => kind === 'link');
    this.repository.contentsOf(links).forEach((target, index) => {
      const { file } = links[index]!;
      this.link(file, this.copyOf(path.resolve(path.dirname(file), target.toString())));
    });
    // No commit holds these, yet imports and tsconfig files lead into them.
    for (const { kind, file } of entries) if (kind === 'submodule') this.link(file, file);
    for (const file of this.repository.ignored()) this.linkIgnored(file);
  }

  remove(): void {
    fs.rmSync(this.temporary, { recursive: true, force: true });
  }

  private writeFiles(files: readonly TreeEntry[]): void {
    const { repository } = this;
    for (const folder of new Set(files.map(({ file }) => path.dirname(file))))
      fs.mkdirSync(this.copyOf(folder), { recursive: true });
    // Most files are the same on disk, and reading them there is much quicker than having git unpack them.
    const onDisk = new Map(
      repository.index
        .filter(({ file }) => !repository.unstaged.has(file))
        .map(({ file, hash }) => [file, hash]),
    );
    const others: TreeEntry[] = [];
    for (const entry of files) {
      if (onDisk.get(entry.file) !== entry.hash) others.push(entry);
      else fs.writeFileSync(this.copyOf(entry.file), fs.readFileSync(entry.file));
    }
    repository
      .contentsOf(others)
      .forEach((bytes, at) => fs.writeFileSync(this.copyOf(others[at]!.file), bytes));
  }

  private copyOf(file: string): string {
    return rebase(file, this.repository.top, this.root);
  }

  /** A workspace's own packages are links in node_modules, and must lead to their copies. */
  private linkIgnored(file: string): void {
    const holdsPackages = path.basename(file) === 'node_modules' && fs.lstatSync(file).isDirectory();
    const packages = holdsPackages ? installedIn(file) : [];
    const isOwn = (real: string): boolean =>
      isWithin(this.repository.top, real) &&
      !path.relative(this.repository.top, real).split(path.sep).includes('node_modules');
    if (!packages.some(([, real]) => isOwn(real))) return this.link(file, file);
    for (const [installed, real] of packages) this.link(installed, isOwn(real) ? this.copyOf(real) : real);
  }

  private link(file: string, target: string): void {
    const copy = this.copyOf(file);
    // Below another link, this would write into the work tree.
    for (let above = copy; above !== this.temporary; above = path.dirname(above)) {
      if (this.links.has(above)) return;
    }
    if (fs.existsSync(copy)) return;
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    if (process.platform === 'win32' && fs.statSync(target, { throwIfNoEntry: false })?.isFile()) {
      // Windows lets everyone make junctions, but not links to files.
      if (isRelevant(copy)) fs.copyFileSync(target, copy);
    } else {
      fs.symlinkSync(target, copy, 'junction');
    }
    this.links.add(copy);
  }
}
