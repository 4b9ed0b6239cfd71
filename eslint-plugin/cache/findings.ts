/** What the annotation rules would say of a file, in a form that an edit elsewhere in it leaves the same. */
import type { Rule } from 'eslint';
import { annotationRules } from '../rules/annotation-rules.js';
import type { Finding } from '../rules/support/create-rule.js';
import type { Settings } from '../settings.js';
import type { Edit, Range } from '../text/range.js';

/** Beyond this, a search of the text for each finding would cost more than a warm cache saves. */
const MAX_ANCHORED_FINDINGS = 200;

/** The covered text, and how often it came before. For one text of the file, that fixes the range. */
function anchorOf(text: string, { start, end }: Range): [string, number] {
  const covered = text.slice(start, end);
  if (covered === '') return ['', start];
  let earlier = 0;
  for (let at = text.indexOf(covered); at < start; at = text.indexOf(covered, at + 1)) earlier++;
  return [covered, earlier];
}

function describeEdits(fix: Edit | Edit[] | undefined, origin: number): unknown[] {
  return [fix ?? []].flat().map(({ start, end, text }) => [start - origin, end - origin, text]);
}

export function findingsIn(path: string, text: string, settings: Settings): unknown[] {
  // These rules take nothing from ESLint but two objects by which to tell one lint from the next.
  const host = { sourceCode: {}, settings: {} } as Rule.RuleContext;
  const findings: [string, Finding<string>][] = [];
  for (const rule of annotationRules) {
    rule.check({ path, text, settings, host, report: (finding) => findings.push([rule.name, finding]) });
  }
  return findings.map(([name, { range, messageId, data, fix, suggest = [] }]) => [
    name,
    messageId,
    data,
    findings.length > MAX_ANCHORED_FINDINGS ? [range.start, range.end] : anchorOf(text, range),
    describeEdits(fix, range.start),
    suggest.map((one) => [one.messageId, one.data, describeEdits(one.fix, range.start)]),
  ]);
}
