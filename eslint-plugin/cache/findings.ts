/** What the annotation rules would say of a file, in a form that an edit elsewhere in it leaves the same. */
import { annotationRules } from '../rules/annotation-rules.js';
import { checkText } from '../rules/support/check-text.js';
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
  const findings = checkText(annotationRules, { path, text, settings });
  return findings.map(({ rule, finding: { range, messageId, data, fix, suggest = [] } }) => [
    rule,
    messageId,
    data,
    findings.length > MAX_ANCHORED_FINDINGS ? [range.start, range.end] : anchorOf(text, range),
    describeEdits(fix, range.start),
    suggest.map((one) => [one.messageId, one.data, describeEdits(one.fix, range.start)]),
  ]);
}
