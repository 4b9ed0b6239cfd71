import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';

export interface WalkOptions {
  /** Asked about each folder below the root that would be entered; false leaves it out. */
  enter?: (directory: string) => boolean;
}

/** Sorted absolute paths. The root is the first of the directories. */
export interface Tree {
  files: string[];
  directories: string[];
}

/** One .gitignore, with the length of the path that its patterns are relative to. */
interface IgnoreFile {
  prefixLength: number;
  patterns: Ignore;
}

const DEPENDENCY_FOLDERS = new Set(['node_modules', 'bower_components', 'jspm_packages']);
const KEPT_DOT_FOLDERS = new Set(['.dcs', '.vitepress', '.well-known', '.client', '.server']);
const OUTPUT_FOLDERS = new Set(['dist', 'build', 'out', 'coverage', 'storybook-static', '_site']);
const SOURCE_FOLDERS = new Set(['src', 'app', 'pages', 'routes', 'views', 'components']);
const PROJECT_MARKERS = ['package.json', '.dcs', '.git'];

function withSeparator(directory: string): string {
  return directory.endsWith(path.sep) ? directory : directory + path.sep;
}

/** The folder and all above it, nearest first. */
function upwardFrom(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...upwardFrom(parent)];
}

function isProject(directory: string): boolean {
  return PROJECT_MARKERS.some((marker) => fs.existsSync(path.join(directory, marker)));
}

/** Builds write beside a project's manifest; deeper down, `build` or `coverage` is the name of a route. */
function isOutput(directory: string, root: string): boolean {
  const above = upwardFrom(path.dirname(directory));
  const depth = above.findIndex(isProject);
  const between = above.slice(0, depth === -1 ? above.indexOf(root) + 1 : depth);
  if (between.some((folder) => SOURCE_FOLDERS.has(path.basename(folder)))) return false;
  return depth <= 0 || path.basename(directory) === 'dist';
}

function isGenerated(directory: string, root: string): boolean {
  const name = path.basename(directory);
  if (name.startsWith('.')) return !KEPT_DOT_FOLDERS.has(name);
  if (path.basename(path.dirname(directory)) === '.vitepress' && ['dist', 'cache'].includes(name))
    return true;
  return DEPENDENCY_FOLDERS.has(name) || (OUTPUT_FOLDERS.has(name) && isOutput(directory, root));
}

function readIgnoreFile(directory: string): IgnoreFile[] {
  try {
    const text = fs.readFileSync(path.join(directory, '.gitignore'), 'utf8');
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
    return [{ prefixLength: withSeparator(directory).length, patterns }];
  } catch {
    return [];
  }
}

/** `nearestFirst` is in order of precedence. The path of a folder ends in a separator. */
function isIgnored(nearestFirst: readonly IgnoreFile[], target: string): boolean {
  for (const { prefixLength, patterns } of nearestFirst) {
    const { ignored, unignored } = patterns.test(target.slice(prefixLength).replaceAll(path.sep, '/'));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The .gitignore files above the root, but for those that would hide all of it: it was asked for by name. */
function ignoreFilesAbove(root: string): IgnoreFile[] {
  const folders = upwardFrom(root);
  const repository = folders.findIndex((folder) => fs.existsSync(path.join(folder, '.git')));
  const top = repository === -1 ? folders.findIndex(isProject) : repository;
  return folders
    .slice(1, top + 1)
    .flatMap(readIgnoreFile)
    .filter((file) => !isIgnored([file], path.join(root, 'any-name')));
}

/** The .gitignore files that apply inside a folder, or undefined if it is skipped. */
function descend(directory: string, outer: readonly IgnoreFile[], root: string): IgnoreFile[] | undefined {
  const target = directory + path.sep;
  if (isGenerated(directory, root) || isIgnored(outer, target)) return undefined;
  // An outer file that a nearer `!pattern` overruled would still hide everything in the folder.
  return outer.length > 1 ? outer.filter((file) => !isIgnored([file], target)) : [...outer];
}

function orUndefined<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Every file under a folder, without dependencies, build output and what .gitignore names. */
export function walk(root: string, { enter }: WalkOptions = {}): Tree {
  const start = path.resolve(root);
  const tree: Tree = { files: [], directories: [] };
  const realRoots = [withSeparator(orUndefined(() => fs.realpathSync(start)) ?? start)];

  /** A link is followed only to a tree apart from those walked, which rules out loops and doubles. */
  function claimLink(link: string): boolean {
    const target = withSeparator(fs.realpathSync(link));
    if (realRoots.some((known) => target.startsWith(known) || known.startsWith(target))) return false;
    realRoots.push(target);
    return true;
  }

  function visit(directory: string, outer: IgnoreFile[]): void {
    const entries = orUndefined(() => fs.readdirSync(directory, { withFileTypes: true }));
    if (!entries) return;
    tree.directories.push(directory);
    const hasOwn = entries.some(({ name }) => name === '.gitignore');
    const ignoreFiles = hasOwn ? [...readIgnoreFile(directory), ...outer] : outer;
    const prefix = withSeparator(directory);
    for (const entry of entries) {
      const child = prefix + entry.name;
      const isLink = entry.isSymbolicLink();
      const kind = isLink ? orUndefined(() => fs.statSync(child)) : entry;
      if (kind?.isFile()) {
        if (!isIgnored(ignoreFiles, child)) tree.files.push(child);
      } else if (kind?.isDirectory()) {
        const inner = descend(child, ignoreFiles, start);
        if (inner && enter?.(child) !== false && (!isLink || claimLink(child))) visit(child, inner);
      }
    }
  }

  visit(start, ignoreFilesAbove(start));
  tree.files.sort();
  tree.directories.sort();
  return tree;
}

/** The topmost folder between the root and a file that {@link walk} would not enter. */
export function skippedAncestor(root: string, file: string): string | undefined {
  const start = path.resolve(root);
  const above = upwardFrom(path.dirname(path.resolve(file)));
  let ignoreFiles = ignoreFilesAbove(start);
  for (const directory of above.slice(0, Math.max(above.indexOf(start), 0)).reverse()) {
    const inner = descend(directory, [...readIgnoreFile(path.dirname(directory)), ...ignoreFiles], start);
    if (!inner) return directory;
    ignoreFiles = inner;
  }
  return undefined;
}
