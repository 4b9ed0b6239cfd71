import fs from 'node:fs';
import { MAX_CHARACTERS as MAX_YAML_CHARACTERS } from '../../content/limits.js';
import { MAX_FILE_CHARACTERS } from '../../readers/limits.js';
import { syntaxOf } from '../../readers/syntax.js';
import { decodeText } from '../../text/decode.js';

/** A file system's clock ticks coarsely: a file this young may change again and keep its time. */
const RACY_MS = 50;
/** In any encoding that is read, for one UTF-16 unit. */
const MAX_BYTES_PER_CHARACTER = 3;

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Differs once the file or folder has changed. While that cannot be told, it differs every time. */
export type Stamp = string | symbol;

function stampFrom(stat: fs.Stats | undefined): Stamp {
  if (!stat) return 'absent';
  return Math.abs(Date.now() - stat.ctimeMs) < RACY_MS
    ? Symbol('racy')
    : `${stat.mtimeMs} ${stat.ctimeMs} ${stat.size}`;
}

export function stampOf(file: string): Stamp {
  return stampFrom(statOf(file));
}

const standIns = new Map<number, string>();

/** Blank text that is just past a limit. Every such file shares it. */
function standInPast(limit: number): string {
  if (!standIns.has(limit)) standIns.set(limit, ' '.repeat(limit + 1));
  return standIns.get(limit)!;
}

/** What reading another encoding as UTF-8 leaves behind. */
function mayBeGarbled(text: string): boolean {
  return text.includes('\0') || text.includes('\ufffd');
}

function withoutMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** Throws if the file cannot be read. A file that is too large to check gives blank text that is too large. */
export function loadText(file: string, { size }: fs.Stats = fs.statSync(file)): string {
  const limit = syntaxOf(file) || file.endsWith('.json') ? MAX_FILE_CHARACTERS : MAX_YAML_CHARACTERS;
  if (size > (limit + 1) * MAX_BYTES_PER_CHARACTER) return standInPast(limit);
  // Node reads UTF-8 in one native call, which takes half the time of going through a buffer.
  const asUtf8 = fs.readFileSync(file, 'utf8');
  const text = mayBeGarbled(asUtf8) ? decodeText(fs.readFileSync(file)) : withoutMark(asUtf8);
  return text.length > limit ? standInPast(limit) : text;
}

export function isStandIn(text: string): boolean {
  return standIns.get(text.length - 1) === text;
}

export interface StampedText {
  stamp: Stamp;
  /** Undefined if there is no such file, or it cannot be read. */
  text: string | undefined;
}

export function readStamped(file: string): StampedText {
  const stat = statOf(file);
  const stamp = stampFrom(stat);
  try {
    return { stamp, text: stat && loadText(file, stat) };
  } catch {
    return { stamp, text: undefined };
  }
}

export function readText(file: string): string | undefined {
  return readStamped(file).text;
}

/** ESLint reads every file as UTF-8. Gives the real text where that garbled the file on disk. */
export function redecode(file: string, text: string): string | undefined {
  if (!mayBeGarbled(text)) return undefined;
  // An unsaved buffer has no file, or one of another size.
  if ((statOf(file)?.size ?? Infinity) > (text.length + 1) * MAX_BYTES_PER_CHARACTER) return undefined;
  try {
    const bytes = fs.readFileSync(file);
    if (withoutMark(bytes.toString('utf8')) !== text) return undefined;
    const decoded = decodeText(bytes);
    return decoded === text ? undefined : decoded;
  } catch {
    return undefined;
  }
}
