import type { Edit, Range } from '../../text/range.js';
import type { Attribute } from './jsx-tree.js';

export function replace({ start, end }: Range, text: string): Edit {
  return { start, end, text };
}

export function surround({ start, end }: Range, before: string, after: string): Edit[] {
  return [
    { start, end: start, text: before },
    { start: end, end, text: after },
  ];
}

export function removeValue({ nameRange, end }: Attribute): Edit {
  return { start: nameRange.end, end, text: '' };
}

/** Takes the whitespace before the attribute along, unless that ends a line comment. */
export function removeAttribute(text: string, { start, end }: Range): Edit {
  let from = start;
  while (/\s/.test(text[from - 1]!)) from--;
  const lineBefore = text.slice(text.lastIndexOf('\n', from - 1) + 1, from);
  const keepsSpace = /(^|\s)\/\//.test(lineBefore) || /[^\s/>]/.test(text[end]!);
  return { start: keepsSpace ? start : from, end, text: '' };
}
