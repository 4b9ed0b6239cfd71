import type * as Oxc from 'oxc-parser';
import { nameFor } from '../compilers/dialect.js';
import type { Edit } from '../text/range.js';
import { neighboursOf } from './directives/chains.js';
import { removeAttribute, replace } from './directives/edits.js';
import { hoistedConditions } from './directives/hoisted-conditions.js';
import { isComment, visibleRange, type Element } from './directives/jsx-tree.js';
import type { Markup } from './directives/markup.js';
import { misspeltAttributes } from './directives/misspelt-attributes.js';
import type { Directive } from './directives/recognise.js';
import { directiveMarkupOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  orphan:
    '{{name}} has no {{if}} before it. Put it straight after a sibling element with {{if}} or {{elseIf}}.',
  afterElse: 'The chain ended at the {{else}} before this {{name}}. Make that branch {{elseIf}}.',
  afterLoop:
    'The {{if}} before this {{name}} runs inside its {{for}}, so it starts no chain. Move the loop or the condition to a wrapper.',
  commentInChain: 'A comment between branches cuts {{name}} off from its {{if}}. Move it into a branch.',
  gapInChain: 'This cuts {{name}} off from its {{if}}. Move it into a branch or out of the chain.',
  useElseIf: 'Use {{elseIf}}.',
};

type Context = RuleContext<keyof typeof messages>;

/** The opening tag is the one place that every branch has. A comment for a tool must stay on its line. */
function moveIntoTag(markup: Markup, comments: Oxc.Node[], { node, tagRange }: Element): Edit[] | undefined {
  const texts = comments.map((comment) =>
    markup
      .sourceOf(comment)
      .slice(1, -1)
      .replace(/^\s+|[ \t]+$/g, ''),
  );
  if (texts.some((text) => /eslint-|@ts-|prettier-ignore/.test(text))) return undefined;
  const end = node.openingElement.typeArguments?.end ?? tagRange.end;
  return [
    { start: comments[0]!.start, end: node.start, text: '' },
    { start: end, end, text: texts.map((text) => text && ` ${text}`).join('') },
  ];
}

function isInsideLoop(markup: Markup, condition: Directive): boolean {
  if (!condition.dialect.loopOutsideIf || !markup.has(condition.element, 'for')) return false;
  return !hoistedConditions(markup).includes(condition);
}

function checkBranch(context: Context, markup: Markup, branch: Directive): void {
  const { name, element, dialect, nameRange } = branch;
  const data = {
    name,
    if: nameFor(dialect, 'if')!,
    elseIf: nameFor(dialect, 'elseIf')!,
    else: nameFor(dialect, 'else')!,
    for: nameFor(dialect, 'for')!,
  };

  const gap: Oxc.Node[] = [];
  let previous: Directive[] = [];
  for (const node of neighboursOf(markup, element, dialect, -1)) {
    const sibling = markup.tree.elementAt(node);
    // A misspelt branch is one fault, which no-unknown-directive reports.
    const isMisspelt = misspeltAttributes(markup).some(
      ({ attribute, role }) => attribute.element === sibling && (role === 'if' || role === 'elseIf'),
    );
    if (isMisspelt) return;
    previous = markup.on(sibling, 'if', 'elseIf', 'else').filter((it) => it.dialect === dialect);
    if (previous.length > 0) break;
    gap.unshift(node);
  }
  const [condition, elseIf, otherwise] = (['if', 'elseIf', 'else'] as const).map((role) =>
    previous.find((it) => it.role === role),
  );

  if (previous.length === 0 || (otherwise && !elseIf && gap.length > 0)) {
    context.report({ range: nameRange, messageId: 'orphan', data });
  } else if (otherwise && !elseIf) {
    const fix = condition && [
      replace(condition.nameRange, data.elseIf),
      removeAttribute(markup.text, otherwise),
    ];
    context.report({
      range: nameRange,
      messageId: 'afterElse',
      data,
      suggest: fix && [{ messageId: 'useElseIf', data, fix }],
    });
  } else if (!elseIf && isInsideLoop(markup, condition!)) {
    context.report({ range: nameRange, messageId: 'afterLoop', data });
  } else if (gap.length > 0) {
    const range = { start: visibleRange(gap[0]!).start, end: visibleRange(gap.at(-1)!).end };
    if (gap.every(isComment))
      context.report({ range, messageId: 'commentInChain', data, fix: moveIntoTag(markup, gap, element) });
    else context.report({ range, messageId: 'gapInChain', data });
  }
}

export const validIf: AnnolintRule = createRule({
  name: 'valid-if',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require each else branch to continue an unbroken chain',
      preset: 'recommended',
      severity: 'error',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const markup = directiveMarkupOf(context);
    if (!markup) return;
    for (const element of markup.tree.elements) {
      const [branch] = markup.on(element, 'elseIf', 'else');
      if (branch) checkBranch(context, markup, branch);
    }
  },
});
