import fs from 'node:fs';
import path from 'node:path';

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** Whether a path is a folder itself or lies below it. */
export function isWithin(folder: string, target: string): boolean {
  return target === folder || isInside(folder, target);
}

export function toPosix(file: string): string {
  return file.replaceAll(path.sep, '/');
}

/** With forward slashes on every platform. */
export function relativePath(folder: string, file: string): string {
  return toPosix(path.relative(folder, file));
}

/** The same place under another root. A path outside the first root stays as it is. */
export function rebase(target: string, from: string, to: string): string {
  return from !== to && isWithin(from, target) ? path.join(to, target.slice(from.length)) : target;
}

/** The first of the folders that holds an entry of that name. */
export function folderWith(folders: readonly string[], name: string): string | undefined {
  return folders.find((folder) => fs.existsSync(path.join(folder, name)));
}

/** The folders that hold a file, nearest first. */
export function foldersAbove(file: string): string[] {
  const folders = [path.dirname(file)];
  for (let parent; (parent = path.dirname(folders.at(-1)!)) !== folders.at(-1);) folders.push(parent);
  return folders;
}

/** The candidate that shares the most folders with `file`. Undefined if two share equally many. */
export function nearest<Candidate extends { file: string }>(
  file: string,
  candidates: readonly Candidate[],
): Candidate | undefined {
  if (candidates.length <= 1) return candidates[0];
  for (const folder of foldersAbove(file)) {
    const inside = candidates.filter((candidate) => isInside(folder, candidate.file));
    if (inside.length > 0) return inside.length === 1 ? inside[0] : undefined;
  }
  return undefined;
}

/** Tests and stories put components together in ways that no page does. */
export function isTestFile(root: string, file: string): boolean {
  return /\.(?:test|spec|cy|stories|story)\.\w+$|[\\/]__(?:tests|mocks)__[\\/]/.test(file.slice(root.length));
}
