/** JSX, of script files and of Astro. */
import type * as Entities from 'entities/decode';
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import { isDecoration } from '../../template/elements.js';
import type { Attribute, Element, Expression, Spread, TemplateNode } from '../../template/tree.js';
import { onDemand } from '../../text/on-demand.js';
import type { ModuleBuilder } from '../module-builder.js';
import { asAstroNode } from './astro-elements.js';
import { readExpression } from './expressions.js';
import { DirectiveChain } from './jsx-directives.js';

const entities = onDemand<typeof Entities>('entities/decode');

function decode(text: string): string {
  return text.includes('&') ? entities().decodeHTMLStrict(text) : text;
}

export function jsxName(node: ES.JSXElementName | ES.JSXAttributeName): string {
  if (node.type === 'JSXIdentifier') return node.name;
  return node.type === 'JSXNamespacedName'
    ? `${node.namespace.name}:${node.name.name}`
    : `${jsxName(node.object)}.${node.property.name}`;
}

function readComponent(builder: ModuleBuilder, node: ES.JSXElementName): Expression | undefined {
  const name = jsxName(node);
  if (/^[a-z][^.]*$/.test(name)) return undefined;
  const range = builder.range(node);
  const [first = '', ...properties] = name.split('.');
  return properties.reduce((owner, property) => build.member(owner, property), builder.resolve(first, range));
}

export function readAttributeValue(builder: ModuleBuilder, attribute: ES.JSXAttribute): Expression {
  const { value } = attribute;
  if (!value) return build.literal(true, builder.range(attribute));
  const { start, end } = builder.range(value);
  if (value.type === 'Literal') {
    // Astro allows a value with no quotes.
    const quote = /["']/.test(builder.text.charAt(start)) ? 1 : 0;
    return build.literal(decode(value.value), { start: start + quote, end: end - quote });
  }
  return readExpression(builder, value.type === 'JSXExpressionContainer' ? value.expression : value);
}

function readAttribute(builder: ModuleBuilder, node: ES.JSXAttributeItem): Attribute | Spread {
  const { start, end } = builder.range(node);
  return node.type === 'JSXSpreadAttribute'
    ? { kind: 'spread', value: readExpression(builder, node.argument), start, end }
    : { kind: 'attribute', name: jsxName(node.name), value: readAttributeValue(builder, node), start, end };
}

export function readElement(
  builder: ModuleBuilder,
  node: ES.JSXElement,
  attributes: ES.JSXAttributeItem[] = node.openingElement.attributes,
  children: TemplateNode[] = readJsx(builder, node.children),
): TemplateNode {
  const { name } = node.openingElement;
  const { start, end } = builder.range(node);
  const component = readComponent(builder, name);
  const matters = (attribute: ES.JSXAttributeItem): boolean =>
    component !== undefined ||
    attribute.type !== 'JSXAttribute' ||
    attribute.value?.type !== 'Literal' ||
    !isDecoration(jsxName(attribute.name));
  const last = node.openingElement.attributes.at(-1);
  const element: Element = {
    kind: 'element',
    convention: builder.astroSlots ? 'astro' : 'jsx',
    tag: jsxName(name),
    tagRange: builder.range(name),
    component,
    attributes: attributes.filter(matters).map((attribute) => readAttribute(builder, attribute)),
    attributesEnd: last && builder.toOffset(last.end),
    children,
    start,
    end,
  };
  return builder.astroSlots ? asAstroNode(builder, element, builder.astroSlots) : element;
}

export function readJsx(builder: ModuleBuilder, children: readonly ES.JSXChild[]): TemplateNode[] {
  const nodes: TemplateNode[] = [];
  const chain = new DirectiveChain(builder, nodes);
  for (const child of children) {
    switch (child.type) {
      case 'JSXElement':
        if (!chain.take(child)) nodes.push(readElement(builder, child));
        break;
      case 'JSXFragment':
        nodes.push(...readJsx(builder, child.children));
        break;
      case 'JSXText':
        nodes.push(...build.text(decode(child.value)));
        break;
      case 'JSXExpressionContainer':
      case 'JSXSpreadChild':
        if (child.expression.type !== 'JSXEmptyExpression') {
          nodes.push(build.output(readExpression(builder, child.expression)));
        }
    }
  }
  return build.trimmed(nodes);
}
