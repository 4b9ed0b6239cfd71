import type { AnnolintRule, Finding } from './create-rule.js';
import type { LintedFile } from './linted-file.js';

/** What rules report on a text, without ESLint: no comment is obeyed, and no message is put into words. */
export function checkText(
  rules: Iterable<AnnolintRule>,
  { path, text, settings }: Pick<LintedFile, 'path' | 'text' | 'settings'>,
): { rule: string; finding: Finding<string> }[] {
  const found: ReturnType<typeof checkText> = [];
  const shared = new Map();
  for (const { name, check } of rules) {
    const report = (finding: Finding<string>): void => void found.push({ rule: name, finding });
    check({ path, text, settings, host: undefined, shared, report });
  }
  return found;
}
