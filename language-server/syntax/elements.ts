/** Searches a module's tree by position. */
import type { Element, FunctionExpression, SourceModule } from '../../eslint-plugin/template/tree.js';

type Found = Element | FunctionExpression;

const searched = new WeakMap<SourceModule, Found[]>();

/** Markup can hang from any node or variable, so this follows every field. Outer nodes come first. */
function search(module: SourceModule | undefined): Found[] {
  if (!module) return [];
  if (!searched.has(module)) {
    const nodes = new Set<object>([module.body]);
    for (const node of nodes) {
      const fields: unknown[] = node instanceof Map ? [...node.values()] : Object.values(node);
      for (const field of fields) if (typeof field === 'object' && field !== null) nodes.add(field);
    }
    const found = [...nodes].filter(
      (node): node is Found => 'kind' in node && (node.kind === 'element' || node.kind === 'function'),
    );
    searched.set(
      module,
      found.sort((a, b) => a.start - b.start || b.end - a.end),
    );
  }
  return searched.get(module)!;
}

/** Each before those inside it. */
export function elementsIn(module: SourceModule | undefined): Element[] {
  return search(module).filter((node) => node.kind === 'element');
}

/** Each before those inside it. */
export function functionsIn(module: SourceModule | undefined): FunctionExpression[] {
  return search(module).filter((node) => node.kind === 'function');
}
