import type { Content } from '../content/model.js';
import type { Marker, TextCall } from '../site/facts/model.js';
import { entriesFor } from '../site/facts/usage.js';
import { NEVER } from '../template/evaluate/conditions.js';
import { createRule } from './support/create-rule.js';
import { respell } from './support/key-edits.js';
import { keyFault } from './support/key-syntax.js';
import { factsFor, onceEach, siteFor } from './support/linted-site.js';

function spellings({ key }: Marker | TextCall, slugs: (string | undefined)[]): string[] {
  const text = key.pieces.join('*');
  return [
    text,
    ...slugs.flatMap((slug) =>
      slug !== undefined && text.startsWith(`${slug}.`) ? text.slice(slug.length + 1) : [],
    ),
  ];
}

function mayBeSameKey(marker: Marker, call: TextCall, content: Content | undefined): boolean {
  if (!marker.key.isExact || !call.key.isExact) {
    // Two patterns that differ only after equal holes surely differ: `${id}.title` and `${id}.body`.
    const stem = (identity: string | undefined): string | undefined =>
      identity?.slice(0, identity.lastIndexOf('\0'));
    const isComparable =
      !marker.key.isExact &&
      !call.key.isExact &&
      marker.key.identity !== undefined &&
      stem(marker.key.identity) === stem(call.key.identity);
    return !isComparable || marker.key.identity === call.key.identity;
  }
  const [marked, printed] = [marker, call].map((use) => (content ? entriesFor(content, use) : []));
  if (marker.key.text === call.key.text || marked!.some((entry) => printed!.includes(entry))) return true;
  if (marked!.length > 0 && printed!.length > 0) return false;
  const slugs = [marker.slug, call.slug];
  const isPrefixedByUnknownPage =
    slugs.includes(undefined) && marker.key.text.replace(/^[^.]*\./, '') === call.key.text;
  return (
    isPrefixedByUnknownPage || spellings(marker, slugs).some((text) => spellings(call, slugs).includes(text))
  );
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
      const { prints, isOpen, text, holdsMarker } = marker.contents;
      const [call] = prints;
      // Quotes or a dash around a text leave it the only thing printed. Words do not.
      if (!call || isOpen || /[\p{L}\p{N}]/u.test(text) || holdsMarker !== NEVER) continue;
      const content = siteFor(context).readableContent;
      if (
        keyFault(marker, content) === 'empty' ||
        prints.some((one) => mayBeSameKey(marker, one, content)) ||
        !isNew(marker.blame.place)
      )
        continue;

      const data = { key: marker.key.text, printed: call.key.text };
      const isPlain = prints.length === 1 && marker.key.isExact;
      const mark = isPlain && respell(context.text, marker.blame, data.key, data.printed);
      const print =
        isPlain &&
        call.blame.place.file === context.path &&
        respell(context.text, call.blame, data.printed, data.key);
      const suggest = [
        ...(mark ? [{ messageId: 'markPrinted' as const, data, fix: mark }] : []),
        ...(print ? [{ messageId: 'printMarked' as const, data, fix: print }] : []),
      ];
      context.report({ range: marker.blame.place, messageId: 'mismatch', data, suggest });
    }
  },
});
