const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Maps over files, with a count on the terminal once the run has grown long. */
export function mapWithProgress<File, Result>(
  files: readonly File[],
  work: (file: File) => Result,
  terminal: Terminal = process.stderr,
): Result[] {
  if (!terminal.isTTY || process.env.TERM === 'dumb') return files.map((file) => work(file));
  let nextDraw = performance.now() + QUIET_MILLISECONDS;
  let drawn = false;
  try {
    return files.map((file, done) => {
      if (performance.now() >= nextDraw) {
        terminal.write(`${CLEAR_LINE}Linted ${done} of ${files.length} files`);
        drawn = true;
        nextDraw = performance.now() + REDRAW_MILLISECONDS;
      }
      return work(file);
    });
  } finally {
    if (drawn) terminal.write(CLEAR_LINE);
  }
}
