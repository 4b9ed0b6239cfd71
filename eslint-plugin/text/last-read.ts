/** Keeps what `read` made of the last text. */
export function lastRead<Result>(read: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, result: read(text) };
    // An equal text may be another string, and comparing with that one again would read all of it.
    last.text = text;
    return last.result;
  };
}
