import path from 'node:path';
import { isWithin, nearestHolding, toPosix } from '../paths.js';

/** The path by which a code host knows a file: from the top of its repository, or else of the working folder. */
export function repositoryPath(file: string): string | undefined {
  const root = nearestHolding('.git', path.dirname(file)) ?? process.cwd();
  return isWithin(root, file) ? toPosix(path.relative(root, file)) : undefined;
}
