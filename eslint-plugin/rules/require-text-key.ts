import { boundAttribute } from '../readers/write-attribute.js';
import { KEY } from '../site/expand/props.js';
import type { Located } from '../site/facts/by-file.js';
import { canShowTogether, keyIdentity } from '../site/facts/clashes.js';
import type { Unmarked } from '../site/facts/model.js';
import { entriesFor } from '../site/facts/usage.js';
import type { Site } from '../site/site.js';
import { NEVER } from '../template/evaluate/conditions.js';
import type { Edit } from '../text/range.js';
import { createRule } from './support/create-rule.js';
import { PLAIN_TEXT } from './support/key-edits.js';
import { keyFault } from './support/key-syntax.js';
import { factsFor, siteFor } from './support/linted-site.js';

/** Whether a marker with the call's key would mean the same text, and show once. */
function isSafeToMark({ fact, view }: Located<Unmarked>, site: Site): boolean {
  const content = site.readableContent;
  const marker = { ...fact.call, slug: fact.slug };
  if (fact.repeats || keyFault(marker, content)) return false;
  if (content && entriesFor(content, fact.call).some((entry) => !entriesFor(content, marker).includes(entry)))
    return false;
  const identity = keyIdentity(marker, content);
  const rivals = [...view.markers, ...view.unmarked].filter(
    (other) => other !== fact && other.key.identity !== undefined,
  );
  return !rivals.some(
    (other) =>
      other.key.text.endsWith(fact.key.text.split('.').at(-1)!) &&
      keyIdentity(other, content) === identity &&
      canShowTogether(fact, other),
  );
}

function markerFor(showings: Located<Unmarked>[], text: string): Edit | undefined {
  const { tag, element, call, convention, key } = showings[0]!.fact;
  const isOneKey =
    key.isExact && PLAIN_TEXT.test(key.text) && showings.every(({ fact }) => fact.key.text === key.text);
  const isWrittenInside =
    showings.every(({ fact }) => fact.call.call.start === call.call.start) &&
    element.start <= call.argument.start &&
    call.argument.end <= element.end;
  const isSpeltOut =
    isOneKey &&
    call.blame.isLiteral &&
    call.blame.place.file === tag.file &&
    call.blame.place.start > call.call.start &&
    call.blame.place.end < call.call.end;
  const attribute = isSpeltOut
    ? `${KEY}="${key.text}"`
    : isWrittenInside
      ? boundAttribute(convention, KEY, text.slice(call.argument.start, call.argument.end))
      : undefined;
  return attribute === undefined || tag.start === tag.end
    ? undefined
    : { start: tag.end, end: tag.end, text: ` ${attribute}` };
}

export default createRule({
  name: 'require-text-key',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a marker on an element that prints one text call',
      preset: 'strict',
      severity: 'error',
    },
    fixable: 'code',
    schema: [],
    messages: {
      unmarked:
        'Text "{{key}}" is printed by an element with no data-text-key, so the editor cannot edit it. Mark the element.',
    },
  },
  create(context) {
    const byElement = new Map<number, Located<Unmarked>[]>();
    for (const showing of factsFor(context).unmarked) {
      const { start } = showing.fact.blame.place;
      if (showing.fact.when !== NEVER) byElement.set(start, [...(byElement.get(start) ?? []), showing]);
    }
    for (const showings of byElement.values()) {
      const { key, blame } = showings[0]!.fact;
      const isSafe = showings.every((showing) => isSafeToMark(showing, siteFor(context)));
      context.report({
        range: blame.place,
        messageId: 'unmarked',
        data: { key: key.text },
        fix: isSafe ? markerFor(showings, context.text) : undefined,
      });
    }
  },
});
