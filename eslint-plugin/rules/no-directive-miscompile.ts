import { contains } from '../text/range.js';
import { bindingsOf } from './directives/bindings.js';
import {
  builderMessages,
  checkOptionalChains,
  checkRebuiltElement,
} from './directives/checks/babel6-builders.js';
import { checkCustomElement, customMessages } from './directives/checks/custom-elements.js';
import {
  checkLostStyle,
  checkMutatedStyle,
  checkSpread,
  writtenPropMessages,
} from './directives/checks/written-props.js';
import { hoistedConditions } from './directives/hoisted-conditions.js';
import type { Markup } from './directives/markup.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  hoistedCondition:
    'As the first {{name}} inside a conditional branch, this is compiled outside its loop, where it cannot see "{{binding}}". Move it to a child element, or filter the source.',
  invalidOutput:
    '{{name}} compiles to invalid JavaScript under this Babel config. Add @babel/plugin-transform-member-expression-literals, or write {{name}}-name for each class.',
  ...builderMessages,
  ...writtenPropMessages,
  ...customMessages,
};

function checkHoisting(context: RuleContext<keyof typeof messages>, markup: Markup): void {
  for (const condition of hoistedConditions(markup)) {
    if (!markup.has(condition.element, 'for')) continue;
    const bindings = bindingsOf(markup);
    const read = bindings.reads.find(
      (it) => contains(condition, it) && bindings.resolve(it).scope?.directive.element === condition.element,
    );
    if (!read) continue;
    context.report({
      range: condition,
      messageId: 'hoistedCondition',
      data: { name: condition.name, binding: read.name },
    });
  }
}

export const noDirectiveMiscompile: AnnolintRule = createRule({
  name: 'no-directive-miscompile',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow sensible code that the compiler in use gets wrong',
      preset: 'recommended',
      severity: 'error',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const file = scriptFileOf(context);
    const markup = file?.build.custom?.length ? file.markup : file?.directiveMarkup;
    if (!markup) return;
    checkHoisting(context, markup);
    for (const directive of markup.directives) {
      const {
        name,
        role,
        element,
        dialect: { quirks },
      } = directive;
      const togglesStyle = role === 'hidden' || directive === markup.on(element, 'show', 'hide')[0];
      if (togglesStyle && quirks.includes('resetsOwnDisplay')) checkLostStyle(context, markup, directive);
      if (quirks.includes('buildsWithBabel6')) checkOptionalChains(context, markup, directive);
      if (role === 'classes' && quirks.includes('needsMemberLiterals') && markup.build.lacksMemberLiterals) {
        context.report({ range: directive.nameRange, messageId: 'invalidOutput', data: { name } });
      }
    }
    for (const element of markup.tree.elements) {
      checkCustomElement(context, markup, element);
      if (!markup.has(element)) continue;
      checkRebuiltElement(context, markup, element);
      checkMutatedStyle(context, markup, element);
      checkSpread(context, markup, element);
    }
  },
});
