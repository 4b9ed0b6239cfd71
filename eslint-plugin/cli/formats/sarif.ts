import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Linter } from 'eslint';
import { VERSION } from '../../manifest.js';
import { rules } from '../../rules/index.js';
import type { LintResult } from '../result.js';
import { format as formatJson } from './json.js';
import { repositoryPath } from './repository-path.js';

/** SARIF consumers want a rule for each result, and ESLint names none for a file that it cannot read. */
const UNREADABLE = { id: 'annolint/unreadable-file', description: 'A file cannot be read or parsed' };

function artifactLocation(file: string): object {
  const relative = repositoryPath(file);
  return relative === undefined
    ? { uri: pathToFileURL(file).href.replace(/[[\]|^]/g, encodeURIComponent) }
    : { uri: relative.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

function toSarifResult(
  artifact: object,
  found: Linter.LintMessage,
): { ruleId: string } & Record<string, unknown> {
  const { line: startLine, column: startColumn, endLine, endColumn } = found;
  const region = { startLine: startLine || 1, startColumn: startColumn || 1, endLine, endColumn };
  return {
    ruleId: found.ruleId ?? UNREADABLE.id,
    level: found.severity === 2 ? 'error' : 'warning',
    message: { text: found.message },
    locations: [{ physicalLocation: { artifactLocation: artifact, region } }],
  };
}

function describeRule(id: string): object {
  const { description } =
    id === UNREADABLE.id ? UNREADABLE : (rules[path.posix.basename(id)]?.meta?.docs ?? {});
  return { id, ...(description && { shortDescription: { text: description } }) };
}

export function format(lintResults: readonly LintResult[]): string {
  const results = lintResults
    .filter(({ messages }) => messages.length > 0)
    .flatMap(({ filePath, messages }) => {
      const artifact = artifactLocation(filePath);
      return messages.map((found) => toSarifResult(artifact, found));
    });
  const ruleIds = [...new Set(results.map(({ ruleId }) => ruleId))].sort();
  const driver = { name: 'annolint', version: VERSION, rules: ruleIds.map(describeRule) };
  return formatJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  });
}
