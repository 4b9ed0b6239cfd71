import type * as ES from 'oxc-parser';
import type { ModuleBuilder } from '../module-builder.js';
import { propertiesOf } from '../script/expressions.js';

/** What `@Component` is given. */
export type Metadata = Map<string, ES.Node>;

export function decoratorArguments(
  node: { decorators?: ES.Decorator[] },
  name: string,
): ES.Node[] | undefined {
  for (const { expression: call } of node.decorators ?? []) {
    if (call.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === name) {
      return call.arguments;
    }
  }
  return undefined;
}

/** Undefined unless the class is an Angular component. Other frameworks have a `@Component` too. */
export function angularMetadata(builder: ModuleBuilder, node: ES.Class): Metadata | undefined {
  const decorator = builder.find('Component')?.init;
  if (decorator?.kind === 'import' && decorator.specifier !== '@angular/core') return undefined;
  const metadata = propertiesOf(decoratorArguments(node, 'Component')?.[0]);
  return metadata.has('template') || metadata.has('templateUrl') ? metadata : undefined;
}
