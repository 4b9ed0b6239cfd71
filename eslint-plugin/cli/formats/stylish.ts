import { styleText } from 'node:util';
import { printable } from '../../text/printable.js';
import { total, type LintResult } from '../result.js';

function paint(style: Parameters<typeof styleText>[0], text: string): string {
  const { FORCE_COLOR } = process.env;
  const colored =
    FORCE_COLOR === undefined
      ? process.stdout.isTTY && process.stdout.hasColors()
      : !['0', 'false'].includes(FORCE_COLOR);
  return colored ? styleText(style, text) : text;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

// Unlike ESLint's, this does not pad messages to one width: they are whole sentences, and would all wrap.
function formatFile({ filePath, messages, warningCount }: LintResult): string {
  const places = messages.map(({ line, column }) => `${line}:${column}`);
  const width = places.reduce((widest, place) => Math.max(widest, place.length), 0);
  const error = paint('red', warningCount > 0 ? 'error  ' : 'error');
  const rows = messages.map(({ severity, message, ruleId }, index) => [
    paint('dim', places[index]!.padEnd(width)),
    severity === 2 ? error : paint('yellow', 'warning'),
    printable(message),
    ...(ruleId ? [paint('dim', printable(ruleId))] : []),
  ]);
  // The path is absolute, so no file name can start a line and be taken for a workflow command.
  return `${paint('underline', printable(filePath))}\n${rows.map((row) => `  ${row.join('  ')}\n`).join('')}`;
}

function summarize(results: readonly LintResult[]): string {
  const errors = total(results, 'errorCount');
  const warnings = total(results, 'warningCount');
  const fixable = total(results, 'fixableErrorCount') + total(results, 'fixableWarningCount');
  const counts = `${counted(errors + warnings, 'problem')} (${counted(errors, 'error')}, ${counted(warnings, 'warning')})`;
  const hint = fixable > 0 ? `  --fix mends ${fixable} of them.\n` : '';
  return `${paint(errors > 0 ? 'red' : 'yellow', `✖ ${counts}`)}\n${hint}`;
}

export function format(results: readonly LintResult[]): string {
  const faulty = results.filter(({ messages }) => messages.length > 0);
  return faulty.length === 0 ? '' : ['', ...faulty.map(formatFile), summarize(faulty)].join('\n');
}
