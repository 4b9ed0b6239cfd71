/** Functions such as `() => import('./Page.vue')`, by which a route loads its component. */
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { defaultOf } from '../../template/evaluate/library.js';
import { identityOf, mapOptions } from '../../template/evaluate/make.js';
import type { Lazy, Value } from '../../template/evaluate/values.js';

type Picker = (evaluator: Evaluator, loaded: Value) => Value;

const pickDefault: Picker = (evaluator, loaded) => defaultOf({ evaluator }, loaded);

/** What is loaded, once a page needs it. A loader takes no arguments; any other value stands for itself. */
export function loadedBy(loader: Value, pick: Picker = pickDefault): Lazy {
  const load = (evaluator: Evaluator): Value =>
    mapOptions(evaluator.force(loader), (one) => {
      const isLoader = one.kind === 'closure' && one.node.parameters.length === 0;
      return pick(evaluator, isLoader ? evaluator.enter(one, []) : one);
    });
  return { kind: 'lazy', id: `load ${identityOf(loader)}`, load };
}
