import type { Content } from '../content/model.js';
import type { Key } from '../site/facts/keys.js';
import type { Contents, Marker, TextCall } from '../site/facts/model.js';
import { entriesFor, isMissing } from '../site/facts/usage.js';
import { NEVER } from '../template/evaluate/conditions.js';
import { createRule, type Suggestion } from './support/create-rule.js';
import type { LintedFile } from './support/linted-file.js';
import { respell } from './support/key-edits.js';
import { keyFault, withoutPage } from './support/key-syntax.js';
import { factsFor, onceEach, siteFor } from './support/linted-site.js';

function onlyPrints({ prints, isOpen, text, holdsMarker }: Contents): boolean {
  // Quotes or a dash around a text leave it the only thing printed. Words do not.
  return prints.length > 0 && !isOpen && !/[\p{L}\p{N}]/u.test(text) && holdsMarker === NEVER;
}

/** The unknown values in a key, which its identity sets off with NUL characters. */
function holesOf({ identity }: Key): string | undefined {
  return identity
    ?.split('\0')
    .filter((_, index) => index % 2 === 1)
    .join();
}

function isSpeltAlike(marker: Marker, call: TextCall): boolean {
  const slugs = [undefined, marker.slug, call.slug];
  const [marked, printed] = [marker.key.text, call.key.text];
  const withoutFirstSegment = (key: string): string => key.slice(key.indexOf('.') + 1);
  // Where a page is not known, any first segment may be its slug.
  const mayBePrefixed = marker.slug === undefined || call.slug === undefined;
  if (mayBePrefixed && (withoutFirstSegment(marked) === printed || withoutFirstSegment(printed) === marked))
    return true;
  return slugs.some((slug) => withoutPage(marked, slug) === withoutPage(printed, slug));
}

function mayBeSameKey(marker: Marker, call: TextCall, content: Content | undefined): boolean {
  if (marker.key.text === call.key.text) return true;
  if (!marker.key.isExact || !call.key.isExact) {
    // Patterns surely differ only if their holes are the same: `${id}.title` and `${id}.body`.
    const holes = holesOf(marker.key);
    return holes === undefined || holes !== holesOf(call.key) || isSpeltAlike(marker, call);
  }
  const marked = content ? entriesFor(content, marker) : [];
  const printed = content ? entriesFor(content, call) : [];
  if (marked.length === 0 || printed.length === 0) return isSpeltAlike(marker, call);
  return marked.some((entry) => printed.includes(entry));
}

function suggestionsFor(
  { path, text }: LintedFile,
  marker: Marker,
  call: TextCall,
): Suggestion<'markPrinted' | 'printMarked'>[] {
  if (marker.contents.prints.length > 1 || !marker.key.isExact) return [];
  const data = { key: marker.key.text, printed: call.key.text };
  const mark = respell(text, marker.blame, data.key, data.printed);
  const print = call.blame.place.file === path && respell(text, call.blame, data.printed, data.key);
  return [
    ...(mark ? [{ messageId: 'markPrinted' as const, data, fix: mark }] : []),
    ...(print ? [{ messageId: 'printMarked' as const, data, fix: print }] : []),
  ];
}

export default createRule({
  name: 'no-mismatched-key',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow marking an element with one key and printing another',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      mismatch:
        'Text key "{{key}}" marks an element that prints "{{printed}}", so an edit would not show. Use one key for both.',
      markPrinted: 'Mark it with "{{printed}}".',
      printMarked: 'Print "{{key}}".',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { fact: marker } of factsFor(context).markers) {
      if (!onlyPrints(marker.contents)) continue;
      const content = siteFor(context).readableContent;
      const { prints } = marker.contents;
      if (prints.some((call) => mayBeSameKey(marker, call, content))) continue;
      // Where just one of the two keys is missing, no-missing-key has the finding for the typo.
      if (content && marker.key.isExact && isMissing(content, marker) !== isMissing(content, prints[0]!))
        continue;
      // A key that is no dot notation has its finding from valid-text-key.
      const fault = keyFault(marker, content);
      if (fault === 'empty' || fault === 'malformed' || !isNew(marker.blame.place)) continue;
      const call = prints[0]!;
      context.report({
        range: marker.blame.place,
        messageId: 'mismatch',
        data: { key: marker.key.text, printed: call.key.text },
        suggest: suggestionsFor(context, marker, call),
      });
    }
  },
});
