import { printable } from '../../eslint-plugin/text/printable.js';

/** A text as a label: on one line, and cut to at most `width` characters. */
export function oneLine(text: string, width: number): string {
  const characters = [
    ...text
      .slice(0, width * 8)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  const shown = characters.length > width ? [...characters.slice(0, width - 1), '…'] : characters;
  return printable(shown.join(''));
}
