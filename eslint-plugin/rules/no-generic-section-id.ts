import { createRule } from './support/create-rule.js';
import { respell } from './support/key-edits.js';
import { factsFor, onceEach } from './support/linted-site.js';

/** A longer number says something, as in `404` and `2024`. */
const NUMBERED =
  /^(?:(?:section|sect?|block|div|container|wrapper|part|row|area|panel|untitled)[-_]?)?\d{1,2}$/i;
const UNNAMED =
  /^(?:untitled|section(?:[-_]?(?:one|two|three|four|five|six|seven|eight|nine|ten|0\d+)|[-_][a-z])?)$/i;

function isGeneric(id: string): boolean {
  return NUMBERED.test(id) || UNNAMED.test(id);
}

/** `Blog Posts` gives `blog-posts`. */
function idFor(label = ''): string {
  const words = label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.join('-');
}

export default createRule({
  name: 'no-generic-section-id',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow section ids that say nothing about the section',
      preset: 'recommended',
      severity: 'warn',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      generic:
        'Section id "{{id}}" says nothing about the section, and goes wrong when sections move. Name it for what it shows.',
      useId: 'Change it to "{{id}}", after its label.',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { key, blame, label } of factsFor(context).sections.map(({ fact }) => fact)) {
      if (!key.isExact || !isGeneric(key.text) || !isNew(blame.place)) continue;
      const id = idFor(label);
      const fix = isGeneric(id) ? undefined : respell(context.text, blame, key.text, id);
      context.report({
        range: blame.place,
        messageId: 'generic',
        data: { id: key.text },
        suggest: fix ? [{ messageId: 'useId', data: { id }, fix }] : [],
      });
    }
  },
});
