import type { Condition } from '../../template/evaluate/conditions.js';
import type { Frame } from '../../template/evaluate/frame.js';
import { freshIdentity } from '../../template/evaluate/identity.js';
import { fresh } from '../../template/evaluate/make.js';
import type { Fields, Native, Value } from '../../template/evaluate/values.js';
import type { Element } from '../../template/tree.js';
import type { Renderer } from './renderer.js';

/** The shell, a layout or the page's own component, with the layers that its outlet shows. */
export interface Layer {
  id: string;
  /** A component, or markup. */
  value: Value;
  props?: Fields | undefined;
  /** What outlets with a name show at this depth. */
  named?: Map<string, Value> | undefined;
  inner: Layer | undefined;
}

/** The ids that the innermost section can have. Null where a component that is not known may add one. */
export type SectionChoices = { id: string; when: Condition }[] | null;

/** What markup inherits from the markup around it. */
export interface Surroundings {
  sections: SectionChoices;
  isMarked: boolean;
  /** Inside a `data-dynamic` section, where a loop over fetched items may repeat a key. */
  isDynamic: boolean;
  /** What the next outlet shows. */
  outlet: Layer | undefined;
  /** The path that a nested table of routes goes on from. */
  routeBase: string;
  isInEntry: boolean;
}

export const TOP: Surroundings = {
  sections: [],
  isMarked: false,
  isDynamic: false,
  outlet: undefined,
  routeBase: '',
  isInEntry: false,
};

export function surroundingsId({
  sections,
  isMarked,
  isDynamic,
  outlet,
  routeBase,
  isInEntry,
}: Surroundings): string {
  return `${sections?.map(({ id, when }) => `${id} ${when.id}`).join('|') ?? '?'} ${isMarked} ${isDynamic} ${outlet?.id} ${routeBase} ${isInEntry}`;
}

/** An element, where it is being shown. */
export interface Use {
  element: Element;
  frame: Frame;
  surroundings: Surroundings;
}

export interface Given {
  props: Fields;
  slots: Fields;
}

/** How a framework's own component shows itself. `given` is absent where it is printed as a value. */
export type Show = (renderer: Renderer, surroundings: Surroundings, given: Given | undefined) => void;

export function builtinComponent(show: Show, id = freshIdentity()): Native {
  return { kind: 'native', id, call: () => fresh(), note: { show } };
}

export function showOf(value: Value): Show | undefined {
  return value.kind === 'native' ? (value.note as { show?: Show } | undefined)?.show : undefined;
}
