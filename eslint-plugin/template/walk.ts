import type { Expression, Spread } from './tree.js';

/** The expressions directly inside one, leaving out markup and what its variables hold. */
export function partsOf(expression: Expression | Spread): (Expression | Spread)[] {
  switch (expression.kind) {
    case 'spread':
      return [expression.value];
    case 'template':
      return expression.parts;
    case 'member':
      return [expression.object, expression.property];
    case 'array':
      return expression.items;
    case 'object':
      return expression.entries.map(({ value }) => value);
    case 'rest':
      return [expression.object];
    case 'call':
      return [expression.callee, ...expression.args];
    case 'function':
      return [expression.body];
    case 'default':
      return [expression.value, expression.fallback];
    case 'conditional':
      return [expression.test, expression.whenTrue, expression.whenFalse];
    case 'binary':
      return [expression.left, expression.right];
    case 'unary':
      return [expression.operand];
    case 'block':
      return expression.steps.map((step) => step.expression);
    case 'unknown':
      return expression.inner;
    default:
      return [];
  }
}
