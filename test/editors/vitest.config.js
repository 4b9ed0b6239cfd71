import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editors/*.editor.js'],
    reporters: ['verbose'],
    silent: 'passed-only',
    fileParallelism: false,
    // Every wait is for a condition, so these long limits cost time only when a test fails.
    expect: { poll: { timeout: 60_000, interval: 200 } },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
