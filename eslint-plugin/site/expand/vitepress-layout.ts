import { ALWAYS, not, or, type Condition } from '../../template/evaluate/conditions.js';
import { external, fresh, known, truthy } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { equals } from '../../template/evaluate/operators.js';
import { FRONT_MATTER } from '../../template/tree.js';
import { showOutlet } from './outlets.js';
import type { Show } from './surroundings.js';

/** The layout of VitePress's default theme. Which of its slots it shows depends on the front matter. */
export const showDefaultLayout: Show = (renderer, surroundings, given) => {
  const { evaluator, recorder } = renderer;
  const unknown = external(undefined, FRONT_MATTER);
  const layout = memberOf(evaluator, recorder.supply(unknown) ?? unknown, 'layout');
  const is = (name: string): Condition => equals(layout, known(name));
  const isDoc = or(not(truthy(layout)), is('doc'));
  // The small-screen menu takes the place of the bar.
  const isMenuOpen = truthy(fresh());
  const shownWhen = (slot: string): Condition => {
    if (slot === 'not-found') return is('not-found');
    if (/^nav-(?:screen|bar-content)/.test(slot))
      return slot.startsWith('nav-screen') ? isMenuOpen : not(isMenuOpen);
    if (/^(?:home|page)-/.test(slot)) return is(slot.slice(0, 4));
    return /^(?:doc|aside|sidebar)-/.test(slot) ? isDoc : ALWAYS;
  };
  const slots = [...(given?.slots.fields ?? [])];
  const show = (afterContent: boolean): void => {
    for (const [name, content] of slots) {
      if (/^(?:doc-after|doc-footer|aside-)|-bottom$/.test(name) !== afterContent) continue;
      evaluator.under(shownWhen(name), () => renderer.content(content, fresh(), surroundings));
    }
  };
  show(false);
  showOutlet(renderer, surroundings, undefined);
  show(true);
};
