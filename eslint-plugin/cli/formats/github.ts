import type { Linter } from 'eslint';
import { printable } from '../../text/printable.js';
import type { LintResult } from '../result.js';
import { repositoryPath } from './repository-path.js';

function escapeData(text: string): string {
  return printable(text).replaceAll('%', '%25');
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

function annotation(file: string, found: Linter.LintMessage): string {
  const { line, column, endLine = line, endColumn = column } = found;
  const properties = {
    file,
    line,
    endLine,
    // GitHub takes columns only within one line.
    ...(endLine === line && { col: column, endColumn }),
    title: found.ruleId ?? 'annolint',
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::${found.severity === 2 ? 'error' : 'warning'} ${list.join(',')}::${escapeData(found.message)}\n`;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function format(results: readonly LintResult[]): string {
  return results
    .filter(({ messages }) => messages.length > 0)
    .flatMap(({ filePath, messages }) => {
      const file = repositoryPath(filePath) ?? filePath;
      return messages.map((found) => annotation(file, found));
    })
    .join('');
}
