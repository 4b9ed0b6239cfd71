import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { mapWithProgress } from '../../eslint-plugin/cli/progress.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function written(isTTY, durations) {
  const texts = [];
  const terminal = { isTTY, write: (text) => texts.push(text) };
  mapWithProgress(durations, (milliseconds) => vi.advanceTimersByTime(milliseconds), terminal);
  return texts;
}

it('counts files once a run has grown long, and clears the line', () => {
  expect(written(true, [600, 600, 10, 200, 10])).toEqual([
    '\r\x1b[KLinted 2 of 5 files',
    '\r\x1b[KLinted 4 of 5 files',
    '\r\x1b[K',
  ]);
});

it('is silent for a short run, and where there is no terminal', () => {
  expect(written(true, [100, 100])).toEqual([]);
  expect(written(false, [2000, 2000])).toEqual([]);
});
