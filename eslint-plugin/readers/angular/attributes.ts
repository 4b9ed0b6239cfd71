import type * as Ng from '@angular/compiler';
import * as build from '../../template/build.js';
import type { Attribute } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { noteWrite } from '../script/writes.js';
import { canHoldText } from '../text-holders.js';
import { angular, rangeAt, readBinding } from './expressions.js';

/** HTML has no capitals in its attributes. These few are known to add no text of their own. */
const DIRECTIVE_NAME = /^(?!ng[A-Z]|router|aria|inner|textContent$)[a-z]+[A-Z]/;

/** `[class.label]` and `[attr.label]` set no input, so they keep their prefix. */
function boundName({ name, type, keySpan }: Ng.TmplAstBoundAttribute): string {
  const { Property, TwoWay, Attribute } = angular().BindingType;
  const isPlain = type === Property || type === TwoWay || (type === Attribute && name.startsWith('data-'));
  return isPlain ? name : keySpan.toString();
}

export function readAttribute(
  builder: ModuleBuilder,
  node: Ng.TmplAstTextAttribute | Ng.TmplAstBoundAttribute,
): Attribute {
  const range = rangeAt(node.sourceSpan);
  if ('type' in node)
    return { kind: 'attribute', name: boundName(node), value: readBinding(builder, node.value), ...range };
  const value = build.literal(node.value, node.valueSpan ? rangeAt(node.valueSpan) : range);
  return { kind: 'attribute', name: node.name, value, ...range };
}

export function readHandler(
  builder: ModuleBuilder,
  { name, handler, sourceSpan }: Ng.TmplAstBoundEvent,
): Attribute {
  const range = rangeAt(sourceSpan);
  const value = builder.inFunction(range, 0, () => readBinding(builder, handler));
  // The event half of `[(x)]` has only the target for a handler.
  if (name.endsWith('Change') && value.body.kind === 'member') noteWrite(builder, value.body);
  return { kind: 'attribute', name: `(${name})`, value, ...range };
}

export function mayBeFilledByDirective({ name: tag, attributes, inputs }: Ng.TmplAstElement): boolean {
  const isPlainElement = !tag.includes('-') && canHoldText(tag);
  return isPlainElement && [...attributes, ...inputs].some(({ name }) => DIRECTIVE_NAME.test(name));
}
