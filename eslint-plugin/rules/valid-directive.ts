import { checkClashes, clashMessages, reportRepeat } from './directives/checks/clashes.js';
import { checkPair, checkParams, listMessages } from './directives/checks/lists.js';
import { checkModel, modelMessages } from './directives/checks/models.js';
import { checkClasses, checkUnit, stylingMessages } from './directives/checks/styling.js';
import { checkValue, valueMessages } from './directives/checks/values.js';
import { customAttributes } from './directives/custom-directives.js';
import { MODEL_ROLES, PAIR_ROLES } from './directives/roles.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule } from './support/create-rule.js';

export const validDirective: AnnolintRule = createRule({
  name: 'valid-directive',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require each directive to have the value it needs, once, with no attribute that clashes',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      unknownCompiler:
        'settings.annolint.compilers names "{{name}}", which is not a known compiler. Use one of {{known}}.',
      unknownOption: '{{compiler}} has no option "{{option}}", which {{origin}} sets. Use {{known}}.',
      badOption:
        'The option "{{option}}" of {{compiler}} is {{value}} in {{origin}}. It must be {{expected}}.',
      ...valueMessages,
      ...clashMessages,
      ...stylingMessages,
      ...modelMessages,
      ...listMessages,
    },
  },
  create(context) {
    const file = scriptFileOf(context);
    if (!file) return;
    for (const { kind, ...data } of file.build.problems) {
      context.report({ range: { start: 0, end: 0 }, messageId: kind, data });
    }

    const { custom } = file.build;
    const markup = custom?.length ? file.markup : file.directiveMarkup;
    if (!markup) return;
    for (const directive of markup.directives) {
      const { role } = directive;
      checkValue(context, directive);
      checkClashes(context, markup, directive);
      if (role === 'classes') checkClasses(context, directive);
      if (role === 'styleProperty') checkUnit(context, directive);
      if (role === 'params') checkParams(context, directive);
      if (PAIR_ROLES.includes(role)) checkPair(context, directive);
      if (MODEL_ROLES.includes(role)) checkModel(context, markup, directive);
    }

    for (const element of markup.tree.elements) {
      const seen = new Set<string>();
      for (const attribute of customAttributes(element, custom ?? [])) {
        if (seen.has(attribute.name)) reportRepeat(context, attribute);
        seen.add(attribute.name);
      }
    }
  },
});
