import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { encodeText, type Encoding } from '../text/decode.js';
import { printable } from '../text/printable.js';

export interface Change {
  /** The file's path from the working folder. */
  name: string;
  before: string;
  after: string;
  encoding: Encoding;
}

/** A unified diff. It has the file's own bytes, so that it applies, unless the file is in UTF-16. */
export function patchOf({ name, before, after, encoding }: Change, isForTerminal: boolean): Buffer {
  const mark = encoding.charset === 'utf-8' && encoding.bom ? '\uFEFF' : '';
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    mark + before,
    mark + after,
    undefined,
    undefined,
    {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    },
  );
  // Line ends and tabs stay as they are.
  const safe = patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
  const charset = encoding.charset === 'windows-1252' && !isForTerminal ? encoding.charset : 'utf-8';
  return encodeText(safe, { charset, bom: false });
}
