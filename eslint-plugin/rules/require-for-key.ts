import { fixedText } from './directives/expressions.js';
import { attributeNamed } from './directives/jsx-tree.js';
import { readLoopHead } from './directives/loop-head.js';
import { directiveMarkupOf } from './directives/script-file.js';
import { createRule, type AnnolintRule } from './support/create-rule.js';

export const requireForKey: AnnolintRule = createRule({
  name: 'require-for-key',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a key that varies on each element that a loop repeats',
      preset: 'recommended',
      severity: 'warn',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      missingKey: '{{name}} repeats <{{tag}}>, which has no key. Add a key that tells the items apart.',
      fixedKey: 'Every element that {{name}} makes gets this same key. Take the key from the item.',
      useIndex: 'Use the index, if the items never change places.',
    },
  },
  create(context) {
    const markup = directiveMarkupOf(context);
    if (!markup) return;
    for (const looped of markup.tree.elements) {
      const loop = markup.on(looped, 'for').at(-1);
      const head = loop?.code && readLoopHead(loop.code);
      if (!head) continue;
      // A switch's own element vanishes, so its cases are what the loop repeats.
      const repeated = markup.has(looped, 'switch')
        ? looped.node.children.flatMap((child) => markup.tree.elementAt(child) ?? [])
        : [looped];
      for (const element of repeated) {
        const key = attributeNamed(element, 'key');
        const data = { name: loop.name, tag: element.tag };
        if (key && (!key.code || key.code.type === 'Literal' || fixedText(key) !== undefined)) {
          context.report({ range: key, messageId: 'fixedKey', data });
        } else if (!key && element.spreads.length === 0) {
          const index = head.targets[1];
          const end = element.attributes.at(-1)?.end ?? element.tagRange.end;
          const fix =
            index?.type === 'Identifier' ? { start: end, end, text: ` key={${index.name}}` } : undefined;
          context.report({
            range: element.tagRange,
            messageId: 'missingKey',
            data,
            suggest: fix && [{ messageId: 'useIndex', fix }],
          });
        }
      }
    }
  },
});
