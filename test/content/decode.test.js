import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canEncode, decodeText, detectEncoding, encodeText } from '../../eslint-plugin/text/decode.ts';

const TEXT = 'a: “Café” 🎉\r\n';
const utf16le = (text) => Buffer.from(text, 'utf16le');
const WINDOWS = { charset: 'windows-1252', bom: false };

test.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', false, utf16le(TEXT)],
  ['utf-16le', true, utf16le(`\uFEFF${TEXT}`)],
  ['utf-16be', false, utf16le(TEXT).swap16()],
  ['utf-16be', true, utf16le(`\uFEFF${TEXT}`).swap16()],
])('reads %s, with a mark: %s', (charset, bom, bytes) => {
  expect([detectEncoding(bytes), decodeText(bytes)]).toEqual([{ charset, bom }, TEXT]);
  expect(encodeText(TEXT, { charset, bom })).toEqual(bytes);
});

test('reads Windows-1252, with its punctuation', () => {
  const bytes = Uint8Array.from([0x80, 0x93, 0xe9, 0x94, 0x97, 0x99, 0x9f]);
  expect([detectEncoding(bytes), decodeText(bytes)]).toEqual([WINDOWS, '€“é”—™Ÿ']);
});

test('reads UTF-16 that has little ASCII, and UTF-8 that has a stray zero', () => {
  const chinese = `#${'中文'.repeat(600)}`;
  expect(decodeText(utf16le(chinese))).toBe(chinese);
  expect(decodeText(Buffer.from('const a = "\0"; // zero'))).toBe('const a = "\0"; // zero');
});

test('refuses a character that Windows-1252 cannot hold', () => {
  expect(['é', '€', 'ł', '🎉', '\x80'].map((character) => canEncode(character, WINDOWS))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(() => encodeText('🎉', WINDOWS)).toThrow('Windows-1252 cannot hold "🎉".');
});

test('gives any bytes back exactly', () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0x61, 0], [0, 0x61]);
  const property = fc.property(marks, fc.uint8Array({ maxLength: 40 }), (mark, body) => {
    const bytes = Buffer.from([...mark, ...body]);
    expect(encodeText(decodeText(bytes), detectEncoding(bytes))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
