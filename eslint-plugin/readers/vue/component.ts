/** Joins a Vue component's script blocks and its template. */
import type * as Vue from '@vue/compiler-dom';
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import { camelCase, pascalCase } from '../../template/names.js';
import type { Block, Expression, TemplateNode } from '../../template/tree.js';
import type { Range } from '../../text/range.js';
import type { Fallback, ModuleBuilder } from '../module-builder.js';
import { propertiesOf, readExpression } from '../script/expressions.js';
import { Fields } from '../script/fields.js';
import { hoist, readStatement } from '../script/statements.js';
import { blockAttribute, parseBlock, type Script } from './blocks.js';
import { findOptions, readOptions, type Options } from './options.js';
import { DeclaredProps } from './props.js';
import { definedOptions, readSetup } from './setup.js';
import { TemplateReader } from './template.js';

export interface ComponentSource {
  scripts: Vue.ElementNode[];
  /** The markup, and what stands for any that cannot be read. Absent if the script renders. */
  template: { nodes: Vue.TemplateChildNode[]; unread: TemplateNode[] } | undefined;
  lenient: boolean;
}

function isSetup(block: Vue.ElementNode): boolean {
  return blockAttribute(block, 'setup') !== undefined;
}

function isImport({ type }: ES.Node): boolean {
  return type === 'ImportDeclaration';
}

class ComponentReader {
  private readonly plain: Script;
  private readonly setup: Script;
  private readonly options: Options;
  /** The plain script without the options. */
  private readonly topLevel: ES.Node[];
  private readonly declared: DeclaredProps;
  /** The `components` option, by PascalCase name. */
  private readonly registered = new Map<string, Expression>();

  constructor(
    private readonly builder: ModuleBuilder,
    private readonly source: ComponentSource,
  ) {
    this.plain = parseBlock(
      builder,
      source.scripts.find((block) => !isSetup(block)),
    );
    this.setup = parseBlock(builder, source.scripts.find(isSetup));
    const { statements } = this.plain;
    const found = source.template && findOptions(statements);
    this.options = found?.options ?? new Map<string, ES.Node>();
    this.topLevel = found?.others ?? statements;
    this.declared = new DeclaredProps(builder, [...statements, ...this.setup.statements]);
  }

  read(): Block['steps'] {
    const { builder, plain, setup } = this;
    setup.within(() => hoist(builder, setup.statements.filter(isImport)));
    const steps = plain.within(() => {
      hoist(builder, this.topLevel);
      for (const [name, value] of propertiesOf(this.options.get('components'))) {
        this.registered.set(pascalCase(name), readExpression(builder, value));
      }
      return this.topLevel.flatMap((statement) => readStatement(builder, statement));
    });
    if (!this.source.template && setup.statements.length === 0) return steps;

    const { wholeFile } = builder;
    const component = builder.inFunction(wholeFile, 2, ([given, slots]) =>
      this.body(build.read(given!, wholeFile), build.read(slots!, wholeFile)),
    );
    component.inheritsAttributes = this.inheritsAttributes();
    builder.exportValue('default', component);
    return steps;
  }

  private inheritsAttributes(): boolean {
    const option =
      definedOptions(this.setup.statements).get('inheritAttrs') ?? this.options.get('inheritAttrs');
    const isSwitchedOff = option?.type === 'Literal' && option.value === false;
    return !isSwitchedOff && !this.declared.takesAnnotation;
  }

  private body(given: Expression, slots: Expression): Expression {
    const { builder, plain, setup, options, declared } = this;
    const { wholeFile } = builder;
    // The scripts read these two, and also declare the props that make them up.
    const [propsVariable, attrsVariable] = [builder.temporary(), builder.temporary()];
    const props = build.read(propsVariable, wholeFile);
    const attrs = build.read(attrsVariable, wholeFile);
    const fields = new Fields(builder, wholeFile);
    for (const [name, value] of Object.entries({ useSlots: slots, useAttrs: attrs })) {
      if (builder.text.includes(name))
        builder.declare(
          name,
          builder.inFunction(wholeFile, 0, () => value),
        );
    }

    plain.within(() => {
      declared.addDefinitions(options.get('props'));
      declared.mayHaveOthers ||= options.has('mixins') || options.has('extends');
      const context = build.object(Object.entries({ slots, attrs }), wholeFile);
      readOptions(builder, options, fields, [props, context]);
    });
    const ownStatements = setup.statements.filter((statement) => !isImport(statement));
    const setUp = setup.within(() => readSetup(builder, ownStatements, props, declared));
    propsVariable.init = declared.appliedTo(given);
    attrsVariable.init = { kind: 'rest', object: given, without: declared.names, ...wholeFile };

    const fieldSteps = fields.steps();
    for (const name of declared.names) fields.add(name, build.member(props, name));
    for (const [name, value] of Object.entries({ $props: props, $attrs: attrs, $slots: slots }))
      fields.add(name, value);
    const view = build.markup(this.template(this.undeclaredNames(fields, props), slots), wholeFile);
    return build.block([...fieldSteps, ...setUp, build.result(view)], wholeFile);
  }

  private undeclaredNames({ self, instance }: Fields, props: Expression): Fallback {
    return (name, range) => {
      if (name === 'this') return self;
      const mayBeOption = this.options.size > 0 && !/^[A-Z$]/.test(name);
      if (instance.fields.has(name) || mayBeOption) return build.member(self, name, range);
      if (name.startsWith('$')) return build.global(name, range);
      // A prop whose type another file declares, or else a global.
      return build.withDefault(build.member(props, name, range), build.global(name, range));
    };
  }

  private template(fallback: Fallback, slots: Expression): TemplateNode[] {
    const { builder } = this;
    const { scripts, template, lenient } = this.source;
    if (!template) return [];
    const findComponent = (tag: string, range: Range): Expression | undefined => {
      const local = [tag, camelCase(tag), pascalCase(tag)].find((name) => builder.find(name));
      return (
        this.registered.get(pascalCase(tag)) ??
        (local === undefined ? undefined : builder.resolve(local, range))
      );
    };
    const reader = new TemplateReader(builder, {
      slots,
      findComponent,
      lenient,
      mayBeVue2: !lenient && !scripts.some(isSetup),
    });
    // Only `<script setup>` shows its variables to the template.
    const nodes = builder.with({ fallback, unboxes: true }, () =>
      builder.inBlock(() => reader.root(template.nodes), { isolated: !scripts.some(isSetup) }),
    );
    return [...nodes, ...template.unread];
  }
}

export function readComponent(builder: ModuleBuilder, source: ComponentSource): Block['steps'] {
  return new ComponentReader(builder, source).read();
}
