/** UTF-16 offsets into a file's text, which never starts with a byte-order mark. */
export interface Range {
  start: number;
  end: number;
}

export interface Place extends Range {
  file: string;
}

/** Replaces a range with text. An empty range inserts. */
export interface Edit extends Range {
  text: string;
}

export function rangeOf({ start, end }: Range): Range {
  return { start, end };
}

export function placeIn(file: string, { start, end }: Range): Place {
  return { file, start, end };
}

export function placeId({ file, start, end }: Place): string {
  return `${file}:${start}:${end}`;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
