import type * as Oxc from 'oxc-parser';
import type { RuleContext } from '../../support/create-rule.js';
import { bindingsOf } from '../bindings.js';
import { initialValue } from '../declarations.js';
import { surround } from '../edits.js';
import { dottedPath, propertyNamed, withoutTypes } from '../expressions.js';
import { attributeNamed, type Element } from '../jsx-tree.js';
import type { Markup } from '../markup.js';
import type { Directive } from '../recognise.js';
import { CLASS_ROLES, PAIR_ROLES, STYLE_ROLES } from '../roles.js';

/* What goes wrong when a directive writes a prop that the author writes too. */

export const writtenPropMessages = {
  lostStyle:
    "{{name}} clears the element's own {{property}} even while it is shown. Set {{property}} in a class, or choose its value with a ternary.",
  mutatedStyle:
    '{{name}} writes into this very object, which leaks to its other users and throws once it is frozen. Pass a copy.',
  besideSpread:
    'A spread attribute beside {{name}} crashes the compiler. Write the props out, or move {{name}} to a wrapper.',
  besidePair:
    '{{other}} becomes a spread attribute, which crashes the compiler beside {{name}}. Move one of them to a wrapper.',
};

type Context = RuleContext<keyof typeof writtenPropMessages>;

export function checkLostStyle(context: Context, markup: Markup, { name, role, element }: Directive): void {
  const property = role === 'hidden' ? 'visibility' : 'display';
  const style = attributeNamed(element, 'style')?.code;
  const object = style && bindingsOf(markup).valueOf(style);
  const own = object?.type === 'ObjectExpression' ? propertyNamed(object, property) : undefined;
  const range =
    markup.on(element, 'styleProperty').find((it) => it.name === it.spec.name + property) ??
    (own && (object === withoutTypes(style!) ? own : style));
  if (range) context.report({ range, messageId: 'lostStyle', data: { name, property } });
}

/** Whether the object can outlive this render. What a call returns is unknown. */
function isShared(markup: Markup, code: Oxc.Expression): boolean {
  const value = withoutTypes(code);
  switch (value.type) {
    case 'Identifier': {
      const { declaration } = bindingsOf(markup).resolve(value);
      const init = declaration?.scope.type === 'Program' ? undefined : initialValue(declaration);
      if (!init) return value.name !== 'undefined' && declaration?.declarator?.init !== null;
      return init.type === 'MemberExpression' || isFrozen(init);
    }
    case 'ConditionalExpression':
      return isShared(markup, value.consequent) || isShared(markup, value.alternate);
    case 'LogicalExpression':
      return isShared(markup, value.right) || (value.operator !== '&&' && isShared(markup, value.left));
    default:
      return value.type === 'MemberExpression' || isFrozen(value);
  }
}

function isFrozen(node: Oxc.Expression): boolean {
  return node.type === 'CallExpression' && dottedPath(node.callee)?.join('.') === 'Object.freeze';
}

export function checkMutatedStyle(context: Context, markup: Markup, element: Element): void {
  const directive = markup
    .on(element, ...STYLE_ROLES)
    .find(({ dialect }) => dialect.quirks.includes('mutatesStyle'));
  const style = directive && attributeNamed(element, 'style')?.code;
  if (!style || !isShared(markup, style)) return;
  context.report({
    range: style,
    messageId: 'mutatedStyle',
    data: { name: directive.name },
    fix: surround(style, '{ ...', ' }'),
  });
}

/** The compiler searches the attributes for one prop, and crashes if it meets a spread first. */
export function checkSpread(context: Context, markup: Markup, element: Element): void {
  const [spread] = element.spreads;
  const [pair] = markup.on(element, ...PAIR_ROLES);
  const type = attributeNamed(element, 'type');
  const searches = [
    { seekers: markup.on(element, ...CLASS_ROLES), sought: attributeNamed(element, 'className') },
    { seekers: markup.on(element, ...STYLE_ROLES), sought: attributeNamed(element, 'style') },
    { seekers: markup.on(element, 'stateKey'), sought: type?.quoted === 'checkbox' ? type : undefined },
  ];
  for (const { seekers, sought } of searches) {
    const [first] = seekers;
    if (!first?.dialect.quirks.includes('crashesOnSpread')) continue;
    // Each directive moves the prop to the end, so a second one meets the spread after all.
    if (spread && (!sought || sought.start > spread.start || seekers.length > 1)) {
      return context.report({ range: spread, messageId: 'besideSpread', data: { name: first.name } });
    }
    // Classes and single properties are compiled before a pair is, and the others after.
    const late = seekers.filter(({ role }) => role !== 'styleProperty' && !CLASS_ROLES.includes(role));
    const isFound = sought !== undefined || late.length < seekers.length;
    if (pair && late.length > (isFound ? 1 : 0)) {
      return context.report({
        range: pair,
        messageId: 'besidePair',
        data: { name: late[0]!.name, other: pair.name },
      });
    }
  }
}
