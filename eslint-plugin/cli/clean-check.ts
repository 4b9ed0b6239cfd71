/** Most files have no finding, and telling so takes less than ESLint's set-up for one file. */
import type { Rule } from 'eslint';
import { syntaxOf } from '../readers/syntax.js';
import { rules } from '../rules/index.js';
import { moduleAt } from '../site/sites.js';
import type { FileConfig } from './file-config.js';

/** It reports nothing, and only changes the host's scopes, which the light parser does not have. */
const NEEDS_HOST = 'directive-scope';

/** Whether ESLint would give no message. Whatever a rule does report is left to ESLint. */
export function isClean(path: string, text: string, { ruleNames, settings }: FileConfig): boolean {
  // A comment can turn on a further rule, or be at fault itself.
  if (text.includes('eslint') || (syntaxOf(path) && moduleAt(path, text)?.error)) return false;
  // The rules take nothing from ESLint but two objects by which to tell one lint from the next.
  const host = { sourceCode: {}, settings: {} } as Rule.RuleContext;
  let hasFinding = false;
  const context = { path, text, settings, host, report: (): void => void (hasFinding = true) };
  return ruleNames.every((name) => {
    if (name !== NEEDS_HOST) rules[name]?.check(context);
    return !hasFinding;
  });
}
