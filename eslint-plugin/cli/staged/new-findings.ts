import type { Linter } from 'eslint';
import { toResult, type LintResult } from '../result.js';

/**
 * What a fault keeps from one commit to the next: its rule, the value that it quotes first, and its place.
 * The rest of a message can change with other files. Where lines have moved, the line's text is the place.
 */
function fingerprints({ messages, source = '' }: LintResult, byLineText: boolean): string[] {
  const lines = byLineText ? source.split(/\r\n|[\r\n\u2028\u2029]/) : [];
  return messages.map(({ ruleId, message, line, column }) => {
    const place = byLineText ? lines[line - 1]?.trim() : [line, column];
    return JSON.stringify([ruleId, /"[^"]*"/.exec(message)?.[0], place]);
  });
}

/** A file's result without the faults that it had before. */
export function withoutOldFindings(now: LintResult, before: LintResult | undefined): LintResult {
  if (!before) return now;
  const edited = now.source !== before.source;
  const old = new Map<string, number>();
  for (const fingerprint of fingerprints(before, edited))
    old.set(fingerprint, (old.get(fingerprint) ?? 0) + 1);
  const messages: Linter.LintMessage[] = [];
  for (const [index, fingerprint] of fingerprints(now, edited).entries()) {
    const remaining = old.get(fingerprint) ?? 0;
    if (remaining > 0) old.set(fingerprint, remaining - 1);
    else messages.push(now.messages[index]!);
  }
  return toResult(now.filePath, { messages, suppressedMessages: now.suppressedMessages }, now.source);
}
