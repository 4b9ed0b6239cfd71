import fs from 'node:fs';
import path from 'node:path';
import type { Build } from './build.js';
import { readConfigFile } from './config-file.js';

const SCRIPT_CONFIG = /(^\.babelrc|config.*)\.[cm]?[jt]s$/;

/** Whether a config that is code, and so is never run, may give the compiler another prefix. */
export function prefixMayBeUnseen({ optionsUnseen, root }: Build): boolean {
  if (!optionsUnseen || root === undefined) return false;
  try {
    return fs.readdirSync(root).some((name) => {
      const text = SCRIPT_CONFIG.test(name) ? (readConfigFile(path.join(root, name))?.text ?? '') : '';
      return /react-(jsx-)?directives/.test(text) && text.includes('prefix');
    });
  } catch {
    return false;
  }
}
