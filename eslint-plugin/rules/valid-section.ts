import type { Key } from '../site/facts/keys.js';
import { createRule } from './support/create-rule.js';
import { respell } from './support/key-edits.js';
import { factsFor, onceEach } from './support/linted-site.js';

/** The id names the section's screenshot, in a file and in a URL. */
const UNFIT_CHARACTERS = /[\s\p{Cc}/\\:*?"<>|#%]+/gu;
const UNFIT_NAME = /^\.|\.$|^(?:con|prn|aux|nul|com\d|lpt\d)$|^.{200}/i;

function idFault({ pieces }: Key): 'empty' | 'unfit' | undefined {
  // A letter stands for each part that is not known.
  const sample = pieces.join('x');
  if (sample.trim() === '') return 'empty';
  return sample.search(UNFIT_CHARACTERS) >= 0 || UNFIT_NAME.test(sample) ? 'unfit' : undefined;
}

/** `Blog / News` gives `blog-news`. */
function nearestFitId(id: string): string {
  return id
    .replace(UNFIT_CHARACTERS, '-')
    .replace(/^[-.]+|[-.]+$/g, '')
    .toLowerCase();
}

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
      const fault = idFault(key);
      if (!fault || !isNew(blame.place, key.text)) continue;
      const id = nearestFitId(key.text);
      const fix = key.isExact && !UNFIT_NAME.test(id) && respell(context.text, blame, key.text, id);
      context.report({
        range: blame.place,
        messageId: fault,
        data: { id: key.text },
        suggest: fix ? [{ messageId: 'useId', data: { id }, fix }] : [],
      });
    }
    for (const { name, blame } of strays.map(({ fact }) => fact)) {
      const range = blame.attribute ?? blame.place;
      if (isNew(range)) context.report({ range, messageId: 'stray', data: { name } });
    }
  },
});
