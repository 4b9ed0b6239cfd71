import type * as Oxc from 'oxc-parser';
import type { Dialect } from '../../compilers/dialect.js';
import { isBlank, type Element } from './jsx-tree.js';
import type { Markup } from './markup.js';

/** The nodes among which the dialect looks for an element's other branches, the element's own included. */
function siblingsOf(
  { tree }: Markup,
  { node }: Element,
  { looseChain }: Dialect,
): readonly (Oxc.Node | null)[] {
  const parent = tree.parentOf(node);
  if (parent?.type === 'JSXElement' || parent?.type === 'JSXFragment') return parent.children;
  if (looseChain && parent?.type === 'ArrayExpression') return parent.elements;
  return looseChain && parent?.type === 'CallExpression' ? parent.arguments : [node];
}

/** The siblings that can break a chain, nearest first: those before the element, or with `step` 1 those after. */
export function* neighboursOf(
  markup: Markup,
  element: Element,
  dialect: Dialect,
  step: 1 | -1,
): Generator<Oxc.Node> {
  const siblings = siblingsOf(markup, element, dialect);
  for (let at = siblings.indexOf(element.node) + step; at >= 0 && at < siblings.length; at += step) {
    const node = siblings[at];
    if (node && (dialect.looseChain ? node.type === 'JSXElement' : !isBlank(node))) yield node;
  }
}

/** The element that starts a chain, and its further branches. */
export function branchesFrom(markup: Markup, head: Element, dialect: Dialect): Element[] {
  const branches = [head];
  for (const node of neighboursOf(markup, head, dialect, 1)) {
    const element = markup.tree.elementAt(node);
    if (!element || !markup.has(element, 'elseIf', 'else')) break;
    branches.push(element);
    if (!markup.has(element, 'elseIf')) break;
  }
  return branches;
}
