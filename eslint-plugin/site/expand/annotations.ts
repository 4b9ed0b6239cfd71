/** Records the annotations of one element. */
import { ALWAYS, and, NEVER, not, or, type Condition } from '../../template/evaluate/conditions.js';
import { optionsOf, stringOf } from '../../template/evaluate/make.js';
import { canHold } from '../../template/evaluate/satisfiable.js';
import type { Blame, Fields, Option, Value } from '../../template/evaluate/values.js';
import { attributeOf } from '../../template/elements.js';
import { contains, placeId, placeIn, rangeOf, type Place } from '../../text/range.js';
import { isAbsent, keyOf } from '../facts/keys.js';
import type { Contents, Section } from '../facts/model.js';
import { ANNOTATIONS, DYNAMIC, KEY, LABEL, SECTION, TYPE } from './props.js';
import type { Recorder } from './recorder.js';
import type { Surroundings, Use } from './surroundings.js';

export function hasAnnotations(props: Fields | undefined): props is Fields {
  return props !== undefined && ANNOTATIONS.some((name) => props.fields.has(name));
}

function presentOptions(props: Fields, name: string): Option[] {
  const value = props.fields.get(name);
  return value ? optionsOf(value).filter((option) => !isAbsent(option.value)) : [];
}

function anyOf(options: Option[]): Condition {
  return options.reduce((any, option) => or(any, option.when), NEVER);
}

/** The surroundings of the element's children. */
export function surroundingsWithin(props: Fields, outer: Surroundings): Surroundings {
  const isMarked = outer.isMarked || presentOptions(props, KEY).length > 0;
  const options = presentOptions(props, SECTION);
  if (options.length === 0) return isMarked === outer.isMarked ? outer : { ...outer, isMarked };
  const own = options.map(({ value, when }) => ({ id: keyOf(value).text, when }));
  const isOptional = options.length < optionsOf(props.fields.get(SECTION)!).length;
  const around = isOptional
    ? outer.sections?.map(({ id, when }) => ({ id, when: and(when, not(anyOf(options))) }))
    : undefined;
  const isDynamic =
    outer.isDynamic || presentOptions(props, DYNAMIC).some(({ value }) => stringOf(value) !== 'false');
  return { ...outer, isMarked, isDynamic, sections: [...own, ...(around ?? [])] };
}

function isBlank(label: Value): boolean {
  return (
    isAbsent(label) || (label.kind === 'known' && (label.value === true || String(label.value).trim() === ''))
  );
}

export class Annotations {
  private readonly element: Place;

  constructor(
    private readonly recorder: Recorder,
    private readonly use: Use,
    private readonly props: Fields,
  ) {
    this.element = placeIn(use.frame.module.file, use.element);
  }

  /** The options that are written. In markup that is switched off, only those spelt out on the element. */
  private options(name: string): (Option & { blame: Blame })[] {
    const { recorder, element } = this;
    const options: (Option & { blame: Blame })[] = [];
    for (const { when, value } of presentOptions(this.props, name)) {
      const blame = value.blame ?? { place: element };
      const isOwn = blame.place.file === element.file && contains(element, blame.place);
      if (!isOwn && blame.prop?.startsWith('data-')) recorder.instance.forwarded.add(placeId(blame.place));
      if (recorder.evaluator.path !== NEVER || (isOwn && blame.isLiteral))
        options.push({ when, value, blame });
    }
    return options;
  }

  private labelOf(section: Condition, blame: Blame): Pick<Section, 'label' | 'missingLabel'> {
    const { props, recorder } = this;
    const given = props.fields.get(LABEL);
    if (!given)
      return { label: undefined, missingLabel: props.rest ? undefined : this.whereLabelGoes(blame) };
    const when = and(recorder.evaluator.path, section);
    const options = optionsOf(given).filter(
      (option) => option.when === ALWAYS || canHold(and(when, option.when)),
    );
    // Beside an unknown label, a blank one is a last resort that may never show: `title ?? ''`.
    const isOpen = options.some(({ value }) => value.kind === 'unknown');
    const blank = isOpen ? undefined : options.find(({ value }) => isBlank(value));
    return {
      label: options.map(({ value }) => stringOf(value)).find(Boolean),
      missingLabel: when === NEVER ? undefined : blank?.value.blame,
    };
  }

  /** Beside the `data-section` attribute: the element's own, or else the caller's that was passed on to it. */
  private whereLabelGoes(idBlame: Blame): Blame {
    const own = attributeOf(this.use.element, SECTION);
    const isOwnBlame = idBlame.place.file === this.element.file && contains(this.element, idBlame.place);
    const blame =
      own && !isOwnBlame
        ? { place: placeIn(this.element.file, own.value), attribute: rangeOf(own) }
        : idBlame;
    return { ...blame, prop: LABEL, isAbsent: true };
  }

  recordSection(): void {
    const { recorder, element, use } = this;
    for (const { when, value, blame } of this.options(SECTION)) {
      const fact = {
        key: keyOf(value),
        blame,
        origin: originOf(value),
        element,
        sections: use.surroundings.sections,
        ...this.labelOf(when, blame),
      };
      recorder.record({ kind: 'section', fact }, when);
    }
    if (!this.props.fields.has(LABEL) && !this.props.fields.has(TYPE)) return;
    // A wrapper may make its section optional, and a spread may bring the id.
    const mayBeSection = this.props.rest !== undefined || presentOptions(this.props, SECTION).length > 0;
    for (const name of [LABEL, TYPE]) {
      for (const { when, value, blame } of this.options(name)) {
        const isGiven = !this.props.fields.has(SECTION) || (value.kind === 'known' && blame.prop !== name);
        if (!mayBeSection && isGiven)
          recorder.record({ kind: 'stray', fact: { name, blame, element } }, when);
      }
    }
  }

  /** Returns when the element is marked. */
  recordMarker(tag: string, contents: Contents): Condition {
    const options = this.options(KEY);
    for (const { when, value, blame } of options) {
      const fact = {
        key: keyOf(value),
        blame,
        origin: originOf(value),
        tag,
        contents,
        isInDynamic: this.use.surroundings.isDynamic,
        sections: surroundingsWithin(this.props, this.use.surroundings).sections,
      };
      this.recorder.record({ kind: 'marker', fact }, when);
    }
    return anyOf(options);
  }
}

function originOf(value: Value): Place | undefined {
  return value.kind === 'known' ? value.origin : undefined;
}
