import type { Marker, TextCall } from '../site/facts/model.js';
import type { Site } from '../site/site.js';
import { ESLINT_LINE_END, Lines } from '../text/lines.js';
import type { Target } from './find-targets.js';
import { lintText } from './lint-text.js';

const RULE = 'no-missing-key';

/** A file's markers and text calls, without those for which a comment turns no-missing-key off. */
export function enabledUsesIn(site: Site, { file, config }: Target): (Marker | TextCall)[] {
  const { calls, markers } = site.factsIn(file);
  const uses = [...calls, ...markers].map(({ fact }) => fact);
  const text = site.files.text(file) ?? '';
  if (uses.length === 0 || !text.includes('eslint')) return uses;

  const { messages, suppressedMessages } = lintText(file, text, config);
  const isOwn = ({ ruleId }: { ruleId: string | null }): boolean => ruleId === `${config.namespace}/${RULE}`;
  // A comment that sets the rule to `off` leaves no suppressed finding behind.
  if (text.includes(RULE) && !messages.some(isOwn)) return [];
  const lines = new Lines(text, ESLINT_LINE_END);
  const disabled = new Set(
    suppressedMessages.filter(isOwn).map(({ line, column }) => lines.offsetAt({ line, column: column - 1 })),
  );
  return uses.filter(({ blame }) => !disabled.has(blame.place.start));
}
