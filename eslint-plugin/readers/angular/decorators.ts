import type * as ES from 'oxc-parser';
import type { ModuleBuilder } from '../module-builder.js';
import { propertiesOf } from '../script/expressions.js';

/** What `@Component` or `@Directive` is given. */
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

const SETS_ANNOTATION = /data-(?:text-key|section)|dataset(?:\.|\[['"])(?:textKey|section)/;

/** Undefined unless the class is a directive that may annotate the elements which it stands on. */
export function directiveMetadata(builder: ModuleBuilder, node: ES.Class): Metadata | undefined {
  const given = decoratorArguments(node, 'Directive');
  if (!given) return undefined;
  const metadata = propertiesOf(given[0]);
  const code = builder.text.slice(builder.range(given[0] ?? node).start, builder.range(node).end);
  return node.superClass || metadata.has('hostDirectives') || SETS_ANNOTATION.test(code)
    ? metadata
    : undefined;
}
