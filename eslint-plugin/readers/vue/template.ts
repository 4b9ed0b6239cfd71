import type * as Vue from '@vue/compiler-dom';
import * as build from '../../template/build.js';
import { attributeOf, isDecoration } from '../../template/elements.js';
import { camelCase, pascalCase } from '../../template/names.js';
import type { Arm, Element, Expression, SlotContent, TemplateNode } from '../../template/tree.js';
import { onDemand } from '../../text/on-demand.js';
import type { Range } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readAttribute } from './attributes.js';
import { EmbeddedScript, rangeAt } from './embedded.js';
import { isLegacySlot, legacySlotsIn } from './legacy-slots.js';

export const vueCompiler = onDemand<typeof Vue>('@vue/compiler-dom');

export interface TemplateContext {
  slots: Expression;
  /** What a tag stands for if the file itself says so. */
  findComponent(name: string, range: Range): Expression | undefined;
  lenient: boolean;
  /** Whether `slot="name"` names a slot. In Vue 3 it is an attribute for web components. */
  mayBeVue2: boolean;
}

export function isElement(node: Vue.TemplateChildNode): node is Vue.ElementNode {
  return 'tag' in node;
}

function directive({ props }: Vue.ElementNode, name: string): Vue.DirectiveNode | undefined {
  for (const prop of props) if (prop.name === name && 'modifiers' in prop) return prop;
  return undefined;
}

function conditionOf(node: Vue.ElementNode): Vue.DirectiveNode | undefined {
  return directive(node, 'if') ?? directive(node, 'else-if') ?? directive(node, 'else');
}

function isNamedSlot(node: Vue.TemplateChildNode): node is Vue.ElementNode {
  return isElement(node) && node.tag === 'template' && directive(node, 'slot') !== undefined;
}

function isEmptyBranch(node: TemplateNode): boolean {
  return node.kind === 'branch' && node.arms.every(({ children }) => children.length === 0);
}

export class TemplateReader {
  private readonly script: EmbeddedScript;

  constructor(
    private readonly builder: ModuleBuilder,
    private readonly context: TemplateContext,
  ) {
    this.script = new EmbeddedScript(builder, context.lenient);
  }

  root(nodes: Vue.TemplateChildNode[]): TemplateNode[] {
    this.script.parseAhead(nodes);
    return this.children(nodes);
  }

  /** A child that is not shown here still has its place in a chain of conditions. */
  children(children: Vue.TemplateChildNode[], isShown?: (child: Vue.ElementNode) => boolean): TemplateNode[] {
    const { NodeTypes } = vueCompiler();
    const nodes: TemplateNode[] = [];
    let arms: Arm[] | undefined;
    for (const child of children) {
      if (child.type === NodeTypes.TEXT) nodes.push(...build.text(child.content));
      else if (child.type === NodeTypes.INTERPOLATION)
        nodes.push(build.output(this.script.expression(child.content)));
      if (!isElement(child)) continue;
      const condition = conditionOf(child);
      const read = (): TemplateNode[] => (isShown?.(child) === false ? [] : this.repeated(child));
      if (!condition) {
        nodes.push(...read());
        continue;
      }
      if (condition.name === 'if' || !arms) nodes.push({ kind: 'branch', arms: (arms = []) });
      arms.push({
        test: condition.exp && this.script.expression(condition.exp),
        children: read(),
      });
      if (condition.name === 'else') arms = undefined;
    }
    return build.trimmed(isShown ? nodes.filter((node) => !isEmptyBranch(node)) : nodes);
  }

  private repeated(node: Vue.ElementNode): TemplateNode[] {
    const head = directive(node, 'for')?.forParseResult;
    if (!head) return this.element(node);
    const source = this.script.expression(head.source);
    const body = this.script.binding([head.value, head.key, head.index], rangeAt(node.loc), () =>
      this.element(node),
    );
    return [{ kind: 'loop', source, body }];
  }

  private element(node: Vue.ElementNode): TemplateNode[] {
    const { ElementTypes } = vueCompiler();
    if (node.tagType === ElementTypes.TEMPLATE || (node.tag === 'template' && isLegacySlot(node)))
      return this.children(node.children);
    if (node.tag === 'script' || node.tag === 'style') return [];
    const { start, end } = rangeAt(node.loc);
    const element: Element = {
      kind: 'element',
      convention: 'vue',
      tag: node.tag,
      tagRange: { start: start + 1, end: start + 1 + node.tag.length },
      component: undefined,
      attributes: this.attributes(node),
      attributesEnd: node.props.at(-1)?.loc.end.offset,
      children: [],
      start,
      end,
    };
    if (node.tagType === ElementTypes.SLOT) return [this.slot(node, element)];
    const content = (directive(node, 'text') ?? directive(node, 'html'))?.exp;
    if (node.tagType === ElementTypes.COMPONENT) {
      element.component = this.component(element);
      element.slots = this.slots(node);
    }
    if (content) element.children = [build.output(this.script.expression(content))];
    else if (!directive(node, 'slot'))
      this.fill(
        element,
        node.children.filter((child) => !isNamedSlot(child)),
      );
    return [element];
  }

  private fill(element: Element, children: Vue.TemplateChildNode[]): void {
    const tags = element.component && this.context.mayBeVue2 ? children.filter(isElement) : [];
    if (!tags.some(isLegacySlot)) {
      element.children = this.children(children);
      return;
    }
    element.children = this.children(children, (child) => !isLegacySlot(child));
    for (const { name, scope, children: own } of legacySlotsIn(vueCompiler(), tags)) {
      const content = this.script.binding([scope], element, () =>
        this.children(tags, (child) => own.has(child)),
      );
      element.slots?.push({ name: build.literal(name, element), content });
    }
  }

  private attributes({ props, tagType }: Vue.ElementNode): Element['attributes'] {
    const isPlain = tagType === vueCompiler().ElementTypes.ELEMENT;
    const attributes: Element['attributes'] = [];
    for (const prop of props) {
      if (isPlain && 'nameLoc' in prop && isDecoration(prop.name)) continue;
      attributes.push(...readAttribute(this.builder, this.script, prop));
    }
    return build.trimmed(attributes);
  }

  private component(element: Element): Expression {
    const { tag, tagRange } = element;
    const dynamic = /^[cC]omponent$/.test(tag) && attributeOf(element, 'is');
    if (dynamic) {
      element.attributes = element.attributes.filter((attribute) => attribute !== dynamic);
      return dynamic.value;
    }
    const [name = '', ...properties] = tag.split('.');
    const found = this.context.findComponent(name, tagRange) ?? build.global(pascalCase(name), tagRange);
    return properties.reduce((owner, property) => build.member(owner, property), found);
  }

  private slots(node: Vue.ElementNode): SlotContent[] {
    let earlier: Expression | undefined;
    return (directive(node, 'slot') ? [node] : node.children.filter(isNamedSlot)).map((holder) => {
      const { arg, exp, loc } = directive(holder, 'slot')!;
      const range = rangeAt(loc);
      const head = holder === node ? undefined : directive(holder, 'for')?.forParseResult;
      const bindings = head ? [exp, head.value, head.key, head.index] : [exp];
      const content = this.script.binding(bindings, range, () => this.children(holder.children));
      const written = arg ? this.script.argument(arg) : build.literal('default', range);
      let name = head ? build.unknown(range) : written;

      // A slot under a condition has a name only while the condition holds.
      const condition = holder === node ? undefined : conditionOf(holder);
      if (condition) {
        const nothing = build.literal(undefined, range);
        const test = condition.exp ? this.script.expression(condition.exp) : build.literal(true, range);
        if (condition.name === 'if') earlier = undefined;
        name = build.conditional(test, name, nothing);
        if (earlier) name = build.conditional(earlier, nothing, name);
        earlier = earlier ? build.binary('||', earlier, test) : test;
      }
      return { name, content };
    });
  }

  private slot(node: Vue.ElementNode, element: Element): TemplateNode {
    const name = attributeOf(element, 'name');
    const entries = element.attributes
      .filter((attribute) => attribute !== name)
      .map((attribute) =>
        attribute.kind === 'spread'
          ? attribute
          : {
              kind: 'property' as const,
              key: build.literal(camelCase(attribute.name), attribute),
              value: attribute.value,
            },
      );
    return {
      kind: 'slot',
      slots: this.context.slots,
      name: name?.value ?? build.literal('default', element),
      props: { kind: 'object', entries, start: element.start, end: element.end },
      fallback: this.children(node.children),
    };
  }
}
