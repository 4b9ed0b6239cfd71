import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { annolint, REPOSITORY } from '../support/command.js';
import { eventually, startEditor } from './client.js';

const EXAMPLES = path.join(REPOSITORY, 'examples');
const folders = fs.readdirSync(EXAMPLES, { withFileTypes: true }).filter((entry) => entry.isDirectory());

function asDiagnostic({ ruleId, severity, message, line, column, endLine = line, endColumn = column }) {
  const start = { line: line - 1, character: column - 1 };
  const end = { line: endLine - 1, character: endColumn - 1 };
  return { code: ruleId ?? undefined, severity: 3 - severity, message, range: { start, end } };
}

test.each(folders.map(({ name }) => name))(
  'the diagnostics equal those of the command on %s',
  async (name) => {
    const root = path.join(EXAMPLES, name);
    const results = JSON.parse((await annolint(root, '--format', 'json')).stdout);
    expect(results.length).toBeGreaterThan(0);
    const editor = await startEditor(root);
    editor.open(...results.map(({ filePath }) => filePath));
    for (const { filePath, messages } of results) {
      await eventually(async () => {
        const found = await editor.diagnostics(filePath);
        expect(
          found.map(({ code, severity, message, range }) => ({ code, severity, message, range })),
        ).toEqual(messages.map(asDiagnostic));
      });
    }
  },
);
