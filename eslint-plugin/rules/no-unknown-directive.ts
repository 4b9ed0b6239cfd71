import type { CustomDirective } from '../compilers/compiler.js';
import type { Range } from '../text/range.js';
import { localName, meantAttribute, meantTag } from './directives/custom-directives.js';
import { replace } from './directives/edits.js';
import type { Element } from './directives/jsx-tree.js';
import { misspeltAttributes } from './directives/misspelt-attributes.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext, type Suggestion } from './support/create-rule.js';

const messages = {
  typo: '{{name}} is not a directive, and stays in the output. Did you mean {{meant}}?',
  foreign:
    '{{name}} is not how {{compiler}} spells it in this project, and stays in the output. Write {{meant}}.',
  unsupported: '{{compiler}} has no {{name}}, which stays in the output. Use {{known}}.',
  retired:
    '{{name}} exists only in version {{version}} of {{compiler}}, and stays in the output. Use value and onChange, or set the option version to {{version}}.',
  claimed: '{{compiler}} takes {{name}} for a class or style directive and crashes on it. Rename it.',
  rename: 'Write {{meant}}.',
};

type Id = keyof typeof messages;

function renaming(meant: string | undefined, ...ranges: Range[]): Suggestion<Id>[] {
  if (meant === undefined) return [];
  return [{ messageId: 'rename', data: { meant }, fix: ranges.map((range) => replace(range, meant)) }];
}

function checkCustomNames(
  context: RuleContext<Id>,
  element: Element,
  declared: readonly CustomDirective[],
): void {
  const { tag, tagRange, node } = element;
  const meant = meantTag(element, declared);
  if (meant) {
    const tags = node.closingElement ? [tagRange, node.closingElement.name] : [tagRange];
    context.report({
      range: tagRange,
      messageId: 'typo',
      data: { name: tag, meant },
      suggest: renaming(meant, ...tags),
    });
  }
  for (const attribute of element.attributes) {
    const meant = meantAttribute(attribute, declared);
    if (!meant) continue;
    const name = localName(attribute);
    const range = { start: attribute.nameRange.end - name.length, end: attribute.nameRange.end };
    context.report({ range, messageId: 'typo', data: { name, meant }, suggest: renaming(meant, range) });
  }
}

export const noUnknownDirective: AnnolintRule = createRule({
  name: 'no-unknown-directive',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow near misses of a directive's name, and spellings that the compiler in use lacks",
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const file = scriptFileOf(context);
    const custom = file?.build.custom ?? [];
    const markup = custom.length > 0 ? file?.markup : file?.directiveMarkup;
    if (!markup) return;
    for (const { attribute, kind, dialect, meant } of misspeltAttributes(markup)) {
      const { name, nameRange } = attribute;
      const known = dialect.directives.map((spec) => spec.name + (spec.takesSuffix ? '*' : '')).join(', ');
      context.report({
        range: nameRange,
        messageId: kind,
        data: {
          name,
          known,
          meant: meant ?? '',
          compiler: dialect.compiler,
          version: dialect.retired?.version ?? '',
        },
        suggest: renaming(meant, nameRange),
      });
    }
    if (custom.length > 0)
      for (const element of markup.tree.elements) checkCustomNames(context, element, custom);
  },
});
