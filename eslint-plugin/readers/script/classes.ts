import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression } from '../../template/tree.js';
import { rangeOf } from '../../text/range.js';
import { readAngularView } from '../angular/component.js';
import {
  angularMetadata,
  decoratorArguments,
  directiveMetadata,
  type Metadata,
} from '../angular/decorators.js';
import { addedBy, readHost } from '../angular/host.js';
import { Inputs } from '../angular/inputs.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, readExpression, staticText } from './expressions.js';
import { Fields } from './fields.js';
import { readFunction } from './functions.js';

const PLAIN_BASE = /^(?:\w+\.)?(?:Pure)?Component$/;

/** `constructor(public router: Router)` means what `router = inject(Router)` does. */
function addInjected(builder: ModuleBuilder, { params }: ES.Function, fields: Fields): void {
  for (const property of params) {
    if (property.type !== 'TSParameterProperty' || property.parameter.type !== 'Identifier') continue;
    const type = (property.parameter as { typeAnnotation?: ES.TSTypeAnnotation | null }).typeAnnotation
      ?.typeAnnotation;
    if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') continue;
    const range = builder.range(property);
    fields.add(
      property.parameter.name,
      build.call(build.global('inject', range), [builder.resolve(type.typeName.name, range)]),
    );
  }
}

function readMember(builder: ModuleBuilder, node: ES.ClassElement, fields: Fields, inputs?: Inputs): void {
  if (!('key' in node) || node.type.startsWith('TSAbstract')) return;
  const range = builder.range(node);
  const name = keyName(node) ?? `@${range.start}`;
  if ('kind' in node) {
    if (node.kind === 'constructor') addInjected(builder, node.value, fields);
    const method = readFunction(builder, node.value, { name, keepsThis: true });
    if (node.kind === 'get') fields.add(name, build.call(method, []));
    else fields.add(node.kind === 'set' ? `set ${name}` : name, method);
    return;
  }
  const value = node.value ? readExpression(builder, node.value) : build.literal(undefined, range);
  const input = inputs?.valueOf(node, name, value);
  if (input) fields.add(name, input);
  else if (name === 'state') fields.add(name, build.unknown(range, [value]));
  else if ('readonly' in node && node.readonly && node.value) fields.add(name, value);
  else fields.addState(name, value);
}

/** What `Keys.TITLE` reads: the fields that are static and read-only. */
export function readConstants(builder: ModuleBuilder, node: ES.Class): Map<string, Expression> | undefined {
  const constants = new Map<string, Expression>();
  for (const member of node.body.body) {
    if (member.type !== 'PropertyDefinition' || !member.static || !member.readonly || !member.value) continue;
    constants.set(keyName(member) ?? '', readExpression(builder, member.value));
  }
  return constants.size > 0 ? constants : undefined;
}

/** The props over the class's `defaultProps`, which it may also inherit. */
function withDefaultProps(
  builder: ModuleBuilder,
  node: ES.Class,
  fields: Fields,
  props: Expression,
): Expression {
  const range = rangeOf(props);
  const own = fields.instance.fields.get('defaultProps');
  const base = node.superClass && builder.range(node.superClass);
  const mayInherit = base && !PLAIN_BASE.test(builder.text.slice(base.start, base.end));
  if (!own && !mayInherit) return props;
  const sources = [own ? build.read(own, range) : build.unknown(range), props];
  return { kind: 'object', entries: sources.map((value) => ({ kind: 'spread', value, ...range })), ...range };
}

function isDirective(node: ES.Class): boolean {
  return decoratorArguments(node, 'Directive') !== undefined;
}

function readBody(
  builder: ModuleBuilder,
  node: ES.Class,
  metadata: Metadata | undefined,
  props: Expression,
  slots: Expression,
): Expression {
  const range = builder.range(node);
  const fields = new Fields(builder, range);
  const inputs = metadata && new Inputs(metadata, props);
  for (const member of node.body.body) readMember(builder, member, fields, inputs);
  let view = build.unknown(range);
  if (metadata) {
    const host = readHost(builder, node, metadata, fields.self, props);
    view = isDirective(node)
      ? addedBy(builder, node, host)
      : readAngularView(builder, metadata, host, fields, slots);
  } else if (fields.instance.fields.has('render')) {
    fields.add('props', withDefaultProps(builder, node, fields, props));
    view = build.call(build.member(fields.self, 'render'), []);
  }
  return build.block([...fields.steps(), build.result(view)], range);
}

/** A class is read as a component: a function from props to what its template or `render` shows. */
export function readClass(builder: ModuleBuilder, node: ES.Class): Expression {
  const range = builder.range(node);
  const [ngModule] = decoratorArguments(node, 'NgModule') ?? [];
  // All that matters of an Angular module is what it imports and starts.
  if (ngModule) return readExpression(builder, ngModule);
  const metadata = angularMetadata(builder, node) ?? directiveMetadata(builder, node);
  const component = builder.inFunction(
    range,
    2,
    ([props, slots]) =>
      readBody(builder, node, metadata, build.read(props!, range), build.read(slots!, range)),
    node.id?.name,
  );
  const selector = staticText(metadata?.get('selector'));
  if (selector !== undefined) component.selector = selector;
  if (metadata && isDirective(node)) component.isDirective = true;
  return component;
}
