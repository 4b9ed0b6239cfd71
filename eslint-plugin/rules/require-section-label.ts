import type { Section } from '../site/facts/model.js';
import type { Blame } from '../template/evaluate/values.js';
import type { Edit } from '../text/range.js';
import { createRule, type Suggestion } from './support/create-rule.js';
import { groupByPlace } from './support/group-by-place.js';
import { insertInTag, PLAIN_TEXT } from './support/key-edits.js';
import { factsFor } from './support/linted-site.js';

/** `blog-posts` gives `Blog Posts`. */
function labelFor(id: string): string {
  const words = id.split(/[-_.\s]+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
}

function addLabel(text: string, { place, attribute }: Blame, written: string): Edit | undefined {
  const { end } = attribute ?? place;
  // An id may also stand in an object, as in `h('div', { … })`, where no attribute can follow it.
  const isInTag = attribute
    ? /^[^\s=]+=/.test(text.slice(attribute.start, end))
    : text.charAt(place.start - 1) === '<';
  return isInTag && /[\s/>]/.test(text.charAt(end)) ? insertInTag(text, end, ` ${written}`) : undefined;
}

function fillLabel(text: string, { attribute }: Blame, written: string): Edit | undefined {
  const isBlankLiteral =
    attribute && /^[\w-]+(?:=(["'])\s*\1)?$/.test(text.slice(attribute.start, attribute.end));
  return isBlankLiteral ? { ...attribute, text: written } : undefined;
}

/** One place may stand for several sections, as in a loop, and one label would not suit them all. */
function labelSuggestions(text: string, blame: Blame, sections: Section[]): Suggestion<'addLabel'>[] {
  const { key } = sections[0]!;
  const isOneId = key.isExact && sections.every((other) => other.key.text === key.text);
  const label = isOneId ? labelFor(key.text) : '';
  if (label === '' || !PLAIN_TEXT.test(label) || blame.prop === undefined) return [];
  const fix = (blame.isAbsent ? addLabel : fillLabel)(text, blame, `${blame.prop}="${label}"`);
  return fix ? [{ messageId: 'addLabel', data: { label }, fix }] : [];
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
    const unlabelled = factsFor(context).unlabelled.map(({ fact }) => fact);
    for (const sections of groupByPlace(unlabelled, ({ missingLabel }) => missingLabel!.place)) {
      const { key, missingLabel } = sections[0]!;
      const blame = missingLabel!;
      context.report({
        range: blame.place,
        messageId: blame.isAbsent ? 'absent' : 'blank',
        data: { id: key.text, prop: blame.prop ?? 'the label' },
        suggest: labelSuggestions(context.text, blame, sections),
      });
    }
  },
});
