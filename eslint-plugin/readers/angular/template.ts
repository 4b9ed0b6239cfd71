import type * as Ng from '@angular/compiler';
import * as build from '../../template/build.js';
import type {
  Arm,
  Expression,
  FunctionExpression,
  Slot,
  TemplateNode,
  Variable,
} from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { shared } from '../script/expressions.js';
import { mayBeFilledByDirective, readAttribute, readHandler } from './attributes.js';
import { angular, rangeAt, readBinding } from './expressions.js';

type Binding = Pick<Ng.TmplAstVariable, 'name' | 'value'>;

/** The nearest `[ngSwitch]`. */
interface OpenSwitch {
  subject: Expression;
  /** Grows with each case, so a default that stands before the cases still sees them all. */
  noCase: Variable;
}

export class TemplateReader {
  private readonly selectors: string[] = [];
  private openSwitch: OpenSwitch | undefined;

  constructor(
    private readonly builder: ModuleBuilder,
    private readonly slots: Expression,
  ) {}

  /** One view: its `#references` are in reach throughout it. */
  view(nodes: Ng.TmplAstNode[]): TemplateNode[] {
    return this.builder.inBlock(() => {
      this.declareReferences(nodes);
      return this.children(nodes);
    });
  }

  private declareReferences(nodes: Ng.TmplAstNode[]): void {
    const ng = angular();
    for (const node of nodes) {
      if (!(node instanceof ng.TmplAstElement || node instanceof ng.TmplAstTemplate)) continue;
      for (const { name, sourceSpan } of node.references)
        this.builder.declare(name, build.unknown(rangeAt(sourceSpan)));
      if (node instanceof ng.TmplAstElement) this.declareReferences(node.children);
    }
  }

  private children(nodes: Ng.TmplAstNode[]): TemplateNode[] {
    return nodes.flatMap((node) => this.node(node));
  }

  private read(node: Ng.AST): Expression {
    return readBinding(this.builder, node);
  }

  private shared(value: Expression): Expression {
    return shared(this.builder, value);
  }

  private node(node: Ng.TmplAstNode): TemplateNode[] {
    const ng = angular();
    const range = rangeAt(node.sourceSpan);
    if (node instanceof ng.TmplAstText) return build.text(node.value);
    if (node instanceof ng.TmplAstBoundText) {
      const value = this.read(node.value);
      return (value.kind === 'template' ? value.parts : [value]).flatMap((part) =>
        part.kind === 'literal' ? build.text(String(part.value)) : build.output(part),
      );
    }
    if (node instanceof ng.TmplAstElement) return this.element(node);
    if (node instanceof ng.TmplAstTemplate) return this.template(node);
    if (node instanceof ng.TmplAstContent) return [this.projection(node)];
    if (node instanceof ng.TmplAstIfBlock)
      return [{ kind: 'branch', arms: node.branches.map((arm) => this.ifArm(arm)) }];
    if (node instanceof ng.TmplAstSwitchBlock) return [this.switchBlock(node)];
    if (node instanceof ng.TmplAstForLoopBlock) {
      const source = this.shared(this.read(node.expression));
      const bindings = [{ name: node.item.name, value: '$implicit' }, ...node.contextVariables];
      const loop = this.loop(source, bindings, node.children);
      return node.empty
        ? [build.when(build.member(source, 'length'), [loop], this.view(node.empty.children))]
        : [loop];
    }
    if (node instanceof ng.TmplAstDeferredBlock) {
      const stages = [node, node.placeholder, node.loading, node.error].filter((stage) => stage !== null);
      return [
        {
          kind: 'branch',
          arms: stages.map(({ children }) => ({ test: build.unknown(range), children: this.view(children) })),
        },
      ];
    }
    if (node instanceof ng.TmplAstLetDeclaration) this.builder.declare(node.name, this.read(node.value));
    return node instanceof ng.TmplAstIcu ? [build.output(build.unknown(range))] : [];
  }

  private ifArm({ expression, expressionAlias, children }: Ng.TmplAstIfBlockBranch): Arm {
    const test = expression ? this.shared(this.read(expression)) : undefined;
    return this.builder.inBlock(() => {
      if (expressionAlias) this.builder.declare(expressionAlias.name, test);
      return { test, children: this.view(children) };
    });
  }

  private switchBlock(node: Ng.TmplAstSwitchBlock): TemplateNode {
    const subject = this.shared(this.read(node.expression));
    const arms = node.groups.map(({ cases, children }): Arm => {
      const tests = cases.map(
        ({ expression }) => expression && build.binary('===', subject, this.read(expression)),
      );
      const test = tests.every((one) => one !== null)
        ? tests.reduce((a, b) => build.binary('||', a, b))
        : undefined;
      return { test, children: this.view(children) };
    });
    return { kind: 'branch', arms: arms.sort((a, b) => Number(!a.test) - Number(!b.test)) };
  }

  private loop(source: Expression, bindings: Binding[], children: Ng.TmplAstNode[]): TemplateNode {
    const body = this.builder.inFunction(source, 4, (parameters) => {
      const [item, , index, count] = parameters.map((parameter) => build.read(parameter, source));
      const number = (value: number): Expression => build.literal(value, source);
      const parity = build.binary('%', index!, number(2));
      const context = new Map([
        ['implicit', item],
        ['index', index],
        ['count', count],
        ['first', build.binary('===', index!, number(0))],
        ['last', build.binary('===', index!, build.binary('-', count!, number(1)))],
        ['even', build.binary('===', parity, number(0))],
        ['odd', build.binary('===', parity, number(1))],
      ]);
      for (const { name, value } of bindings) {
        this.builder.declare(name, context.get(value.replace('$', '') || 'implicit') ?? source);
      }
      return build.markup(this.view(children), source);
    });
    return { kind: 'loop', source, body };
  }

  /** An `<ng-template>` as a function of its context. */
  private fragment(node: Ng.TmplAstTemplate): FunctionExpression {
    const range = rangeAt(node.sourceSpan);
    return this.builder.inFunction(range, 1, ([context]) => {
      for (const { name, value } of node.variables) {
        this.builder.declare(name, build.member(build.read(context!, range), value || '$implicit'));
      }
      return build.markup(this.view(node.children), range);
    });
  }

  private template(node: Ng.TmplAstTemplate): TemplateNode[] {
    const { builder, openSwitch } = this;
    const range = rangeAt(node.sourceSpan);
    const written = node.templateAttrs.length > 0 ? node.templateAttrs : [...node.attributes, ...node.inputs];
    const inputs = new Map(
      written.map((attribute) => [attribute.name, readAttribute(builder, attribute).value]),
    );
    const show = (name: string, context: Expression | undefined): TemplateNode[] | undefined => {
      const fragment = inputs.get(name);
      return fragment && [build.output(build.call(fragment, [context ?? build.object([], range)]))];
    };

    if (inputs.has('ngIf')) {
      const test = this.shared(inputs.get('ngIf')!);
      const context = build.object(Object.entries({ $implicit: test, ngIf: test }), range);
      const own = (): TemplateNode[] =>
        builder.inBlock(() => {
          for (const { name } of node.variables) builder.declare(name, test);
          return this.view(node.children);
        });
      return [build.when(test, show('ngIfThen', context) ?? own(), show('ngIfElse', context))];
    }
    if (inputs.has('ngForOf')) return [this.loop(inputs.get('ngForOf')!, node.variables, node.children)];
    if (openSwitch && inputs.has('ngSwitchCase')) {
      const test = this.shared(build.binary('===', openSwitch.subject, inputs.get('ngSwitchCase')!));
      openSwitch.noCase.init = build.binary('&&', openSwitch.noCase.init!, build.unary('!', test));
      return [build.when(test, this.view(node.children))];
    }
    if (openSwitch && inputs.has('ngSwitchDefault'))
      return [build.when(build.read(openSwitch.noCase, range), this.view(node.children))];
    const outlet = show('ngTemplateOutlet', inputs.get('ngTemplateOutletContext'));
    if (outlet) return outlet;

    // Whether, and how often, another directive shows its template is not known.
    const fragment = this.shared(this.fragment(node));
    for (const { name } of node.references) builder.declare(name, fragment);
    if (node.references.length > 0) return [build.output(build.unary('void', fragment))];
    const reason = `a directive decides whether this shows (${[...inputs.keys()][0] ?? 'ng-template'})`;
    return [
      build.output(build.unknown(range, [fragment, ...inputs.values()])),
      { kind: 'opaque', reason, ...range },
    ];
  }

  private projection({ selector, children, sourceSpan }: Ng.TmplAstContent): Slot {
    if (selector !== '*') this.selectors.push(selector);
    return {
      kind: 'slot',
      slots: this.slots,
      name: build.literal('default', rangeAt(sourceSpan)),
      props: undefined,
      fallback: this.children(children),
      projection: { selector: selector === '*' ? undefined : selector, others: this.selectors },
    };
  }

  private element(node: Ng.TmplAstElement): TemplateNode[] {
    const { builder, openSwitch } = this;
    const { start, end } = rangeAt(node.sourceSpan);
    const attributes = [...node.attributes, ...node.inputs].map((attribute) =>
      readAttribute(builder, attribute),
    );
    const input = (name: string): Expression | undefined =>
      attributes.find((attribute) => attribute.name === name)?.value;
    const subject = input('ngSwitch');
    if (subject) {
      const noCase = builder.temporary(build.literal(true, subject));
      this.openSwitch = { subject: this.shared(subject), noCase };
    }
    const children = this.children(node.children);
    this.openSwitch = openSwitch;
    const outlet = input('ngTemplateOutlet');
    if (outlet)
      children.push(
        build.output(build.call(outlet, [input('ngTemplateOutletContext') ?? build.object([], outlet)])),
      );

    if (children.length === 0 && mayBeFilledByDirective(node))
      children.push(build.output(build.unknown({ start, end })));

    const tag = node.name.replace(/^:\w+:/, '');
    const tagEnd = start + 1 + (builder.text.startsWith(tag, start + 1) ? tag.length : node.name.length - 1);
    return [
      {
        kind: 'element',
        convention: 'angular',
        tag,
        tagRange: { start: start + 1, end: tagEnd },
        component: undefined,
        attributes: [...attributes, ...node.outputs.map((output) => readHandler(builder, output))],
        children,
        start,
        end,
      },
    ];
  }
}
