import { createRule } from './support/create-rule.js';
import { respell } from './support/key-edits.js';
import { factsFor, onceEach } from './support/linted-site.js';

const GENERIC =
  /^(?:section(?:[-_]?(?:\d+|one|two|three|four|five)|[-_][a-z])?|(?:sec|sect|s|block|div|container|wrapper|part|row|area|panel|untitled)?[-_]?\d+|untitled)$/i;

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
      if (!key.isExact || !GENERIC.test(key.text) || !isNew(blame.place)) continue;
      const id =
        (label ?? '')
          .toLowerCase()
          .match(/[\p{L}\p{N}]+/gu)
          ?.join('-') ?? '';
      const fix = GENERIC.test(id) ? undefined : respell(context.text, blame, key.text, id);
      context.report({
        range: blame.place,
        messageId: 'generic',
        data: { id: key.text },
        suggest: fix ? [{ messageId: 'useId', data: { id }, fix }] : [],
      });
    }
  },
});
