import { expect, it } from 'vitest';
import { annolint, messagesIn, REPOSITORY, run } from '../support/command.js';

it('the example has exactly its planted faults', async () => {
  const root = `${REPOSITORY}/examples/planted-faults`;
  const messages = messagesIn(root, await annolint(root, '--format', 'json'));
  expect(messages.map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`)).toEqual([
    'src/App.vue:4 annolint/no-duplicate-key',
    'src/pages/HomePage.vue:14 annolint/no-missing-key',
    'src/pages/HomePage.vue:19 annolint/require-section-label',
    'src/pages/HomePage.vue:21 annolint/no-missing-key',
    'src/pages/VisitPage.vue:7 annolint/no-generic-section-id',
    'src/pages/VisitPage.vue:10 annolint/no-duplicate-key',
  ]);
});

it('the demo succeeds by finding them', async () => {
  expect(await run(REPOSITORY, process.execPath, ['scripts/demo.js'])).toEqual({
    status: 0,
    stdout: expect.stringContaining('✖ 6 problems (5 errors, 1 warning)'),
    stderr: '',
  });
});
