import { isSetFromCode } from '../site/facts/set-from-code.js';
import { NEVER } from '../template/evaluate/conditions.js';
import { createRule } from './support/create-rule.js';
import { factsFor, firstLine, onceEach, siteFor } from './support/linted-site.js';

export default createRule({
  name: 'require-section',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a section on each page that pages.yaml lists',
      preset: 'strict',
      severity: 'error',
    },
    schema: [],
    messages: {
      noSection:
        'Page "{{slug}}" has no section, so the editor has nothing to show for it. Add data-section and data-section-label to its parts.',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { route, slug, entry, sections, unresolved, overLimit } of factsFor(context).views) {
      if (!route || slug === undefined || entry.file !== context.path || overLimit !== undefined) continue;
      const mayHaveSection =
        sections.some(({ when }) => when !== NEVER) || unresolved.some(({ hidesMarkup }) => hidesMarkup);
      const isRegistered = siteFor(context).registry?.pages.some((page) => page.slug === slug);
      if (mayHaveSection || !isRegistered || !isNew(entry, slug)) continue;
      if (isSetFromCode(siteFor(context), 'data-section')) return;
      context.report({ range: firstLine(context.text, entry), messageId: 'noSection', data: { slug } });
    }
  },
});
