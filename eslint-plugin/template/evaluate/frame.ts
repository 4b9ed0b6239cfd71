import type { FunctionExpression, Scope, SourceModule, Variable } from '../tree.js';
import type { Evaluator } from './evaluator.js';
import type { LoopRun } from './identity.js';
import type { Value } from './values.js';

/** The calls and component uses that led to a frame. Markup is evaluated late, so the stack cannot tell. */
export interface Ancestry {
  node: FunctionExpression;
  args: Value[];
  isComponent?: boolean;
  parent: Ancestry | undefined;
}

/** One run of a module or a function. */
export interface Frame {
  module: SourceModule;
  scope: Scope;
  parent: Frame | undefined;
  args: readonly Value[];
  values: Map<Variable, Value>;
  /** The unknown loops that it runs inside. */
  loops: readonly LoopRun[];
  ancestry: Ancestry | undefined;
  /** A module's variables are shared by all pages, so they have an evaluator of their own. */
  evaluator?: Evaluator;
}
