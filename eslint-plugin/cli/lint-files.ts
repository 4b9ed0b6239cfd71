import { isStandIn, loadText } from '../site/files/disk.js';
import { holdDisk } from '../freshness.js';
import { siteOf } from '../site/sites.js';
import { messageOf } from './command.js';
import type { Target } from './find-targets.js';
import { lintText } from './lint-text.js';
import { mapWithProgress } from './progress.js';
import { toResult, type LintResult } from './result.js';

function lintFile({ file, config }: Target): LintResult {
  let text: string;
  try {
    // The site reads the file anyway. Only a second try can tell why it could not.
    text = siteOf(file, config.settings).files.text(file) ?? loadText(file);
  } catch (error) {
    const message = `Cannot read the file: ${messageOf(error)}.`;
    const fault = { ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 } as const;
    return toResult(file, { messages: [fault], suppressedMessages: [] });
  }
  return toResult(file, lintText(file, text, config), isStandIn(text) ? undefined : text);
}

export function lintFiles(targets: readonly Target[]): LintResult[] {
  return holdDisk(() => mapWithProgress(targets, lintFile));
}
