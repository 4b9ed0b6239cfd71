/** Shows an element's own annotations and its children. */
import { ALWAYS, and, or } from '../../template/evaluate/conditions.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Fields } from '../../template/evaluate/values.js';
import { placeIn, rangeOf } from '../../text/range.js';
import { Annotations, hasAnnotations, surroundingsWithin } from './annotations.js';
import { FILLERS, KEY, slotsOf } from './props.js';
import type { Renderer } from './renderer.js';
import { type Surroundings, type Use } from './surroundings.js';
import { textCallOf } from './text-calls.js';

/** The editor cannot edit text in these, so they need no marker. */
const NOT_EDITABLE = new Set([
  'title',
  'script',
  'style',
  'textarea',
  'option',
  'noscript',
  'desc',
  'ng-container',
]);

/** Shows `inside` within the element's annotations. `kept` may narrow those once it is known what is inside. */
export function annotate(
  renderer: Renderer,
  use: Use,
  tag: string,
  props: Fields | undefined,
  inside: (surroundings: Surroundings) => Fields | void,
): void {
  // Attributes that are not known may make it a section.
  const mayBeSection =
    props?.rest !== undefined && !use.element.component && !use.surroundings.sections?.length;
  if (!hasAnnotations(props))
    return void inside(mayBeSection ? { ...use.surroundings, sections: null } : use.surroundings);
  const { recorder, evaluator } = renderer;
  const { entries } = recorder.instance;
  const position = entries.length;
  let kept = props;
  const contents = renderer.collect(
    () => (kept = inside(surroundingsWithin(props, use.surroundings)) ?? props),
  );
  // The element comes before its children in document order.
  const inner = entries.splice(position);
  const annotations = new Annotations(recorder, use, kept);
  annotations.recordSection();
  const isMarked = annotations.recordMarker(tag, contents);
  for (const entry of inner) entries.push(entry);
  renderer.contents.holdsMarker = or(renderer.contents.holdsMarker, and(evaluator.path, isMarked));
}

export function renderChildren(
  renderer: Renderer,
  use: Use,
  tag: string,
  props: Fields | undefined,
  surroundings: Surroundings,
): void {
  const { element, frame } = use;
  const [only, second] = element.children;
  if (element.slots?.length) return renderer.slots(slotsOf(renderer.evaluator, element, frame), surroundings);
  if (!only) {
    for (const name of props ? FILLERS : []) {
      const filler = props!.fields.get(name);
      if (filler)
        renderer.value(
          filler.kind === 'fields' ? memberOf(renderer.evaluator, filler, '__html') : filler,
          surroundings,
        );
    }
    // A custom element, or a directive, may bring text of its own.
    const mayFillItself =
      tag.includes('-') ||
      element.attributes.some(
        (one) => one.kind === 'attribute' && /^v-(?!show$)|^(?:i18n|translate|app[A-Z])/.test(one.name),
      );
    if (props?.rest || mayFillItself) renderer.contents.isOpen = true;
  }
  if (only?.kind !== 'output' || second) return renderer.nodes(element.children, frame, surroundings);

  const printed = renderer.evaluator.evaluate(only.value, frame);
  const call = textCallOf(printed);
  const isOwnCall = call && !printed.blame && call.call.file === frame.module.file;
  if (
    isOwnCall &&
    !surroundings.isMarked &&
    !props?.rest &&
    !props?.fields.has(KEY) &&
    !NOT_EDITABLE.has(tag)
  ) {
    const tagPlace = placeIn(frame.module.file, element.tagRange);
    const fact = {
      key: call.key,
      blame: { place: tagPlace.start < tagPlace.end ? tagPlace : call.call },
      call,
      tag: tagPlace,
      element: rangeOf(element),
      convention: element.convention,
    };
    renderer.recorder.record({ kind: 'unmarked', fact }, ALWAYS);
  }
  renderer.output(only.value, printed, surroundings);
}
