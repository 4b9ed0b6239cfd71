import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../../..');
export const CACHE = path.join(ROOT, '.cache/editors');
export const VSIX = path.join(CACHE, 'annolint.vsix');
/** Screenshots, and the logs of tests that failed. */
export const RESULTS = path.join(CACHE, 'results');

export function findProgram(name, advice = 'See test/editors/install-system-packages.sh.') {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  const found = candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`${name} is not on PATH. ${advice}`);
  return found;
}
