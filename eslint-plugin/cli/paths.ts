import fs from 'node:fs';
import path from 'node:path';

/** Whether a path is a folder itself or lies below it. */
export function isWithin(directory: string, target: string): boolean {
  return target === directory || target.startsWith(path.join(directory, path.sep));
}

/** The nearest folder, from this one upward, that holds an entry of that name. */
export function nearestHolding(name: string, directory: string): string | undefined {
  if (fs.existsSync(path.join(directory, name))) return directory;
  const parent = path.dirname(directory);
  return parent === directory ? undefined : nearestHolding(name, parent);
}

/** The same place under another root. A path outside the first root stays as it is. */
export function rebase(target: string, from: string, to: string): string {
  return isWithin(from, target) ? path.join(to, target.slice(from.length)) : target;
}

export function toPosix(file: string): string {
  return file.replaceAll(path.sep, '/');
}
