import { isSetFromCode } from '../site/facts/set-from-code.js';
import { NEVER } from '../template/evaluate/conditions.js';
import { createRule } from './support/create-rule.js';
import { factsFor, hasForeignLogic, onceEach, pageName, siteFor } from './support/linted-site.js';

export default createRule({
  name: 'no-key-outside-section',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a text key that a page shows outside every section',
      preset: 'recommended',
      severity: 'warn',
    },
    schema: [],
    messages: {
      outside:
        'Text key "{{key}}" is outside every section on {{page}}, so the editor does not list it. Put it inside an element with data-section.',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { fact, view } of factsFor(context).markers) {
      // Without a route, what stands around the component is not known.
      const isOutside = view.route !== undefined && fact.when !== NEVER && fact.sections?.length === 0;
      // A key of which nothing is known may be absent, and an empty one is a fault of its own.
      const isKey = fact.key.pieces.join('').trim() !== '';
      if (!isOutside || !isKey || hasForeignLogic(context) || !isNew(fact.blame.place)) continue;
      if (isSetFromCode(siteFor(context), 'data-section')) return;
      context.report({
        range: fact.blame.place,
        messageId: 'outside',
        data: { key: fact.key.text, page: pageName(view) },
      });
    }
  },
});
