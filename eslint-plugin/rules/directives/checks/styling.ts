import type * as Oxc from 'oxc-parser';
import type { RuleContext } from '../../support/create-rule.js';
import { replace, surround } from '../edits.js';
import { keyName, withoutTypes } from '../expressions.js';
import type { Directive } from '../recognise.js';

export const stylingMessages = {
  classesNotObject:
    '{{name}} reads only an object of class names and booleans, so this adds no class. Write an object.',
  neverTrue: '{{name}} adds a class only for the value true, which this never is. Make it a boolean.',
  unitWithCode:
    'A unit is added to quoted values only, so this sets a property named "{{property}}". Put the unit in the value.',
  unknownUnit:
    '"{{unit}}" is not a CSS unit, yet it is added as it stands. Use a unit such as px, em or percent.',
  unitAfterText:
    'The unit is added to this as it stands, which gives "{{result}}". Give a number, or drop the unit.',
  useBoolean: 'Wrap it in Boolean().',
  moveUnit: 'Move the unit into the value.',
};

type Context = RuleContext<keyof typeof stylingMessages>;

const CSS_UNIT =
  /^(percent|px|cm|mm|q|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|fr|deg|g?rad|turn|m?s|k?hz|dpi|dpcm|dppx|x)$/i;

function isNeverBoolean(node: Oxc.Expression): boolean {
  switch (node.type) {
    case 'Literal':
      // A falsy literal is a fair way to say "off".
      return Boolean(node.value) && node.value !== true;
    case 'BinaryExpression':
      return /^[-+*/%&|^]/.test(node.operator);
    case 'MemberExpression':
      return keyName(node.property, node.computed) === 'length';
    case 'LogicalExpression':
      return node.operator === '&&' && isNeverBoolean(node.right);
    default:
      return /^(TemplateLiteral|ArrayExpression|ObjectExpression)$/.test(node.type);
  }
}

export function checkClasses(context: Context, { name, code, dialect }: Directive): void {
  if (!code || !dialect.quirks.includes('needsTrueForClass')) return;
  const value = withoutTypes(code);
  if (/^(ArrayExpression|Literal|TemplateLiteral)$/.test(value.type)) {
    context.report({ range: code, messageId: 'classesNotObject', data: { name } });
  }
  for (const property of value.type === 'ObjectExpression' ? value.properties : []) {
    if (property.type !== 'Property' || !isNeverBoolean(property.value)) continue;
    context.report({
      range: property.value,
      messageId: 'neverTrue',
      data: { name },
      suggest: [{ messageId: 'useBoolean', fix: surround(property.value, 'Boolean(', ')') }],
    });
  }
}

export function checkUnit(context: Context, { name, nameRange, spec, code, quoted, value }: Directive): void {
  const property = name.slice(spec.name.length);
  if (!property.includes('_')) return;
  const unit = property.slice(property.lastIndexOf('_') + 1);
  const range = { start: nameRange.end - unit.length - 1, end: nameRange.end };
  const written = unit === 'percent' ? '%' : unit;
  if (!CSS_UNIT.test(unit)) {
    context.report({ range, messageId: 'unknownUnit', data: { unit } });
  } else if (code) {
    const fix = [replace(range, ''), ...surround(code, '`${', `}${written}\``)];
    context.report({
      range,
      messageId: 'unitWithCode',
      data: { property },
      suggest: [{ messageId: 'moveUnit', fix }],
    });
  } else if (quoted !== undefined && !/\d$/.test(quoted)) {
    context.report({ range: value!, messageId: 'unitAfterText', data: { result: quoted + written } });
  }
}
