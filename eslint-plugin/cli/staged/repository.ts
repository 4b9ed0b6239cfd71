import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { CommandError } from '../command.js';
import { nearestHolding } from '../paths.js';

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

function git(cwd: string, args: string[], input = ''): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, input, maxBuffer: Infinity });
  if (status === 0) return stdout;
  const cause = error ? error.message : stderr.toString().trim().split('\n')[0];
  throw new CommandError(`--staged needs a git repository, but "git ${args[0]}" failed: ${cause}`);
}

/** Reads a repository, and writes nothing. Git honours GIT_INDEX_FILE, which `git commit -a` gives to hooks. */
export class Repository {
  readonly top: string;

  constructor(directory: string) {
    // A hook in a linked work tree has GIT_DIR set, and git then takes the working folder for the top.
    const from = nearestHolding('.git', directory) ?? directory;
    this.top = path.resolve(git(from, ['rev-parse', '--show-toplevel']).toString().replace(/\n$/, ''));
  }

  index(): TreeEntry[] {
    return this.table('ls-files', '--stage').map(([[mode, hash, stage], file]) => {
      if (stage !== '0') throw new CommandError(`${file} has a merge conflict. Resolve and stage it first.`);
      return { file, kind: KIND_BY_MODE[mode!] ?? 'file', hash: hash! };
    });
  }

  /** The tree of HEAD, which is empty before the first commit. */
  headTree(): string {
    const head = git(this.top, ['rev-parse', '--revs-only', 'HEAD^{tree}']).toString().trim();
    return head || git(this.top, ['hash-object', '-t', 'tree', '--stdin']).toString().trim();
  }

  entriesOf(tree: string): TreeEntry[] {
    return this.table('ls-tree', '-r', tree).map(([[mode, , hash], file]) => ({
      file,
      kind: KIND_BY_MODE[mode!] ?? 'file',
      hash: hash!,
    }));
  }

  /** How the index differs from a tree, deletions included. */
  changesSince(tree: string): Change[] {
    const fields = this.fields(
      'diff-index',
      '--cached',
      '--ita-invisible-in-index',
      '--name-status',
      '-M',
      tree,
    );
    const changes: Change[] = [];
    for (let at = 0; at < fields.length;) {
      const isRename = fields[at++]!.startsWith('R');
      const previous = path.resolve(this.top, fields[at++]!);
      changes.push({ previous, file: isRename ? path.resolve(this.top, fields[at++]!) : previous });
    }
    return changes;
  }

  /** Files that may be otherwise on disk than in the index: edited, gone, untracked or hidden from git's check. */
  unstaged(): string[] {
    return this.fields('ls-files', '-v', '--cached', '--modified', '--others', ...EXCLUDES)
      .filter((line) => !line.startsWith('H '))
      .map((line) => path.resolve(this.top, line.slice(2)));
  }

  /** Ignored files, and ignored folders without what they hold. */
  ignored(): string[] {
    return this.fields('ls-files', '--others', '--ignored', '--directory', ...EXCLUDES).map((name) =>
      path.resolve(this.top, name),
    );
  }

  contentsOf(entries: readonly TreeEntry[]): Buffer[] {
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
    return git(this.top, [command, '-z', ...args])
      .toString()
      .split('\0')
      .slice(0, -1);
  }

  /** For output whose rows are words, a tab and a path. */
  private table(command: string, ...args: string[]): [string[], string][] {
    return this.fields(command, ...args).map((row) => {
      const tab = row.indexOf('\t');
      return [row.slice(0, tab).split(' '), path.resolve(this.top, row.slice(tab + 1))];
    });
  }
}
