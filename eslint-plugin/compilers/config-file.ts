import fs from 'node:fs';
import type Json5 from 'json5';
import { decodeText } from '../text/decode.js';
import { onDemand } from '../text/on-demand.js';
import { isRecord } from './compiler.js';

const json5 = onDemand<typeof Json5>('json5');

export interface ConfigFile {
  path: string;
  /** Differs whenever the file may. */
  stamp: string;
  text: string;
  /** Empty unless the file holds a JSON object. */
  data: Record<string, unknown>;
}

const cache = new Map<string, ConfigFile>();

function parseData(file: string, text: string): unknown {
  if (/\.[cm]?[jt]s$|\.yaml$/.test(file)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    try {
      // Babel allows comments and trailing commas in its own files.
      return json5().parse(text);
    } catch {
      return undefined;
    }
  }
}

/** A file that cannot be read counts as absent: the build reports that better than a linter can. */
export function readConfigFile(file: string): ConfigFile | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const stamp = `${file}:${stats.mtimeMs}:${stats.size}`;
    if (cache.get(file)?.stamp !== stamp) {
      const text = decodeText(fs.readFileSync(file));
      const data = parseData(file, text);
      cache.set(file, { path: file, stamp, text, data: isRecord(data) ? data : {} });
    }
    return cache.get(file);
  } catch {
    return undefined;
  }
}
