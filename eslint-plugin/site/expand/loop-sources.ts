import { and } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { iterationsOf, MAX_UNROLLED_ITEMS } from '../../template/evaluate/lists.js';
import { known, list, optionsOf } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Item, Value } from '../../template/evaluate/values.js';

/** A template loops over a count, from 1, and over an object's values too. */
function asList(evaluator: Evaluator, source: Value): Value {
  if (source.kind === 'known' && typeof source.value === 'number' && source.value <= MAX_UNROLLED_ITEMS) {
    return list(
      Array.from({ length: source.value }, (_, index) => ({ ...known(index + 1), blame: source.blame })),
    );
  }
  if (source.kind !== 'fields' || source.rest) return source;
  return list([...source.fields.keys()].map((name) => memberOf(evaluator, source, name)));
}

/** The runs of a template's loop, each with its item, key, index and count. */
export function loopIterations(
  evaluator: Evaluator,
  source: Value,
): (Omit<Item, 'value'> & { args: Value[] })[] {
  return optionsOf(source).flatMap((option) => {
    const names =
      option.value.kind === 'fields' && !option.value.rest ? [...option.value.fields.keys()] : undefined;
    return iterationsOf(evaluator, asList(evaluator, option.value)).map(
      ({ value, index, count, when, loops }, position) => ({
        when: and(option.when, when),
        loops,
        args: [value, names ? known(names[position]) : index, index, count],
      }),
    );
  });
}
