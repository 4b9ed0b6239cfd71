import { createRule } from './support/create-rule.js';
import { respell } from './support/key-edits.js';
import { factsFor, onceEach } from './support/linted-site.js';

/** The id names the section's screenshot, in a file and in a URL. */
const UNFIT_CHARACTERS = /[\s\p{Cc}/\\:*?"<>|#%]+/gu;
const UNFIT_NAME = /^\.|\.$|^(?:con|prn|aux|nul|com\d|lpt\d)$|^.{200}/i;

export default createRule({
  name: 'valid-section',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require section ids that can name a file, and a section for each label',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      empty: 'Section id "{{id}}" is empty. Name the section, as in data-section="hero".',
      unfit: 'Section id "{{id}}" cannot name the file of its screenshot. Use letters, digits and hyphens.',
      stray:
        'This {{name}} is on an element with no data-section, so it has no effect. Add the section id, or remove it.',
      useId: 'Change it to "{{id}}".',
    },
  },
  create(context) {
    const { sections, strays } = factsFor(context);
    const isNew = onceEach();
    for (const { key, blame } of sections.map(({ fact }) => fact)) {
      const sample = key.pieces.join('x');
      const isEmpty = sample.trim() === '';
      if (
        (!isEmpty && sample.search(UNFIT_CHARACTERS) < 0 && !UNFIT_NAME.test(sample)) ||
        !isNew(blame.place, key.text)
      )
        continue;
      const id = key.text
        .replace(UNFIT_CHARACTERS, '-')
        .replace(/^[-.]+|[-.]+$/g, '')
        .toLowerCase();
      const fix =
        key.isExact && !UNFIT_NAME.test(id) ? respell(context.text, blame, key.text, id) : undefined;
      const suggest = fix ? [{ messageId: 'useId' as const, data: { id }, fix }] : [];
      context.report({
        range: blame.place,
        messageId: isEmpty ? 'empty' : 'unfit',
        data: { id: key.text },
        suggest,
      });
    }
    for (const { name, blame } of strays.map(({ fact }) => fact)) {
      const range = blame.attribute ?? blame.place;
      if (isNew(range)) context.report({ range, messageId: 'stray', data: { name } });
    }
  },
});
