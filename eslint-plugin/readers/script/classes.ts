import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Expression } from '../../template/tree.js';
import { angularMetadata, decoratorArguments, readAngularView, readInput } from '../angular/component.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, readExpression, readFunction, staticText } from './expressions.js';
import { Fields } from './fields.js';

function readMember(
  builder: ModuleBuilder,
  node: ES.ClassElement,
  fields: Fields,
  inputs?: Expression,
): void {
  if (!('key' in node) || node.type.startsWith('TSAbstract')) return;
  const range = builder.range(node);
  const name = keyName(node) ?? `@${range.start}`;
  if ('kind' in node) {
    const method = readFunction(builder, node.value, { name, keepsThis: true });
    fields.add(
      node.kind === 'set' ? `set ${name}` : name,
      node.kind === 'get' ? build.call(method, []) : method,
    );
    return;
  }
  const value = node.value ? readExpression(builder, node.value) : build.literal(undefined, range);
  const input = inputs && readInput(node, name, value, inputs);
  if (input) fields.add(name, input);
  else if (name === 'state') fields.add(name, build.unknown(range, [value]));
  else if ('readonly' in node && node.readonly && node.value) fields.add(name, value);
  else fields.addState(name, value);
}

/** A class is read as a component: a function from props to what its template or `render` shows. */
export function readClass(builder: ModuleBuilder, node: ES.Class): Expression {
  const range = builder.range(node);
  const [ngModule] = decoratorArguments(node, 'NgModule') ?? [];
  // All that matters of an Angular module is what it imports and starts.
  if (ngModule) return readExpression(builder, ngModule);
  const metadata = angularMetadata(node);
  const component = builder.inFunction(
    range,
    2,
    (parameters) => {
      const [props, slots] = parameters.map((parameter) => build.read(parameter, range)) as [
        Expression,
        Expression,
      ];
      const fields = new Fields(builder, range);
      if (!metadata) fields.add('props', props);
      for (const member of node.body.body) readMember(builder, member, fields, metadata && props);
      let view = build.unknown(range);
      if (metadata) view = readAngularView(builder, node, metadata, fields, slots);
      else if (fields.instance.fields.has('render'))
        view = build.call(build.member(fields.self, 'render'), []);

      const defaults = fields.instance.fields.get('defaultProps');
      if (defaults) {
        const entries = [build.read(defaults, range), props].map((value) => ({
          kind: 'spread' as const,
          value,
          ...range,
        }));
        fields.add('props', { kind: 'object', entries, ...range });
      }
      return build.block([...fields.steps(), build.result(view)], range);
    },
    node.id?.name,
  );
  const selector = staticText(metadata?.get('selector'));
  if (selector !== undefined) component.selector = selector;
  return component;
}
