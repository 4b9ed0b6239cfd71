import { contains } from '../../text/range.js';
import { branchesFrom } from './chains.js';
import type { Element } from './jsx-tree.js';
import type { Markup } from './markup.js';
import type { Directive } from './recognise.js';

/**
 * The conditions that babel-plugin-react-directives compiles before their element's loop. Along with each chain
 * it compiles the first chain inside every branch, and so on inwards, ahead of anything else on that element.
 */
export function hoistedConditions(markup: Markup): Directive[] {
  const conditions = markup
    .withRole('if')
    .filter(
      ({ dialect, element }) =>
        dialect.quirks.includes('hoistsLoopCondition') && markup.on(element, 'if').length === 1,
    );
  const waiting = new Set(conditions);
  const hoisted: Directive[] = [];

  const firstInside = ({ node }: Element): Directive | undefined => {
    for (const condition of waiting) {
      if (condition.element.node.start >= node.end) break;
      if (condition.element.node !== node && contains(node, condition)) return condition;
    }
    return undefined;
  };
  const compile = (head: Directive): void => {
    waiting.delete(head);
    for (const branch of branchesFrom(markup, head.element, head.dialect)) {
      const nested = firstInside(branch);
      if (!nested) continue;
      hoisted.push(nested);
      compile(nested);
    }
  };
  for (const condition of conditions) if (waiting.has(condition)) compile(condition);
  return hoisted;
}
