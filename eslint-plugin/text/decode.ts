import { isUtf8 } from 'node:buffer';

export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** Whether the file starts with a byte-order mark. */
  bom: boolean;
}

const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const MARKS: Record<Encoding['charset'], Buffer> = {
  'utf-8': UTF8_MARK,
  'utf-16le': Buffer.from([0xff, 0xfe]),
  'utf-16be': Buffer.from([0xfe, 0xff]),
  // A UTF-8 file keeps its mark when a legacy editor adds to it.
  'windows-1252': UTF8_MARK,
};

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1 control codes, and Node has no encoder.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 1024;

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Without a mark, UTF-16 shows in the zero byte beside each ASCII character. */
function detectUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  if (startsWith(bytes, MARKS['utf-16le'])) return { charset: 'utf-16le', bom: true };
  if (startsWith(bytes, MARKS['utf-16be'])) return { charset: 'utf-16be', bom: true };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const lean = sample.reduce((sum, byte, index) => (byte === 0 ? sum + (index % 2 === 1 ? 1 : -1) : sum), 0);
  const startsWithAscii = bytes[lean > 0 ? 1 : 0] === 0;
  if (lean === 0 || (!startsWithAscii && Math.abs(lean) < sample.length / 8)) return undefined;
  return { charset: lean > 0 ? 'utf-16le' : 'utf-16be', bom: false };
}

/** Any bytes have an encoding that gives them back exactly: Windows-1252 takes what the others cannot. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const buffer = asBuffer(bytes);
  const bom = startsWith(buffer, UTF8_MARK);
  return (
    (bom ? undefined : detectUtf16(buffer)) ?? { charset: isUtf8(buffer) ? 'utf-8' : 'windows-1252', bom }
  );
}

/** A file's text, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const { charset, bom } = detectEncoding(bytes);
  const body = asBuffer(bytes).subarray(bom ? MARKS[charset].length : 0);
  switch (charset) {
    case 'utf-8':
      return body.toString('utf8');
    case 'utf-16le':
      return body.toString('utf16le');
    case 'utf-16be':
      return Buffer.from(body).swap16().toString('utf16le');
    case 'windows-1252':
      return body
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
  }
}

/** Whether a file in this encoding can hold a character. */
export function canEncode(character: string, { charset }: Encoding): boolean {
  if (charset !== 'windows-1252') return true;
  const code = character.codePointAt(0)!;
  return code < 0x80 || (code >= 0xa0 && code <= 0xff) || WINDOWS_1252.includes(character);
}

function encodeBody(text: string, encoding: Encoding): Buffer {
  switch (encoding.charset) {
    case 'utf-8':
      return Buffer.from(text, 'utf8');
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'windows-1252': {
      const latin1 = text.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, (character) => {
        if (!canEncode(character, encoding)) throw new RangeError(`Windows-1252 cannot hold "${character}".`);
        return String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
      });
      return Buffer.from(latin1, 'latin1');
    }
  }
}

/** The inverse of {@link decodeText}. Throws a RangeError for a character that the encoding cannot hold. */
export function encodeText(text: string, encoding: Encoding): Buffer {
  const body = encodeBody(text, encoding);
  return encoding.bom ? Buffer.concat([MARKS[encoding.charset], body]) : body;
}
