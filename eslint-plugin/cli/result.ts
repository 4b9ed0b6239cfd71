import type { ESLint, Linter } from 'eslint';

export type LintResult = ESLint.LintResult;

export interface Findings {
  messages: Linter.LintMessage[];
  suppressedMessages: Linter.SuppressedLintMessage[];
}

/** One file's entry in ESLint's JSON. */
export function toResult(filePath: string, findings: Findings, source?: string): LintResult {
  const { messages, suppressedMessages } = findings;
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    ...(messages.length > 0 && { source }),
    usedDeprecatedRules: [],
  };
}

export function total(results: readonly LintResult[], count: keyof LintResult & `${string}Count`): number {
  return results.reduce((sum, result) => sum + result[count], 0);
}
