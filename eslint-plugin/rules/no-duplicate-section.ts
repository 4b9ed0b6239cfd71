import { createRule } from './support/create-rule.js';
import { reportClashes } from './support/duplicates.js';
import { factsFor } from './support/linted-site.js';

export default createRule({
  name: 'no-duplicate-section',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a section id that a page can show twice',
      preset: 'recommended',
      severity: 'error',
    },
    schema: [],
    messages: {
      other:
        'Section "{{key}}" can show twice on {{page}}: here and at {{first}}. Give each section its own id.',
      uses: 'Section "{{key}}" can show twice on {{page}}, through the components at {{first}} and {{second}}. Pass the id in as a prop.',
      loop: 'Section "{{key}}" can show twice on {{page}}, because a loop repeats it. Build the id from the item or its index.',
    },
  },
  create(context) {
    reportClashes(context, factsFor(context).sections);
  },
});
