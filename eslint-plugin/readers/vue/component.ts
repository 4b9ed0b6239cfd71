/** Joins a Vue component's script blocks and its template. */
import type * as Vue from '@vue/compiler-dom';
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import { camelCase, pascalCase } from '../../template/names.js';
import type { Block, Expression, TemplateNode } from '../../template/tree.js';
import type { Range } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';
import { propertiesOf, readExpression, withoutTypes } from '../script/expressions.js';
import { Fields } from '../script/fields.js';
import { bindPattern } from '../script/patterns.js';
import { parseProgram } from '../script/read-script.js';
import { hoist, readStatement } from '../script/statements.js';
import { rangeAt } from './embedded.js';
import { optionsOf, readOptions, type Options } from './options.js';
import {
  declareDefaults,
  declareRuntimeProps,
  declareTypedProps,
  propsWithDefaults,
  type DeclaredProps,
} from './props.js';
import { isElement, TemplateReader, vueCompiler } from './template.js';

export interface ComponentSource {
  scripts: Vue.ElementNode[];
  /** The markup, or what stands for markup that cannot be read. Absent if the script renders. */
  template: { nodes: Vue.TemplateChildNode[] } | { standIn: TemplateNode } | undefined;
  lenient: boolean;
}

interface Script {
  statements: ES.Node[];
  /** Runs `work` with the block's offsets in force. */
  within<Result>(work: () => Result): Result;
}

/** A block's attribute; the empty string if it has no value. */
export function blockAttribute(block: Vue.ElementNode, name: string): string | undefined {
  const found = block.props.find((prop) => prop.name === name);
  return found && 'nameLoc' in found ? (found.value?.content ?? '') : undefined;
}

export function gatherComments(builder: ModuleBuilder, nodes: Vue.TemplateChildNode[]): void {
  for (const node of nodes) {
    if (isElement(node)) gatherComments(builder, node.children);
    else if (node.type === vueCompiler().NodeTypes.COMMENT) {
      builder.comments.push({ text: node.content, isBlock: true, ...rangeAt(node.loc) });
    }
  }
}

function parseBlock(builder: ModuleBuilder, block: Vue.ElementNode | undefined): Script {
  const content = block?.children[0];
  const { start, end } = content ? rangeAt(content.loc) : { start: 0, end: 0 };
  const within: Script['within'] = (work) => builder.with({ toOffset: (offset) => start + offset }, work);
  if (!block || !content) return { statements: [], within };
  const lang = blockAttribute(block, 'lang');
  const language = lang === 'ts' || lang === 'tsx' ? lang : 'jsx';
  return {
    statements: within(() => parseProgram(builder, builder.text.slice(start, end), language)),
    within,
  };
}

function macroCall(node: ES.Node | null | undefined, name: string): ES.CallExpression | undefined {
  const call = node && withoutTypes(node);
  return call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === name
    ? call
    : undefined;
}

/** A statement's expression or first initial value, with the pattern that takes it. */
function valueOf(statement: ES.Node): { value?: ES.Node | null; pattern?: ES.Node } {
  if (statement.type === 'ExpressionStatement') return { value: statement.expression };
  const [declarator] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  return declarator ? { value: declarator.init, pattern: declarator.id } : {};
}

function readSetup(
  builder: ModuleBuilder,
  statements: ES.Node[],
  types: ES.Node[],
  props: Expression,
  declared: DeclaredProps,
): Block['steps'] {
  hoist(builder, statements);
  return statements.flatMap((statement) => {
    const { value, pattern } = valueOf(statement);
    const defaults = macroCall(value, 'withDefaults');
    const definition = macroCall(defaults ? defaults.arguments[0] : value, 'defineProps');
    if (!definition) return readStatement(builder, statement);
    declareRuntimeProps(builder, declared, definition.arguments[0]);
    declareTypedProps(builder, declared, definition.typeArguments?.params[0], types);
    declareDefaults(builder, declared, defaults?.arguments[1]);
    for (const [name, target] of pattern?.type === 'ObjectPattern'
      ? propertiesOf({ ...pattern, type: 'ObjectExpression' } as ES.Node)
      : []) {
      if (target.type === 'AssignmentPattern') declared.set(name, readExpression(builder, target.right));
    }
    if (pattern) bindPattern(builder, pattern, props);
    return [];
  });
}

function inheritsAttributes(options: Options, setup: Script): boolean {
  const defined = setup.statements
    .map((statement) => macroCall(valueOf(statement).value, 'defineOptions'))
    .find(Boolean);
  const option = propertiesOf(defined?.arguments[0]).get('inheritAttrs') ?? options.get('inheritAttrs');
  return !(option?.type === 'Literal' && option.value === false);
}

export function readComponent(
  builder: ModuleBuilder,
  { scripts, template, lenient }: ComponentSource,
): Block['steps'] {
  const { wholeFile } = builder;
  const isSetup = (block: Vue.ElementNode): boolean => blockAttribute(block, 'setup') !== undefined;
  const plain = parseBlock(
    builder,
    scripts.find((block) => !isSetup(block)),
  );
  const setup = parseBlock(builder, scripts.find(isSetup));
  const exported =
    template && plain.statements.find((statement) => statement.type === 'ExportDefaultDeclaration');
  const options = optionsOf(exported?.declaration);

  const isImport = ({ type }: ES.Node): boolean => type === 'ImportDeclaration';
  setup.within(() => hoist(builder, setup.statements.filter(isImport)));
  const steps = plain.within(() => {
    hoist(builder, plain.statements);
    return plain.statements.flatMap((statement) =>
      statement === exported ? [] : readStatement(builder, statement),
    );
  });
  if (!template && setup.statements.length === 0) return steps;

  const registered = new Map<string, Expression>();
  for (const [name, value] of propertiesOf(options.get('components'))) {
    registered.set(
      pascalCase(name),
      plain.within(() => readExpression(builder, value)),
    );
  }
  const component = builder.inFunction(wholeFile, 2, (parameters) => {
    const [given, slots] = parameters.map((parameter) => build.read(parameter, wholeFile)) as [
      Expression,
      Expression,
    ];
    const declared: DeclaredProps = new Map();
    const propsVariable = builder.temporary();
    const props = build.read(propsVariable, wholeFile);
    const attrsVariable = builder.temporary();
    const attrs = build.read(attrsVariable, wholeFile);
    const fields = new Fields(builder, wholeFile);
    const macro = (value: Expression): Expression => builder.inFunction(wholeFile, 0, () => value);
    if (builder.text.includes('useSlots')) builder.declare('useSlots', macro(slots));
    if (builder.text.includes('useAttrs')) builder.declare('useAttrs', macro(attrs));

    plain.within(() => {
      declareRuntimeProps(builder, declared, options.get('props'));
      readOptions(builder, options, fields, [
        props,
        build.object(Object.entries({ slots, attrs }), wholeFile),
      ]);
    });
    const ownStatements = setup.statements.filter((statement) => !isImport(statement));
    const types = [...plain.statements, ...setup.statements];
    const setUp = setup.within(() => readSetup(builder, ownStatements, types, props, declared));
    propsVariable.init = propsWithDefaults(given, declared);
    attrsVariable.init = { kind: 'rest', object: given, without: [...declared.keys()], ...wholeFile };
    const fieldSteps = fields.steps();
    for (const name of declared.keys()) fields.add(name, build.member(props, name));
    for (const [name, value] of Object.entries({ $props: props, $attrs: attrs, $slots: slots }))
      fields.add(name, value);

    const hasSetup = scripts.some(isSetup);
    const fallback = (name: string, range: Range): Expression => {
      const own = build.member(fields.self, name, range);
      if (name === 'this') return fields.self;
      if (fields.instance.fields.has(name) || (options.size > 0 && !/^[A-Z$]/.test(name))) return own;
      // A prop whose type another file declares, or else a global.
      return build.withDefault(build.member(props, name, range), build.global(name, range));
    };
    const findComponent = (tag: string, range: Range): Expression | undefined => {
      const local = [tag, camelCase(tag), pascalCase(tag)].find((name) => builder.find(name));
      return (
        registered.get(pascalCase(tag)) ?? (local === undefined ? undefined : builder.resolve(local, range))
      );
    };
    const readTemplate = (): TemplateNode[] => {
      if (!template || 'standIn' in template) return template ? [template.standIn] : [];
      return new TemplateReader(builder, { slots, findComponent, lenient }).children(template.nodes);
    };
    const nodes = builder.with({ fallback, unboxes: true }, () =>
      builder.inBlock(readTemplate, { isolated: !hasSetup }),
    );
    return build.block([...fieldSteps, ...setUp, build.result(build.markup(nodes, wholeFile))], wholeFile);
  });
  component.inheritsAttributes = inheritsAttributes(options, setup);
  builder.exportValue('default', component);
  return steps;
}
