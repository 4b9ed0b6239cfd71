import type { Blame } from '../template/evaluate/values.js';
import type { Edit } from '../text/range.js';
import { createRule } from './support/create-rule.js';
import { PLAIN_TEXT } from './support/key-edits.js';
import { factsFor, onceEach } from './support/linted-site.js';

/** `blog-posts` gives `Blog Posts`. */
function labelFor(id: string): string {
  const words = id.split(/[-_.\s]+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
}

function writeLabel(
  text: string,
  { place, prop, attribute, isAbsent }: Blame,
  label: string,
): Edit | undefined {
  const written = `${prop}="${label}"`;
  if (isAbsent) {
    const { end } = attribute ?? place;
    const isInTag =
      /^[\s/>]/.test(text.charAt(end)) &&
      (attribute
        ? /^[^\s=]+(?:=|$)/.test(text.slice(attribute.start, end))
        : text.charAt(place.start - 1) === '<');
    return isInTag ? { start: end, end, text: ` ${written}` } : undefined;
  }
  const isBlankLiteral =
    attribute && /^[\w-]+(?:=(["'])\s*\1)?$/.test(text.slice(attribute.start, attribute.end));
  return isBlankLiteral ? { ...attribute, text: written } : undefined;
}

export default createRule({
  name: 'require-section-label',
  meta: {
    type: 'problem',
    docs: { description: 'Require a label on each section', preset: 'recommended', severity: 'error' },
    hasSuggestions: true,
    schema: [],
    messages: {
      absent: 'Section "{{id}}" has no label, so the editor cannot list it. Add {{prop}}.',
      blank: 'Section "{{id}}" has a blank label, so the editor cannot list it. Fill in {{prop}}.',
      addLabel: 'Label it "{{label}}".',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { fact } of factsFor(context).unlabelled) {
      const blame = fact.missingLabel!;
      if (!isNew(blame.place)) continue;
      const label = fact.key.isExact ? labelFor(fact.key.text) : '';
      const fix = label !== '' && PLAIN_TEXT.test(label) ? writeLabel(context.text, blame, label) : undefined;
      context.report({
        range: blame.place,
        messageId: blame.isAbsent ? 'absent' : 'blank',
        data: { id: fact.key.text, prop: blame.prop ?? 'the label' },
        suggest: fix ? [{ messageId: 'addLabel', data: { label }, fix }] : [],
      });
    }
  },
});
