import { removeAttribute } from './directives/edits.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule } from './support/create-rule.js';

const GENERATED: readonly string[] = ['data-element-id', 'data-source-loc'];

export const noGeneratedAttribute: AnnolintRule = createRule({
  name: 'no-generated-attribute',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow in source the attributes that live edit writes itself',
      preset: 'recommended',
      severity: 'error',
    },
    fixable: 'code',
    schema: [],
    messages: {
      generated: 'Live edit writes {{name}} itself, and adds a second one beside this. Remove it.',
    },
  },
  create(context) {
    const file = scriptFileOf(context);
    if (!file?.build.liveEdit || !GENERATED.some((name) => context.text.includes(name))) return;
    for (const { attributes } of file.markup?.tree.elements ?? []) {
      for (const attribute of attributes.filter(({ name }) => GENERATED.includes(name))) {
        // Code in the value may be the last use of a variable, or have an effect.
        const fix = attribute.code ? undefined : removeAttribute(context.text, attribute);
        context.report({ range: attribute, messageId: 'generated', data: { name: attribute.name }, fix });
      }
    }
  },
});
