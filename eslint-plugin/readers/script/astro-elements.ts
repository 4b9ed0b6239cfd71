/** What Astro adds to JSX elements: `<slot>`, the `slot` attribute and `set:` directives. */
import * as build from '../../template/build.js';
import { attributeOf } from '../../template/elements.js';
import type { Element, Expression, TemplateNode } from '../../template/tree.js';
import { withForeignBinding } from '../foreign-bindings.js';
import type { ModuleBuilder } from '../module-builder.js';

const slotNames = new WeakMap<TemplateNode, Expression>();

/** The slot that a child is for. Astro looks into expressions for it: `{shown && <p slot="aside" />}`. */
function slotOfExpression(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case 'markup':
      return expression.nodes.map(slotOf).find(Boolean);
    case 'conditional':
      return slotOfExpression(expression.whenTrue) ?? slotOfExpression(expression.whenFalse);
    case 'binary':
      return slotOfExpression(expression.right);
    case 'call':
      return expression.args[0]?.kind === 'function' ? slotOfExpression(expression.args[0].body) : undefined;
    default:
      return undefined;
  }
}

function slotOf(node: TemplateNode): Expression | undefined {
  return node.kind === 'output' ? slotOfExpression(node.value) : slotNames.get(node);
}

/** Each arm of a ternary on its own, still under its test, since each may name a different slot. */
function armsOf(expression: Expression): Expression[] {
  if (expression.kind === 'literal') return [];
  if (expression.kind !== 'conditional') return [expression];
  const { test, whenTrue, whenFalse } = expression;
  const nothing = build.literal(undefined, test);
  return [
    ...armsOf(whenTrue).map((arm) => build.conditional(test, arm, nothing)),
    ...armsOf(whenFalse).map((arm) => build.conditional(test, nothing, arm)),
  ];
}

function moveChildrenToSlots(builder: ModuleBuilder, element: Element): void {
  const children = element.children.flatMap((child) =>
    child.kind === 'output' && slotOf(child) ? armsOf(child.value).map(build.output) : child,
  );
  element.children = [];
  for (const child of children) {
    const name = slotOf(child);
    if (name) {
      const content = builder.inFunction(element, 0, () => build.markup([child], element));
      (element.slots ??= []).push({ name, content });
    } else {
      element.children.push(child);
    }
  }
}

function convert(builder: ModuleBuilder, element: Element, slots: Expression): TemplateNode {
  const content = attributeOf(element, 'set:html') ?? attributeOf(element, 'set:text');
  if (content) element.children = [build.output(content.value)];
  element.attributes = element.attributes
    .filter((attribute) => attribute !== content)
    .map((attribute) => (attribute.kind === 'attribute' ? withForeignBinding(attribute) : attribute));
  if (element.tag === 'slot') {
    const name = attributeOf(element, 'name')?.value ?? build.literal('default', element);
    return { kind: 'slot', slots, name, props: undefined, fallback: element.children };
  }
  // A template's content shows only if a script copies it.
  if (element.tag === 'template') return build.when(build.literal(false, element), element.children);
  if (element.component) moveChildrenToSlots(builder, element);
  return element;
}

export function asAstroNode(builder: ModuleBuilder, element: Element, slots: Expression): TemplateNode {
  const name = attributeOf(element, 'slot')?.value;
  const node = convert(builder, element, slots);
  if (name) slotNames.set(node, name);
  return node;
}
