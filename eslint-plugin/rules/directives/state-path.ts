import type * as Oxc from 'oxc-parser';
import { bindingsOf } from './bindings.js';
import { keyName } from './expressions.js';
import type { Markup } from './markup.js';

/** Where a value comes from: `const { a } = this.state` makes `a.b` the root `this` and the keys state, a, b. */
export interface StatePath {
  root: Oxc.Node;
  keys: (string | undefined)[];
  /** The declaration that the root is the initial value of. */
  declarator?: Oxc.VariableDeclarator;
}

/** Follows members, aliases and destructuring, as version 1 does for x-model. Undefined where it gives up. */
export function statePathOf(markup: Markup, value: Oxc.Expression): StatePath | undefined {
  const path: StatePath = { root: value, keys: [] };
  const seen = new Set<Oxc.Node>();
  for (let node = value; !seen.has(node);) {
    seen.add(node);
    if (node.type === 'MemberExpression') {
      path.keys.unshift(keyName(node.property, node.computed));
      node = node.object;
    } else if (node.type === 'Identifier') {
      const { declaration } = bindingsOf(markup).resolve(node);
      if (!declaration?.declarator?.init || declaration.path.includes(undefined)) return undefined;
      path.keys.unshift(...declaration.path);
      path.declarator = declaration.declarator;
      node = declaration.declarator.init;
    } else {
      return { ...path, root: node };
    }
  }
  return undefined;
}

/** What holds the second result of `useState`: its own name, or the name of the whole pair. */
export function setterIn({ id }: Oxc.VariableDeclarator): Oxc.Node | undefined {
  if (id.type === 'Identifier') return id;
  const second =
    id.type === 'ArrayPattern'
      ? id.elements[1]
      : id.type === 'ObjectPattern'
        ? id.properties.find((it) => it.type === 'Property' && keyName(it.key, it.computed) === '1')?.value
        : undefined;
  return second?.type === 'Identifier' ? second : undefined;
}
