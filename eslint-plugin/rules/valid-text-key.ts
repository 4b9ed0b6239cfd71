import { nearKeys } from '../content/diagnose.js';
import type { Content } from '../content/model.js';
import { canHoldText } from '../readers/text-holders.js';
import type { Marker } from '../site/facts/model.js';
import { and, NEVER } from '../template/evaluate/conditions.js';
import { canHold } from '../template/evaluate/satisfiable.js';
import { createRule } from './support/create-rule.js';
import { keySuggestions } from './support/key-edits.js';
import { keyFault, wellFormed, type KeyFault } from './support/key-syntax.js';
import { factsFor, onceEach, siteFor } from './support/linted-site.js';

function placementFault({ contents, when, key, tag }: Marker): 'holdsKey' | 'noText' | undefined {
  if (when === NEVER || key.isFromCaller) return undefined;
  if (canHold(and(when, contents.holdsMarker))) return 'holdsKey';
  const hasText = contents.prints.length > 0 || contents.text.trim() !== '';
  return hasText || (contents.isOpen && canHoldText(tag)) ? undefined : 'noText';
}

function betterKeys({ key, slug }: Marker, fault: KeyFault, content: Content | undefined): string[] {
  if (!key.isExact || fault === 'empty') return [];
  return fault === 'oneSegment' && content ? nearKeys(content, slug, key.text) : [wellFormed(key.text)];
}

export default createRule({
  name: 'valid-text-key',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require text keys in dot notation, on the element that holds the text',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      empty: 'Text key "{{key}}" is empty. Give it a key from content.yaml, or remove the attribute.',
      malformed:
        'Text key "{{key}}" is not in dot notation. Write words of letters, digits, - and _ with one dot between them.',
      oneSegment:
        'Text key "{{key}}" has one segment and is not in content.yaml. Write it as section.element, or add it there.',
      noText:
        'Text key "{{key}}" is on <{{tag}}>, which holds no text. Move it to the element that shows the text.',
      holdsKey:
        'Text key "{{key}}" is on <{{tag}}>, which holds another key. Editing it would replace that element, so mark each text on its own.',
      useKey: 'Change it to "{{key}}".',
    },
  },
  create(context) {
    const isNew = onceEach();
    for (const { fact: marker } of factsFor(context).markers) {
      const { key, blame, tag } = marker;
      const content = siteFor(context).readableContent;
      const fault = keyFault(marker, content);
      if (fault && isNew(blame.place, key.text)) {
        const suggest = keySuggestions(context.text, blame, key.text, betterKeys(marker, fault, content));
        context.report({ range: blame.place, messageId: fault, data: { key: key.text }, suggest });
      }
      const misplaced = fault === 'empty' ? undefined : placementFault(marker);
      if (misplaced && isNew(blame.place, misplaced))
        context.report({ range: blame.place, messageId: misplaced, data: { key: key.text, tag } });
    }
  },
});
