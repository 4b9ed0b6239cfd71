/** What Astro adds to JSX elements: `<slot>`, the `slot` attribute and `set:` directives. */
import * as build from '../../template/build.js';
import { attributeOf } from '../../template/elements.js';
import type { Element, Expression, TemplateNode } from '../../template/tree.js';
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

function convert(builder: ModuleBuilder, element: Element, slots: Expression): TemplateNode {
  const content = attributeOf(element, 'set:html') ?? attributeOf(element, 'set:text');
  if (content) {
    element.attributes = element.attributes.filter((attribute) => attribute !== content);
    element.children = [build.output(content.value)];
  }
  if (element.tag === 'slot') {
    const name = attributeOf(element, 'name')?.value ?? build.literal('default', element);
    return { kind: 'slot', slots, name, props: undefined, fallback: element.children };
  }
  if (element.component) {
    element.children = element.children.filter((child) => {
      const name = slotOf(child);
      if (!name) return true;
      const slotContent = builder.inFunction(element, 0, () => build.markup([child], element));
      (element.slots ??= []).push({ name, content: slotContent });
      return false;
    });
  }
  return element;
}

export function asAstroNode(builder: ModuleBuilder, element: Element, slots: Expression): TemplateNode {
  const name = attributeOf(element, 'slot')?.value;
  const node = convert(builder, element, slots);
  if (name) slotNames.set(node, name);
  return node;
}
