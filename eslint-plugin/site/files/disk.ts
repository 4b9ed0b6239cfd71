import fs from 'node:fs';
import { decodeText } from '../../text/decode.js';

/** A file system's clock ticks coarsely: a file this young may change again and keep its time. */
const RACY_MS = 50;

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Differs once the file or folder has changed. While that cannot be told, it differs every time. */
export function stampOf(file: string): string | symbol {
  const stat = statOf(file);
  if (!stat) return 'absent';
  return Math.abs(Date.now() - stat.ctimeMs) < RACY_MS
    ? Symbol('racy')
    : `${stat.mtimeMs} ${stat.ctimeMs} ${stat.size}`;
}

/** Undefined if there is no such file, or it cannot be read. */
export function readText(file: string): string | undefined {
  try {
    return decodeText(fs.readFileSync(file));
  } catch {
    return undefined;
  }
}
