/** Evaluates what an element is given: its attributes and its slots. */
import * as build from '../../template/build.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import type { Frame } from '../../template/evaluate/frame.js';
import {
  blamed,
  either,
  fields,
  fresh,
  list,
  optionsOf,
  stringOf,
  UNDEFINED,
} from '../../template/evaluate/make.js';
import { spreadInto } from '../../template/evaluate/objects.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import { camelCase } from '../../template/names.js';
import type { Attribute, Element, Expression } from '../../template/tree.js';
import { placeIn, rangeOf } from '../../text/range.js';

export const KEY = 'data-text-key';
export const SECTION = 'data-section';
export const LABEL = 'data-section-label';
export const TYPE = 'data-section-type';
export const DYNAMIC = 'data-dynamic';
export const ANNOTATIONS: readonly string[] = [KEY, SECTION, LABEL, TYPE];
/** Attributes that fill an element in place of its children. */
export const FILLERS: readonly string[] = [
  'children',
  'dangerouslySetInnerHTML',
  'innerHTML',
  'innerHtml',
  'innerText',
  'textContent',
];

/** Stands for what `cloneElement` adds beside annotations. */
export const OTHER_ADDED_PROPS = fresh();

export function addedProps(evaluator: Evaluator, added: Value[]): Fields {
  const props = fields();
  for (const source of added) spreadInto(evaluator, props, source);
  return fields(props.fields, OTHER_ADDED_PROPS);
}

const READ_ON_PLAIN_ELEMENTS = new Set([...ANNOTATIONS, DYNAMIC, ...FILLERS]);

function attributeValue(evaluator: Evaluator, attribute: Attribute, frame: Frame): Value {
  const { name, value } = attribute;
  const place = placeIn(frame.module.file, value.start < value.end ? value : attribute);
  return blamed(evaluator.evaluate(value, frame), { place, prop: name, attribute: rangeOf(attribute) });
}

/** Of a plain element, only the attributes that matter are kept. The rest are searched for text calls. */
export function propsOf(
  evaluator: Evaluator,
  element: Element,
  frame: Frame,
  isPlain: boolean,
): Fields | undefined {
  let props = isPlain ? undefined : fields();
  for (const attribute of element.attributes) {
    if (attribute.kind === 'spread') {
      const blame = { place: placeIn(frame.module.file, attribute.value), attribute: rangeOf(attribute) };
      spreadInto(evaluator, (props ??= fields()), evaluator.evaluate(attribute.value, frame), blame);
    } else if (!isPlain || READ_ON_PLAIN_ELEMENTS.has(attribute.name)) {
      const name =
        element.convention === 'vue' && !attribute.name.startsWith('data-')
          ? camelCase(attribute.name)
          : attribute.name;
      (props ??= fields()).fields.set(name, attributeValue(evaluator, attribute, frame));
    } else if (attribute.value.kind !== 'literal') {
      evaluator.evaluateLazily(attribute.value, frame);
    }
  }
  if (props) props.tag = placeIn(frame.module.file, element.tagRange);
  return props;
}

function childrenOf(element: Element): Expression | undefined {
  const [first, second] = element.children;
  if (element.convention !== 'jsx' || second) return first && build.markup(element.children, element);
  // In JSX a lone expression is passed on as it is: it may be a function.
  return first && (first.kind === 'output' ? first.value : build.markup([first], element));
}

/** The children are the slot `default`. */
export function slotsOf(evaluator: Evaluator, element: Element, frame: Frame): Fields {
  const slots = fields();
  const children = childrenOf(element);
  if (children) slots.fields.set('default', evaluator.evaluate(children, frame));
  for (const { name, content } of element.slots ?? []) {
    const names = evaluator.evaluate(name, frame);
    for (const { when, value } of optionsOf(names)) {
      const text = stringOf(value);
      if (text === undefined && value.kind === 'known') continue;
      const slot = evaluator.under(when, () => evaluator.evaluate(content, frame));
      const earlier = text === undefined ? undefined : slots.fields.get(text);
      if (text === undefined) slots.rest = fresh();
      // Astro shows every child that names the slot.
      else if (earlier && element.convention === 'astro') slots.fields.set(text, list([earlier, slot]));
      else slots.fields.set(text, either(when, slot, earlier ?? UNDEFINED));
    }
  }
  return slots;
}
