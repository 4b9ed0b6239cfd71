import { folderWith, foldersAbove, isWithin, relativePath } from '../../paths.js';

/** The path by which a code host knows a file: from the top of its repository, or else of the working folder. */
export function repositoryPath(file: string): string | undefined {
  const root = folderWith(foldersAbove(file), '.git') ?? process.cwd();
  return isWithin(root, file) ? relativePath(root, file) : undefined;
}
