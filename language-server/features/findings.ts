/** The rules' findings for a text, by offset. */
import type { Linter } from 'eslint';
import type { FileConfig } from '../../eslint-plugin/cli/file-config.js';
import { lintText } from '../../eslint-plugin/cli/lint-text.js';
import { ESLINT_LINE_END, Lines } from '../../eslint-plugin/text/lines.js';
import type { Range } from '../../eslint-plugin/text/range.js';

export interface Finding extends Linter.LintMessage {
  range: Range;
  /** The rule's name without the plugin's. Undefined for a parsing error. */
  rule: string | undefined;
}

export function findingsOf(file: string, text: string, config: FileConfig): Finding[] {
  const { messages } = lintText(file, text, config);
  if (messages.length === 0) return [];
  const lines = new Lines(text, ESLINT_LINE_END);
  const offsetAt = (line: number, column: number): number =>
    Math.min(
      text.length,
      lines.offsetAt({ line: Math.max(line || 1, 1), column: Math.max(column || 1, 1) - 1 }),
    );
  return messages.map((message) => {
    const { line, column, endLine = line, endColumn = column, ruleId } = message;
    const range = { start: offsetAt(line, column), end: offsetAt(endLine, endColumn) };
    return { ...message, range, rule: ruleId?.slice(config.namespace.length + 1) };
  });
}
