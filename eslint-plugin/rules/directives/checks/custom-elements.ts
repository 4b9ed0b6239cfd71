import type { RuleContext } from '../../support/create-rule.js';
import { customAttributes, isCustomElement } from '../custom-directives.js';
import type { Element } from '../jsx-tree.js';
import type { Markup } from '../markup.js';

export const customMessages = {
  customOnDottedTag: 'The directive {{name}} crashes the compiler on <{{tag}}>. Give the tag a plain name.',
  unquotedProp:
    'The directive {{name}} turns props into an object with unquoted keys, which {{other}} breaks. Pass it in a spread of a variable.',
  complexSpread:
    'The directive {{name}} crashes the compiler on a spread of anything but a plain name. Put the value in a variable.',
};

/** What babel-plugin-transform-jsx-directives cannot take on an element that one of its directives matches. */
export function checkCustomElement(
  context: RuleContext<keyof typeof customMessages>,
  markup: Markup,
  element: Element,
): void {
  const declared = markup.build.custom ?? [];
  const { tag, kind } = element;
  const directives = customAttributes(element, declared);
  const name = isCustomElement(element, declared) && kind !== 'dotted' ? tag : directives[0]?.name;
  if (name === undefined || kind === 'namespaced') return;
  if (kind === 'dotted')
    context.report({ range: element.tagRange, messageId: 'customOnDottedTag', data: { name, tag } });
  for (const attribute of element.attributes) {
    // Another compiler takes its own directives off before this one sees the opening tag.
    const isDirective = [...directives, ...markup.on(element)].some(({ start }) => start === attribute.start);
    if (isDirective || !/[-:]/.test(attribute.name)) continue;
    context.report({
      range: attribute.nameRange,
      messageId: 'unquotedProp',
      data: { name, other: attribute.name },
    });
  }
  for (const { argument } of element.spreads) {
    if (argument.type !== 'Identifier')
      context.report({ range: argument, messageId: 'complexSpread', data: { name } });
  }
}
