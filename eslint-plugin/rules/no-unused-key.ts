import { scopesOf } from '../content/lookup.js';
import { usedEntries } from '../site/facts/usage.js';
import type { Edit } from '../text/range.js';
import type { ContentEntry } from '../content/model.js';
import { createRule } from './support/create-rule.js';
import { onceEach, siteOfDataFile } from './support/linted-site.js';

/** Only for an entry that has its lines to itself, and no anchor that another may refer to. */
function removal(text: string, { keyRange, valueRange }: ContentEntry): Edit | undefined {
  const start = text.lastIndexOf('\n', keyRange.start) + 1;
  const rest = /^["']?[ \t]*(?:#[^\r\n]*)?(?:\r?\n|$)/.exec(
    text.slice(valueRange.end, valueRange.end + 1000),
  );
  const isAlone =
    /^ +["']?$/.test(text.slice(start, keyRange.start)) &&
    /^["']?: +["']?$/.test(text.slice(keyRange.end, valueRange.start));
  return rest && isAlone && !/^[&|>]/.test(text.charAt(valueRange.start))
    ? { start, end: valueRange.end + rest[0].length, text: '' }
    : undefined;
}

export default createRule({
  name: 'no-unused-key',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow keys in content.yaml that nothing can use',
      preset: 'strict',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      unused:
        'Text key "{{key}}" {{scope}} is not used by any marker or text call. Remove it, unless a build plugin reads it.',
      remove: 'Remove the key and its text.',
    },
  },
  create(context) {
    const site = siteOfDataFile(context, 'contentFile');
    const content = site?.readableContent;
    if (!site || !content) return;
    const { views, unreadable } = site.analysed;
    // What could not be read may use any key.
    if (
      unreadable.length > 0 ||
      site.hasUnreadMarkup ||
      views.some(({ overLimit }) => overLimit !== undefined)
    )
      return;

    const used = usedEntries(content, views);
    const isNew = onceEach();
    // Pages that merge one anchor share its lines, so a use on any of them keeps those.
    for (const { keyRange } of used) isNew(keyRange);
    for (const entry of scopesOf(content, undefined).flatMap(({ entries }) => [...entries.values()])) {
      if (!isNew(entry.keyRange)) continue;
      const fix = removal(context.text, entry);
      const data = {
        key: entry.key,
        scope: entry.page === undefined ? 'under global' : `of page "${entry.page}"`,
      };
      context.report({
        range: entry.keyRange,
        messageId: 'unused',
        data,
        suggest: fix ? [{ messageId: 'remove', fix }] : [],
      });
    }
  },
});
