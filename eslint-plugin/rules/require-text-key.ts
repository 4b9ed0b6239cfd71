import type { Content } from '../content/model.js';
import { addTo } from '../multimap.js';
import { boundAttribute } from '../readers/write-attribute.js';
import { KEY } from '../site/expand/props.js';
import type { Located } from '../site/facts/by-file.js';
import { canShowTogether, keyIdentity } from '../site/facts/clashes.js';
import type { Marker, Unmarked, View } from '../site/facts/model.js';
import { entriesFor } from '../site/facts/usage.js';
import { NEVER } from '../template/evaluate/conditions.js';
import { contains, type Edit } from '../text/range.js';
import { createRule } from './support/create-rule.js';
import { groupByPlace } from './support/group-by-place.js';
import { insertInTag, PLAIN_TEXT } from './support/key-edits.js';
import { keyFault } from './support/key-syntax.js';
import { factsFor, siteFor } from './support/linted-site.js';

const byEnding = new WeakMap<View, Map<string, (Marker | Unmarked)[]>>();

function lastSegment({ key }: Marker | Unmarked): string {
  return key.text.slice(key.text.lastIndexOf('.') + 1);
}

/** What a page marks, or a fix would mark, with a key that may be this one in any spelling. */
function rivalsOf({ fact, view }: Located<Unmarked>): (Marker | Unmarked)[] {
  let groups = byEnding.get(view);
  if (!groups) {
    groups = new Map();
    byEnding.set(view, groups);
    for (const other of [...view.markers, ...view.unmarked]) {
      const ending = lastSegment(other);
      addTo(groups, ending, other);
    }
  }
  return groups.get(lastSegment(fact))!.filter((other) => other !== fact && other.key.identity !== undefined);
}

/** Whether a marker with the call's key would mean the same text, and show once. */
function isSafeToMark(showing: Located<Unmarked>, content: Content | undefined): boolean {
  const { fact } = showing;
  const marker = { ...fact.call, slug: fact.slug };
  if (fact.repeats || keyFault(marker, content)) return false;
  if (content) {
    const marked = entriesFor(content, marker);
    if (!entriesFor(content, fact.call).every((entry) => marked.includes(entry))) return false;
  }
  const identity = keyIdentity(marker, content);
  return !rivalsOf(showing).some(
    (other) => keyIdentity(other, content) === identity && canShowTogether(fact, other),
  );
}

/** The key as plain text if the call spells it out, or else the call's own code for it. */
function markerFor(showings: Unmarked[], text: string): string | undefined {
  const { element, call, convention, key } = showings[0]!;
  const { place, isLiteral } = call.blame;
  const isOneKey =
    key.isExact && PLAIN_TEXT.test(key.text) && showings.every((other) => other.key.text === key.text);
  if (isOneKey && isLiteral && place.file === call.call.file && contains(call.call, place))
    return `${KEY}="${key.text}"`;
  const isOneCall = showings.every((other) => other.call.call.start === call.call.start);
  const code = text.slice(call.argument.start, call.argument.end);
  return isOneCall && contains(element, call.argument) ? boundAttribute(convention, KEY, code) : undefined;
}

function addMarker(showings: Unmarked[], text: string): Edit | undefined {
  const { tag } = showings[0]!;
  const marker = tag.start < tag.end ? markerFor(showings, text) : undefined;
  return marker === undefined ? undefined : insertInTag(text, tag.end, ` ${marker}`);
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
    const shown = factsFor(context).unmarked.filter(({ fact }) => fact.when !== NEVER);
    for (const showings of groupByPlace(shown, ({ fact }) => fact.blame.place)) {
      const content = siteFor(context).readableContent;
      const isSafe = showings.every((showing) => isSafeToMark(showing, content));
      const facts = showings.map(({ fact }) => fact);
      const { key, blame } = facts[0]!;
      context.report({
        range: blame.place,
        messageId: 'unmarked',
        data: { key: key.text },
        fix: isSafe ? addMarker(facts, context.text) : undefined,
      });
    }
  },
});
