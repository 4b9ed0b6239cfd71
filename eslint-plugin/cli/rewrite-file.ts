import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { detectEncoding, encodeText } from '../text/decode.js';
import { CommandError, messageOf } from './command.js';

function replaceAtomically(file: string, bytes: Buffer): void {
  const { mode, uid, gid } = fs.statSync(file);
  const temporary = path.join(path.dirname(file), `.annolint-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { flag: 'wx', mode, flush: true });
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Replaces a file's text in one step. It keeps the encoding, the byte-order mark, the mode and any link. */
export function rewriteFile(file: string, text: string): void {
  try {
    const real = fs.realpathSync(file);
    // A rename asks only the folder, and would replace a read-only file.
    fs.accessSync(real, fs.constants.W_OK);
    replaceAtomically(real, encodeText(text, detectEncoding(fs.readFileSync(real))));
  } catch (error) {
    throw new CommandError(`Cannot write ${file}: ${messageOf(error).replace(/\.$/, '')}.`, { cause: error });
  }
}
