import type * as Oxc from 'oxc-parser';
import type { Range } from '../../text/range.js';

/** `(item, index) in list`, read as its author meant it even where the compiler would not. */
export interface LoopHead {
  /** What stands before `in`, one entry for each position. */
  targets: Oxc.Node[];
  source: Oxc.Expression;
  /** `looseSource`: an operator in the source binds less tightly than `in`. `bareNames`: `item, i in list`. */
  fault?: 'looseSource' | 'bareNames';
  /** The `in` expression itself. */
  core: Range;
}

function leftOperand(node: Oxc.Node): Oxc.Node | undefined {
  switch (node.type) {
    case 'LogicalExpression':
    case 'BinaryExpression':
      return node.left;
    case 'ConditionalExpression':
      return node.test;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return node.expression;
    default:
      return undefined;
  }
}

function isIn(node: Oxc.Node): node is Oxc.BinaryExpression {
  return node.type === 'BinaryExpression' && node.operator === 'in';
}

export function listedIn(node: Oxc.Node): Oxc.Node[] {
  return node.type === 'SequenceExpression' ? node.expressions : [node];
}

export function readLoopHead(code: Oxc.Expression): LoopHead | undefined {
  if (code.type === 'SequenceExpression') {
    const last = readLoopHead(code.expressions.at(-1)!);
    return (
      last && { ...last, targets: [...code.expressions.slice(0, -1), ...last.targets], fault: 'bareNames' }
    );
  }
  for (let node: Oxc.Node | undefined = code; node; node = leftOperand(node)) {
    if (!isIn(node)) continue;
    const fault = node === code ? undefined : 'looseSource';
    return { targets: listedIn(node.left), source: node.right, fault, core: node };
  }
  return undefined;
}

/** The names that a target was meant to bind, those of a refused pattern too. */
export function namesBoundBy(node: Oxc.Node | null): Oxc.IdentifierReference[] {
  switch (node?.type) {
    case 'Identifier':
      return [node as Oxc.IdentifierReference];
    case 'ObjectExpression':
      return node.properties.flatMap(namesBoundBy);
    case 'ArrayExpression':
      return node.elements.flatMap(namesBoundBy);
    case 'Property':
      return namesBoundBy(node.value);
    case 'SpreadElement':
      return namesBoundBy(node.argument);
    case 'AssignmentExpression':
      return namesBoundBy(node.left);
    default:
      return [];
  }
}

/** Each name that an earlier target already has. */
export function repeatedNames(targets: readonly Oxc.Node[]): Oxc.IdentifierReference[] {
  const names = targets.flatMap((target) => (target.type === 'Identifier' ? namesBoundBy(target) : []));
  return names.filter(({ name }, index) => names.findIndex((other) => other.name === name) < index);
}
