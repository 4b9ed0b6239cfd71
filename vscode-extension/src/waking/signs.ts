/** Tells whether a folder holds something for annolint to check. It reads files and runs none. */
import fs from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import { compilerOfBabelName } from '../../../eslint-plugin/compilers/known-compilers.js';

const SITE_FILES = ['.dcs/content.yaml', '.dcs/pages.yaml'];
const CONFIG_FILES = ['package.json', '.babelrc', '.babelrc.json', 'babel.config.json'];
const SIGN_FILES = [...SITE_FILES, ...CONFIG_FILES];
export const FOREIGN_FOLDERS: readonly string[] = ['node_modules', '.git'];

const QUOTED_NAME = /["']([\w@/.:-]+)["']/g;

/** The plugin counts too, since its settings can place a site's files anywhere. */
function isOurPackage(name: string): boolean {
  const compiler = compilerOfBabelName(name, 'plugin') ?? compilerOfBabelName(name, 'preset');
  return compiler !== undefined || name === 'eslint-plugin-annolint';
}

export async function isSign(file: string): Promise<boolean> {
  try {
    const name = SIGN_FILES.find((candidate) => file.endsWith(path.normalize(`/${candidate}`)));
    if (!name || !(await fs.stat(file)).isFile()) return false;
    if (SITE_FILES.includes(name)) return true;
    const text = await fs.readFile(file, 'utf8');
    return [...text.matchAll(QUOTED_NAME)].some(([, quoted]) => isOurPackage(quoted!));
  } catch {
    return false;
  }
}

async function anyIsSign(files: string[]): Promise<boolean> {
  for (const file of files) if (await isSign(file)) return true;
  return false;
}

export async function hasSignAtOrAbove(folder: string): Promise<boolean> {
  if (await anyIsSign(SIGN_FILES.map((name) => path.join(folder, name)))) return true;
  const parent = path.dirname(folder);
  return parent !== folder && hasSignAtOrAbove(parent);
}

export async function hasSignBelow(folder: string): Promise<boolean> {
  const pattern = new vscode.RelativePattern(vscode.Uri.file(folder), `**/{${SIGN_FILES.join()}}`);
  const files = await vscode.workspace.findFiles(pattern, `**/{${FOREIGN_FOLDERS.join()}}/**`);
  return anyIsSign(files.map((file) => file.fsPath));
}

/** A folder that is moved in, or filled at once, is announced without its files. */
export async function bringsSign(created: string): Promise<boolean> {
  if (await isSign(created)) return true;
  const entries = await fs.readdir(created, { withFileTypes: true }).catch(() => []);
  for (const entry of entries) {
    const test = entry.isDirectory() && !FOREIGN_FOLDERS.includes(entry.name) ? bringsSign : isSign;
    if (await test(path.join(created, entry.name))) return true;
  }
  return false;
}
