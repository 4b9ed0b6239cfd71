import { isCheckable } from '../site/facts/keys.js';
import type { TextCall } from '../site/facts/model.js';
import { entriesFor } from '../site/facts/usage.js';
import type { Edit } from '../text/range.js';
import { createRule } from './support/create-rule.js';
import { factsFor, onceEach, siteFor } from './support/linted-site.js';

/** Text that needs no escape in a string, even one inside an attribute, `{{ }}` or a template literal. */
const SAFE_IN_ANY_STRING = /^[^'"`\\{}<>&\p{Cc}\u2028\u2029]*$/u;

function addFallback(
  source: string,
  { argument, blame, takesFallbackNext }: TextCall,
  text: string | undefined,
): Edit | undefined {
  if (!takesFallbackNext || !text || !SAFE_IN_ANY_STRING.test(text)) return undefined;
  const quote = source.charAt(argument.start);
  const isOwnLiteral =
    blame.isLiteral && blame.place.file === argument.file && blame.place.start === argument.start + 1;
  if (!isOwnLiteral || !/['"`]/.test(quote)) return undefined;
  return { start: argument.end, end: argument.end, text: `, ${quote}${text}${quote}` };
}

export default createRule({
  name: 'require-default',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a fallback text for each text call', preset: 'strict', severity: 'error' },
    hasSuggestions: true,
    schema: [],
    messages: {
      noDefault:
        'Text "{{key}}" has no fallback, so the page has no text here until content loads. Pass one to the call, or list it in defaults.',
      addFallback: 'Pass the text from content.yaml.',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { fact: call } of factsFor(context).calls) {
      const lacksFallback = !call.isArray && call.fallback === undefined && isCheckable(call.key);
      if (!lacksFallback || !isNew(call.blame.place)) continue;
      const content = siteFor(context).readableContent;
      const entries = content && call.key.isExact ? entriesFor(content, call) : [];
      const fix = addFallback(context.text, call, entries.length === 1 ? entries[0]!.text : undefined);
      context.report({
        range: call.blame.place,
        messageId: 'noDefault',
        data: { key: call.key.text },
        suggest: fix ? [{ messageId: 'addFallback', fix }] : [],
      });
    }
  },
});
