import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { syntaxOf } from '../readers/syntax.js';
import { walk } from '../site/walk.js';
import { CommandError, messageOf } from './command.js';
import type { FileConfig } from './file-config.js';
import { relativePath, toPosix } from '../paths.js';
import type { ProjectConfig } from './project-config.js';

export interface Target {
  file: string;
  config: FileConfig;
}

function isDirectory(given: string): boolean | undefined {
  try {
    return fs.statSync(given).isDirectory();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw new CommandError(`Cannot read "${given}": ${messageOf(error)}.`);
  }
}

/** A path that exists is never a glob: routes such as `[slug].astro` look like one. */
function expand(given: string): string[] {
  const directory = isDirectory(given);
  if (directory !== undefined) return directory ? walk(given).files : [path.resolve(given)];
  const { isGlob, base, glob } = picomatch.scan(toPosix(given));
  if (!isGlob) throw new CommandError(`There is no file or folder "${given}".`);
  const root = path.resolve(base);
  const matches = picomatch(glob, { dot: true });
  const files = walk(root).files.filter((file) => matches(relativePath(root, file)));
  if (files.length === 0) throw new CommandError(`No file matches "${given}".`);
  return files;
}

function isYaml(file: string): boolean {
  return /\.ya?ml$/.test(file);
}

/** By name alone: the rules know which folder a setting means. */
function isSiteData(file: string, { settings }: FileConfig): boolean {
  const configured = [settings.contentFile, settings.pagesFile];
  return (
    path.basename(path.dirname(file)) === '.dcs' ||
    configured.some((named) => named && path.basename(named) === path.basename(file))
  );
}

/** Those of the files that annolint can read and that the config does not ignore. */
export async function toTargets(files: Iterable<string>, project: ProjectConfig): Promise<Target[]> {
  const targets: Target[] = [];
  for (const file of files) {
    if (!syntaxOf(file) && !isYaml(file)) continue;
    const config = await project.forFile(file);
    if (config && (!isYaml(file) || isSiteData(file, config))) targets.push({ file, config });
  }
  return targets;
}

/** The files to lint for the paths on a command line: each once, sorted. */
export function findTargets(paths: readonly string[], project: ProjectConfig): Promise<Target[]> {
  return toTargets([...new Set(paths.flatMap(expand))].sort(), project);
}
