import path from 'node:path';
import { CommandError } from '../command.js';
import { folderWith, foldersAbove } from '../../paths.js';
import { fieldsIn, git, startGit } from './git.js';

/** A file of the index or of a commit. Every path in this module is absolute, as in the work tree. */
export interface TreeEntry {
  file: string;
  kind: 'file' | 'link' | 'submodule';
  hash: string;
}

export interface Change {
  file: string;
  /** Its path in HEAD, which differs after a rename. */
  previous: string;
}

const KIND_BY_MODE: Record<string, TreeEntry['kind']> = { '120000': 'link', '160000': 'submodule' };
/** Installed packages count as ignored, even where nothing says so. */
const EXCLUDES = ['--exclude-standard', '--exclude=node_modules'];

const LIST_FILES = [
  'ls-files',
  '-z',
  '-v',
  '--stage',
  '--modified',
  '--others',
  '--full-name',
  ...EXCLUDES,
  ':/',
];
const LIST_CHANGES = ['diff-index', '-z', '--cached', '--ita-invisible-in-index', '--name-status', '-M'];

/** From a row of words, a tab and a path. */
function splitRow(row: string): [string[], string] {
  const tab = row.indexOf('\t');
  return [row.slice(0, tab).split(' '), row.slice(tab + 1)];
}

function changesIn(top: string, fields: string[]): Change[] {
  const changes: Change[] = [];
  for (let at = 0; at < fields.length;) {
    const isRename = fields[at++]!.startsWith('R');
    const previous = path.resolve(top, fields[at++]!);
    changes.push({ previous, file: isRename ? path.resolve(top, fields[at++]!) : previous });
  }
  return changes;
}

/** Reads a repository, and writes nothing. Git honours GIT_INDEX_FILE, which `git commit -a` gives to hooks. */
export class Repository {
  static async open(directory: string): Promise<Repository> {
    // A hook in a linked work tree has GIT_DIR set, and git then takes the working folder for the top.
    const from = folderWith([directory, ...foldersAbove(directory)], '.git') ?? directory;
    const place = startGit(from, ['rev-parse', '--show-toplevel', '--revs-only', 'HEAD^{tree}']);
    const listing = startGit(from, LIST_FILES);
    const difference = startGit(from, [...LIST_CHANGES, 'HEAD', '--']);
    await Promise.allSettled([place, listing, difference]);

    const [, written = '', head] = /^(.*?)\n(?:([\da-f]+)\n)?$/s.exec((await place).toString()) ?? [];
    const top = path.resolve(written);
    const tree = head ?? git(top, ['hash-object', '-t', 'tree', '--stdin']).toString().trim();
    const changed = head ? await difference : git(top, [...LIST_CHANGES, tree]);
    const repository = new Repository(top, tree, changesIn(top, fieldsIn(changed)));
    for (const row of fieldsIn(await listing)) repository.addListed(row.charAt(0), row.slice(2));
    return repository;
  }

  readonly index: TreeEntry[] = [];
  /** Files that may be otherwise on disk than in the index: edited, gone, untracked or hidden from git's check. */
  readonly unstaged = new Set<string>();

  private constructor(
    readonly top: string,
    /** The tree of HEAD, which is empty before the first commit. */
    readonly head: string,
    /** How the index differs from HEAD, deletions included. */
    readonly changes: readonly Change[],
  ) {}

  /** The tag is `?` for an untracked file, `H` for a tracked one, and `C` for a second row of a changed one. */
  private addListed(tag: string, row: string): void {
    if (tag === '?') return void this.unstaged.add(path.resolve(this.top, row));
    const [[mode, hash, stage], name] = splitRow(row);
    const entry = this.entry(name, mode!, hash!);
    if (stage !== '0')
      throw new CommandError(`${entry.file} has a merge conflict. Resolve and stage it first.`);
    if (tag !== 'H') this.unstaged.add(entry.file);
    if (tag.toUpperCase() !== 'C') this.index.push(entry);
  }

  private entry(name: string, mode: string, hash: string): TreeEntry {
    return { file: path.resolve(this.top, name), kind: KIND_BY_MODE[mode] ?? 'file', hash };
  }

  entriesOf(tree: string): TreeEntry[] {
    return this.fields('ls-tree', '-r', tree)
      .map(splitRow)
      .map(([[mode, , hash], name]) => this.entry(name, mode!, hash!));
  }

  /** Ignored files, and ignored folders without what they hold. */
  ignored(): string[] {
    return this.fields('ls-files', '--others', '--ignored', '--directory', ...EXCLUDES).map((name) =>
      path.resolve(this.top, name),
    );
  }

  contentsOf(entries: readonly TreeEntry[]): Buffer[] {
    if (entries.length === 0) return [];
    const requests = entries.map(({ hash }) => `${hash}\n`).join('');
    const output = git(this.top, ['cat-file', '--batch=%(objectsize)'], requests);
    let position = 0;
    return entries.map(({ file }) => {
      const start = output.indexOf('\n', position) + 1;
      const size = Number(output.toString('latin1', position, start));
      if (Number.isNaN(size)) throw new CommandError(`Git does not have the contents of ${file}.`);
      position = start + size + 1;
      return output.subarray(start, start + size);
    });
  }

  private fields(command: string, ...args: string[]): string[] {
    return fieldsIn(git(this.top, [command, '-z', ...args]));
  }
}
