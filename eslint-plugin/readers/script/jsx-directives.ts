/** Turns `x-if`, `$for` and their kin into the tree's branches and loops. */
import type * as ES from 'oxc-parser';
import type { ControlFlow } from '../../compilers/control-flow.js';
import * as build from '../../template/build.js';
import type { Arm, Expression, FunctionExpression, TemplateNode } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readExpression, shared } from './expressions.js';
import { jsxName, readAttributeValue, readElement, readJsx } from './jsx.js';

type Role = 'if' | 'elseIf' | 'else' | 'for' | 'switch' | 'case' | 'default' | 'params';
const ROLES: Role[] = ['if', 'elseIf', 'else', 'for', 'switch', 'case', 'default', 'params'];

interface Directives extends Partial<Record<Role, ES.JSXAttribute>> {
  flow: ControlFlow;
}

function directivesOf({ controlFlows }: ModuleBuilder, node: ES.JSXElement): Directives | undefined {
  let found: Directives | undefined;
  for (const attribute of controlFlows.length > 0 ? node.openingElement.attributes : []) {
    if (attribute.type !== 'JSXAttribute') continue;
    const name = jsxName(attribute.name);
    for (const flow of controlFlows) {
      const role = ROLES.find((candidate) => flow[candidate] === name);
      if (role) (found ??= { flow })[role] = attribute;
    }
  }
  return found;
}

function expressionOf({ value }: ES.JSXAttribute): ES.Node | undefined {
  return value?.type === 'JSXExpressionContainer' ? value.expression : undefined;
}

function commaSeparated(node: ES.Node | undefined): ES.Node[] {
  if (!node) return [];
  return node.type === 'SequenceExpression' ? node.expressions : [node];
}

function binding(
  builder: ModuleBuilder,
  bound: ES.Node[],
  attribute: ES.JSXAttribute,
  body: () => TemplateNode[],
): FunctionExpression {
  const range = builder.range(attribute);
  return builder.inFunction(range, bound.length, (parameters) => {
    bound.forEach((name, index) => {
      if (name.type === 'Identifier') builder.declare(name.name, build.read(parameters[index]!, range));
    });
    return build.markup(body(), range);
  });
}

function readLoop(
  builder: ModuleBuilder,
  attribute: ES.JSXAttribute,
  body: () => TemplateNode[],
): TemplateNode[] {
  // `item, index in list` lacks its parentheses, which has its own finding. It is read as it is meant.
  const parts = commaSeparated(expressionOf(attribute));
  const head = parts.at(-1);
  if (!head) return body();
  const hasNames = head.type === 'BinaryExpression' && head.operator === 'in';
  const names = hasNames ? [...parts.slice(0, -1), ...commaSeparated(head.left)] : [];
  const source = readExpression(builder, hasNames ? head.right : head);
  return [{ kind: 'loop', source, body: binding(builder, names, attribute, body) }];
}

function readSwitch(builder: ModuleBuilder, node: ES.JSXElement, attribute: ES.JSXAttribute): TemplateNode {
  const subject = shared(builder, readAttributeValue(builder, attribute));
  const cases: Arm[] = [];
  let otherwise: TemplateNode[] = [];
  for (const child of node.children) {
    if (child.type !== 'JSXElement') continue;
    const directives = directivesOf(builder, child);
    if (directives?.case) {
      const test = build.binary('===', subject, readAttributeValue(builder, directives.case));
      cases.push({ test, children: readJsx(builder, [child]) });
    } else if (directives?.default) {
      otherwise = readJsx(builder, [child]);
    }
  }
  return { kind: 'branch', arms: [...cases, { test: undefined, children: otherwise }] };
}

function hasCases(builder: ModuleBuilder, { children }: ES.JSXElement): boolean {
  return children.some((child) => child.type === 'JSXElement' && directivesOf(builder, child)?.case);
}

function isListOfNames(attribute: ES.JSXAttribute): boolean {
  const names = commaSeparated(expressionOf(attribute));
  return names.length > 0 && names.every(({ type }) => type === 'Identifier');
}

/** Attributes that may be props of styled components, as `$default` and `$switch` often are, stay on the element. */
function readContent(builder: ModuleBuilder, node: ES.JSXElement, directives: Directives): TemplateNode[] {
  if (directives.switch && hasCases(builder, node)) return [readSwitch(builder, node, directives.switch)];
  const params = directives.params && isListOfNames(directives.params) ? directives.params : undefined;
  const taken = new Set<unknown>([directives.if, directives.elseIf, directives.else, directives.for]);
  const attributes = node.openingElement.attributes.filter((attribute) => !taken.has(attribute));
  const children = (): TemplateNode[] => readJsx(builder, node.children);
  const content = params
    ? [build.output(binding(builder, commaSeparated(expressionOf(params)), params, children))]
    : children();
  return [readElement(builder, node, attributes, content)];
}

/** Reads the elements of one list of children that carry a control directive. */
export class DirectiveChain {
  private arms: Arm[] | undefined;

  constructor(
    private readonly builder: ModuleBuilder,
    private readonly nodes: TemplateNode[],
  ) {}

  /** Whether the element had a directive, and so was added to the nodes. */
  take(node: ES.JSXElement): boolean {
    const { builder } = this;
    const directives = directivesOf(builder, node);
    if (!directives) return false;
    const loop = directives.for;
    const condition = directives.elseIf ?? directives.if;
    const test = (): Expression | undefined => condition && readAttributeValue(builder, condition);
    const content = (): TemplateNode[] => readContent(builder, node, directives);
    const repeated = (): TemplateNode[] => (loop ? readLoop(builder, loop, content) : content());

    // A broken chain has its own finding. Reading it as meant keeps its arms from clashing as well.
    if ((directives.elseIf ?? directives.else) && this.arms) {
      this.arms.push({ test: test(), children: repeated() });
      if (!condition) this.arms = undefined;
    } else if (loop && condition && directives.flow.loopOutsideIf) {
      this.nodes.push(...readLoop(builder, loop, () => [build.when(test()!, content())]));
      this.arms = undefined;
    } else if (condition) {
      this.arms = [{ test: test(), children: repeated() }];
      this.nodes.push({ kind: 'branch', arms: this.arms });
    } else {
      this.nodes.push(...repeated());
    }
    return true;
  }
}
