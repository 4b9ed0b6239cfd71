import { nameFor } from '../compilers/dialect.js';
import { contains } from '../text/range.js';
import { dottedPath, stringIn } from './directives/expressions.js';
import { isBlank, isComment, visibleRange } from './directives/jsx-tree.js';
import type { Markup } from './directives/markup.js';
import { misspeltAttributes } from './directives/misspelt-attributes.js';
import type { Directive } from './directives/recognise.js';
import { CLASS_ROLES, MODEL_ROLES, PAIR_ROLES, STYLE_ROLES } from './directives/roles.js';
import { directiveMarkupOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  orphan: '{{name}} works only on a direct child of an element with {{switch}}. Move it there.',
  deletedChild:
    '{{name}} deletes every child that has no {{case}} or {{default}}. Move this into a case or out of the switch.',
  repeatedCase: 'An earlier {{name}} has the same value, so this one never shows. Change or remove it.',
  repeatedDefault: 'A later {{name}} replaces this one, so it never shows. Keep one.',
  onWrapper:
    '{{name}} has no effect, since the element with {{switch}} is not rendered. Move it to a case or a wrapper.',
};

type Context = RuleContext<keyof typeof messages>;

/** Equal for two cases that surely match the same value. */
function identityOf(markup: Markup, { code }: Directive): string | undefined {
  if (!code) return undefined;
  const text = stringIn(code);
  if (text !== undefined) return JSON.stringify(text);
  if (code.type === 'Literal' && typeof code.value === 'number') return String(code.value);
  const operand = code.type === 'UnaryExpression' ? code.argument : code;
  return operand.type === 'Literal' || dottedPath(operand) ? markup.sourceOf(code) : undefined;
}

function checkChildren(context: Context, markup: Markup, { name, element, dialect }: Directive): void {
  const data = { name, case: nameFor(dialect, 'case')!, default: nameFor(dialect, 'default')! };
  // These are faults of their own, and would explain why the child round them has no case.
  const strays = [
    ...markup.withRole('case', 'default').filter((it) => isOrphan(markup, it)),
    ...misspeltAttributes(markup).flatMap(({ attribute, role }) =>
      role === 'case' || role === 'default' ? attribute : [],
    ),
  ];
  const seen = new Set<string | undefined>();
  const defaults: Directive[] = [];
  for (const child of element.node.children) {
    const [label] = markup.on(markup.tree.elementAt(child), 'case', 'default');
    if (label?.role === 'case') {
      const identity = identityOf(markup, label);
      if (identity !== undefined && seen.has(identity)) {
        context.report({ range: label.code!, messageId: 'repeatedCase', data: { name: label.name } });
      }
      seen.add(identity);
    } else if (label) {
      defaults.push(label);
    } else if (!isBlank(child) && !isComment(child) && !strays.some((stray) => contains(child, stray))) {
      context.report({ range: visibleRange(child), messageId: 'deletedChild', data });
    }
  }
  for (const label of defaults.slice(0, -1)) {
    context.report({ range: label, messageId: 'repeatedDefault', data: { name: label.name } });
  }
}

function isOrphan(markup: Markup, { element }: Directive): boolean {
  const parent = markup.tree.elementAt(markup.tree.parentOf(element.node));
  if (markup.has(parent, 'switch')) return false;
  return !misspeltAttributes(markup).some(
    ({ attribute, role }) => role === 'switch' && attribute.element === parent,
  );
}

export const validSwitch: AnnolintRule = createRule({
  name: 'valid-switch',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a switch to hold only cases, each of which can show',
      preset: 'recommended',
      severity: 'error',
    },
    schema: [],
    messages,
  },
  create(context) {
    const markup = directiveMarkupOf(context);
    if (!markup) return;
    for (const label of markup.withRole('case', 'default').filter((it) => isOrphan(markup, it))) {
      const data = { name: label.name, switch: nameFor(label.dialect, 'switch')! };
      context.report({ range: label.nameRange, messageId: 'orphan', data });
    }
    for (const directive of markup.withRole('switch')) {
      if (!directive.code || directive !== markup.on(directive.element, 'switch')[0]) continue;
      checkChildren(context, markup, directive);
      for (const lost of markup.on(
        directive.element,
        'params',
        ...STYLE_ROLES,
        ...CLASS_ROLES,
        ...MODEL_ROLES,
        ...PAIR_ROLES,
      )) {
        context.report({
          range: lost,
          messageId: 'onWrapper',
          data: { name: lost.name, switch: directive.name },
        });
      }
    }
  },
});
