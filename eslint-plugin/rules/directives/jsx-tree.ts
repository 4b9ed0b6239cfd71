import type * as Entities from 'entities';
import type * as Oxc from 'oxc-parser';
import { oxc } from '../../readers/parse-script.js';
import { onDemand } from '../../text/on-demand.js';
import type { Range } from '../../text/range.js';

const entities = onDemand<typeof Entities>('entities');

export interface Attribute extends Range {
  /** In full, with any namespace. */
  name: string;
  nameRange: Range;
  /** With its quotes or braces. */
  value: Oxc.JSXAttributeValue | undefined;
  /** What stands between the braces. */
  code: Oxc.Expression | undefined;
  /** What stands between the quotes. */
  quoted: string | undefined;
  element: Element;
}

export interface Element {
  node: Oxc.JSXElement;
  tag: string;
  tagRange: Range;
  kind: 'host' | 'component' | 'dotted' | 'namespaced';
  attributes: Attribute[];
  spreads: Oxc.JSXSpreadAttribute[];
}

function nameOf(node: Oxc.JSXElementName): string {
  if (node.type === 'JSXIdentifier') return node.name;
  return node.type === 'JSXNamespacedName'
    ? `${node.namespace.name}:${node.name.name}`
    : `${nameOf(node.object)}.${node.property.name}`;
}

function kindOf(name: Oxc.JSXElementName): Element['kind'] {
  if (name.type === 'JSXIdentifier') return /^[a-z]|-/.test(name.name) ? 'host' : 'component';
  return name.type === 'JSXMemberExpression' ? 'dotted' : 'namespaced';
}

function codeIn(value: Oxc.JSXAttributeValue | null): Oxc.Expression | undefined {
  if (!value || value.type === 'Literal') return undefined;
  if (value.type !== 'JSXExpressionContainer') return value;
  return value.expression.type === 'JSXEmptyExpression' ? undefined : value.expression;
}

function readElement(node: Oxc.JSXElement): Element {
  const { name: tag, attributes } = node.openingElement;
  const element: Element = {
    node,
    tag: nameOf(tag),
    tagRange: tag,
    kind: kindOf(tag),
    attributes: [],
    spreads: [],
  };
  for (const attribute of attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      element.spreads.push(attribute);
      continue;
    }
    const { start, end, name, value } = attribute;
    element.attributes.push({
      start,
      end,
      name: nameOf(name),
      nameRange: name,
      value: value ?? undefined,
      code: codeIn(value),
      quoted: value?.type === 'Literal' ? value.value : undefined,
      element,
    });
  }
  return element;
}

/** A script's syntax tree, with each node's parent and a plain view of its JSX elements. */
export class JsxTree {
  /** Every node, each before its children. */
  readonly nodes: Oxc.Node[] = [];
  /** In source order. */
  readonly elements: Element[];
  private readonly parents = new Map<Oxc.Node, Oxc.Node>();
  private readonly views = new Map<Oxc.Node, Element>();

  constructor(readonly program: Oxc.Program) {
    const { visitorKeys } = oxc();
    // A loop, as generated code can nest deeper than the call stack.
    const pending: Oxc.Node[] = [program];
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.nodes.push(node);
      if (node.type === 'JSXElement') this.views.set(node, readElement(node));
      const fields = node as unknown as Record<string, Oxc.Node | (Oxc.Node | null)[] | null>;
      for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => fields[key]).reverse()) {
        if (!child) continue;
        this.parents.set(child, node);
        pending.push(child);
      }
    }
    this.elements = [...this.views.values()];
  }

  parentOf(node: Oxc.Node): Oxc.Node | undefined {
    return this.parents.get(node);
  }

  /** Nearest first. */
  *ancestorsOf(node: Oxc.Node): Generator<Oxc.Node> {
    for (let above = this.parents.get(node); above; above = this.parents.get(above)) yield above;
  }

  elementAt(node: Oxc.Node | null | undefined): Element | undefined {
    return node ? this.views.get(node) : undefined;
  }
}

/** The last one, which is the one that counts. */
export function attributeNamed(element: Element, name: string): Attribute | undefined {
  return element.attributes.findLast((attribute) => attribute.name === name);
}

export function isComponent({ kind }: Element): boolean {
  return kind === 'component' || kind === 'dotted';
}

export function decodeEntities(text: string): string {
  return text.includes('&') ? entities().decodeHTMLStrict(text) : text;
}

/** Whitespace, which for the compilers includes a written no-break space. */
export function isBlank(node: Oxc.Node): boolean {
  return node.type === 'JSXText' && decodeEntities(node.value).trim() === '';
}

export function isComment(node: Oxc.Node): boolean {
  return node.type === 'JSXExpressionContainer' && node.expression.type === 'JSXEmptyExpression';
}

/** A node's range; for text, without the whitespace round it. */
export function visibleRange(node: Oxc.Node): Range {
  if (node.type !== 'JSXText') return node;
  const { value } = node;
  return { start: node.end - value.trimStart().length, end: node.start + value.trimEnd().length };
}
