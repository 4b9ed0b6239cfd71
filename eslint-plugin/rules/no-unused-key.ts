import { scopesOf } from '../content/lookup.js';
import type { ContentEntry } from '../content/model.js';
import { isSetFromCode } from '../site/facts/set-from-code.js';
import { usedEntries } from '../site/facts/usage.js';
import type { Site } from '../site/site.js';
import type { Edit } from '../text/range.js';
import { createRule } from './support/create-rule.js';
import { siteOfDataFile } from './support/linted-site.js';

const REST_OF_LINE = /^["']?[ \t]*(?:#[^\r\n]*)?(?:\r?\n|$)/;

/** Only for an entry that has its lines to itself, and no anchor that another may refer to. */
function removal(text: string, { keyRange, valueRange }: ContentEntry): Edit | undefined {
  const start = text.lastIndexOf('\n', keyRange.start) + 1;
  const before = text.slice(start, keyRange.start);
  const between = text.slice(keyRange.end, valueRange.start);
  const after = REST_OF_LINE.exec(text.slice(valueRange.end, valueRange.end + 1000));
  const isAlone = /^ +["']?$/.test(before) && /^["']?: +["']?$/.test(between);
  const isPlainValue = !/[&|>]/.test(text.charAt(valueRange.start));
  return after && isAlone && isPlainValue
    ? { start, end: valueRange.end + after[0].length, text: '' }
    : undefined;
}

/** What could not be read may use any key. */
function isFullyRead(site: Site): boolean {
  const { views, unreadable } = site.analysed;
  return (
    unreadable.length === 0 &&
    !site.hasUnreadMarkup &&
    views.every(({ overLimit }) => overLimit === undefined)
  );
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
    if (!site || !content || !isFullyRead(site)) return;

    const used = usedEntries(content, site.analysed.views);
    // Pages that merge one anchor share its lines, so a use on any of them keeps those.
    const settled = new Set(Array.from(used, ({ keyRange }) => keyRange.start));
    for (const entry of scopesOf(content, undefined).flatMap(({ entries }) => [...entries.values()])) {
      if (settled.has(entry.keyRange.start)) continue;
      if (isSetFromCode(site, 'data-text-key')) return;
      settled.add(entry.keyRange.start);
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
