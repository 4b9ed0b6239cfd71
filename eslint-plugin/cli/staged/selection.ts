import fs from 'node:fs';
import path from 'node:path';
import { CommandError } from '../command.js';
import { isWithin } from '../../paths.js';
import type { Repository } from './repository.js';
import { isRelevant } from './snapshot.js';

export interface Selection {
  /** Files whose every finding is reported. */
  inFull: Set<string>;
  /** Folders in which the commit can break other files. */
  reach: string[];
}

/** Git reports real paths, while a caller's may lead through a link, or to a file that is gone. */
function realPath(file: string): string {
  const directory = fs.statSync(file, { throwIfNoEntry: false })?.isDirectory();
  return directory ? fs.realpathSync(file) : path.join(realPath(path.dirname(file)), path.basename(file));
}

/** A changed file reaches its site. One in no site, such as a shared package, can reach them all. */
function reachOf(file: string, sites: ReadonlySet<string>, top: string): string {
  const directory = path.dirname(file);
  return directory === top || sites.has(directory) ? directory : reachOf(directory, sites, top);
}

/** Named files are judged in full, in place of the staged ones. Named folders limit which changes count. */
export function select(paths: readonly string[], { top, index, changes }: Repository): Selection {
  const tracked = new Set([...index.map(({ file }) => file), ...changes.map(({ previous }) => previous)]);
  const files: string[] = [];
  const folders: string[] = [];
  for (const given of paths) {
    const named = realPath(path.resolve(given));
    if (!isWithin(top, named)) throw new CommandError(`"${given}" is outside the repository ${top}.`);
    if (tracked.has(named)) files.push(named);
    else if (fs.existsSync(named) || [...tracked].some((file) => isWithin(named, file))) folders.push(named);
    else throw new CommandError(`There is no file or folder "${given}".`);
  }

  const touched = changes.flatMap(({ file, previous }) => [file, previous]).filter(isRelevant);
  const inFolders = touched.filter((file) => folders.some((folder) => isWithin(folder, file)));
  const counted = folders.length > 0 && files.length === 0 ? inFolders : touched;
  const dataFolders = [...tracked]
    .map((file) => path.dirname(file))
    .filter((at) => path.basename(at) === '.dcs');
  const sites = new Set(dataFolders.map((folder) => path.dirname(folder)));
  return {
    inFull: new Set(paths.length > 0 ? [...files.filter(isRelevant), ...inFolders] : touched),
    reach: [...new Set(counted.map((file) => reachOf(file, sites, top)))],
  };
}
