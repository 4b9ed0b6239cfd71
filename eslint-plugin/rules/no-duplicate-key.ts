import { createRule } from './support/create-rule.js';
import { reportClashes } from './support/duplicates.js';
import { factsFor, firstLine, onceEach } from './support/linted-site.js';

export default createRule({
  name: 'no-duplicate-key',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a text key that a page can show twice',
      preset: 'recommended',
      severity: 'error',
    },
    schema: [],
    messages: {
      other:
        'Text key "{{key}}" can show twice on {{page}}: here and at {{first}}. Give each element its own key.',
      uses: 'Text key "{{key}}" can show twice on {{page}}, through the components at {{first}} and {{second}}. Pass the key in as a prop.',
      loop: 'Text key "{{key}}" can show twice on {{page}}, because a loop repeats it. Build the key from the item or its index.',
      tooLarge:
        'This page is too large to check: {{cause}}, which is past the limit. Split it up, or look for a component that multiplies.',
    },
  },
  create(context) {
    const { markers, views } = factsFor(context);
    reportClashes(context, markers);
    const isNew = onceEach();
    for (const { overLimit, entry } of views) {
      if (overLimit === undefined || entry.file !== context.path || !isNew(entry)) continue;
      context.report({
        range: firstLine(context.text, entry),
        messageId: 'tooLarge',
        data: { cause: overLimit },
      });
    }
  },
});
