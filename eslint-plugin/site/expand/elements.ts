/** Shows one element: a plain one, a component of the site, or one that is not known. */
import type { ComponentProps } from '../../settings.js';
import { ALWAYS, and, NEVER, or } from '../../template/evaluate/conditions.js';
import * as make from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { concatenate } from '../../template/evaluate/operators.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import { camelCase, pascalCase } from '../../template/names.js';
import { placeId, placeIn, rangeOf } from '../../text/range.js';
import { Annotations, hasAnnotations, surroundingsWithin } from './annotations.js';
import { frameworkComponent, isPassThrough } from './framework-components.js';
import { ADDED_PROPS, ANNOTATIONS, FILLERS, KEY, LABEL, propsOf, SECTION, slotsOf } from './props.js';
import type { Renderer } from './renderer.js';
import { showOf, type Given, type Surroundings, type Use } from './surroundings.js';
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
function annotate(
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

function renderChildren(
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

/** Turns the props that `settings.annolint.components` names into annotations. */
function withConfigured(
  renderer: Renderer,
  props: Fields,
  { key, page, section, label }: ComponentProps,
): Fields {
  const read = (name: string): Value =>
    memberOf(
      renderer.evaluator,
      props,
      [...props.fields.keys()].find((given) => camelCase(given) === camelCase(name)) ?? name,
    );
  const annotated = make.fields(props.fields, props.rest);
  if (key !== undefined) {
    const slug = page === undefined ? make.UNDEFINED : read(page);
    const prefixed = make.mapOptions(read(key), (one) =>
      one.kind === 'known' && one.value == null ? one : concatenate([slug, make.known('.'), one]),
    );
    annotated.fields.set(KEY, make.either(make.truthy(slug), prefixed, read(key)));
  }
  if (section !== undefined) {
    annotated.fields.set(SECTION, read(section));
    annotated.fields.set(LABEL, label === undefined ? make.fresh() : read(label));
  }
  return annotated;
}

function configuredProps(
  renderer: Renderer,
  { element }: Use,
  type: Value | undefined,
): ComponentProps | undefined {
  const { components } = renderer.recorder.linker.sources.settings;
  if (!components) return undefined;
  const names = [
    element.tag,
    pascalCase(element.tag),
    type?.kind === 'unknown' ? type.external?.name : undefined,
  ];
  return Object.entries(components).find(
    ([name]) => names.includes(name) || names.includes(pascalCase(name)),
  )?.[1];
}

/** Texts that look like keys. A component that is not known may well read them. */
function mentionedKeys({ fields }: Fields): string[] {
  const texts = [...fields.values()]
    .flatMap(make.optionsOf)
    .flatMap(({ value }) => make.stringOf(value) ?? []);
  return texts.filter((text) => /^[\w$-]+(?:\.[\w$-]+)+$/.test(text));
}

function renderUnknown(renderer: Renderer, use: Use, type: Value | undefined, { props, slots }: Given): void {
  const { element, frame } = use;
  const configured = configuredProps(renderer, use, type);
  const isPlain = configured !== undefined || (type !== undefined && isPassThrough(type));
  renderer.recorder.escape([...props.fields.values()]);
  annotate(
    renderer,
    use,
    element.tag,
    configured ? withConfigured(renderer, props, configured) : props,
    (surroundings) => {
      if (!isPlain && renderer.evaluator.path !== NEVER) {
        const from = type?.kind === 'unknown' ? type.external?.from : undefined;
        const isPackage = from !== undefined && /^@?\w/.test(from);
        const reason = isPackage
          ? `<${element.tag}> comes from the package ${from}`
          : `<${element.tag}> could not be resolved`;
        renderer.unresolved(placeIn(frame.module.file, element.tagRange), reason, true, mentionedKeys(props));
      }
      if (!isPlain || configured || slots.fields.size === 0) renderer.contents.isOpen = true;
      // It may put a section around its children.
      const within =
        isPlain || surroundings.sections?.length ? surroundings : { ...surroundings, sections: null };
      const children = slots.fields.size === 0 && props.fields.get('children');
      renderer.slots(
        children ? make.fields([['default', children]]) : slots,
        within,
        isPlain ? props.fields.get('fallback') : undefined,
      );
    },
  );
}

/** An annotation on a component counts once: on the element that it reaches, or else on the component. */
function renderComponent(renderer: Renderer, use: Use, type: Value, given: Given): void {
  const { props } = given;
  annotate(renderer, use, use.element.tag, props, (surroundings) => {
    const instance = renderer.components.use(type, given, { ...use, surroundings });
    const isForwarded = (value: Value): boolean =>
      make
        .optionsOf(value)
        .some((option) => option.value.blame && instance?.forwarded.has(placeId(option.value.blame.place)));
    const forwarded = ANNOTATIONS.filter(
      (name) => props.fields.has(name) && isForwarded(props.fields.get(name)!),
    );
    // A label belongs with its section, wherever that went.
    const gone = forwarded.includes(SECTION)
      ? ANNOTATIONS.filter((name) => name !== KEY || forwarded.includes(KEY))
      : forwarded.filter((name) => name === KEY || !props.fields.has(SECTION));
    return { ...props, fields: new Map([...props.fields].filter(([name]) => !gone.includes(name))) };
  });
}

function withInherited(props: Fields | undefined, inherited: Fields | undefined): Fields | undefined {
  if (!inherited) return props;
  const merged = props ?? make.fields();
  for (const name of ANNOTATIONS) {
    const value = inherited.fields.get(name);
    if (value) merged.fields.set(name, value);
  }
  // Attributes that are not known may hold a label or an id.
  if (inherited === ADDED_PROPS || (inherited.rest && hasAnnotations(merged))) merged.rest ??= inherited.rest;
  return merged;
}

function renderAs(renderer: Renderer, use: Use, type: Value, given: Given): void {
  const { element, frame } = use;
  const show = showOf(type) ?? frameworkComponent(type);
  if (show)
    return annotate(renderer, use, element.tag, given.props, (surroundings) =>
      show(renderer, surroundings, given),
    );
  if (type.kind === 'known') {
    if (typeof type.value !== 'string') return;
    const tag = type.value;
    const children =
      element.convention === 'jsx' || element.children.length === 0
        ? given.props.fields.get('children')
        : undefined;
    return annotate(renderer, use, tag, given.props, (surroundings) => {
      if (given.slots.fields.size > 0) renderer.slots(given.slots, surroundings);
      else if (children) renderer.value(children, surroundings);
      else
        renderChildren(
          renderer,
          { element: { ...element, children: [] }, frame, surroundings },
          tag,
          given.props,
          surroundings,
        );
    });
  }
  const isFollowed = renderer.evaluator.path !== NEVER && renderer.components.canUse(type);
  if (isFollowed) renderComponent(renderer, use, type, given);
  else renderUnknown(renderer, use, type, given);
}

/** In Vue, a name that the file does not declare may be registered for the whole app. */
function registered(renderer: Renderer, { element, frame }: Use, type: Value): Value {
  const isGlobal =
    type.kind === 'unknown' &&
    type.external &&
    (type.external.from === undefined || type.external.from === '#components');
  const text = make.stringOf(type);
  const name = isGlobal
    ? type.external!.name
    : text !== undefined && /[A-Z-]/.test(text)
      ? pascalCase(text)
      : undefined;
  if (element.convention !== 'vue' || name === undefined) return type;
  const found =
    renderer.recorder.linker.registry.component(name, frame.module.file) ??
    renderer.components.selfNamed(name, frame);
  return found ? renderer.evaluator.force(found) : make.external(undefined, name);
}

function renderAngularHost(renderer: Renderer, use: Use): boolean {
  const { element, frame } = use;
  const { evaluator, recorder } = renderer;
  const found =
    evaluator.path === NEVER ? undefined : recorder.linker.registry.bySelector(element, frame.module);
  if (!found && (!element.tag.includes('-') || element.tag === 'ng-container')) return false;
  const given = {
    props: propsOf(evaluator, element, frame, false)!,
    slots: slotsOf(evaluator, element, frame),
  };
  if (!found) {
    renderAs(renderer, use, make.external(undefined, element.tag), given);
    return true;
  }
  // The tag stays in the page, with the component's view inside it.
  annotate(renderer, use, element.tag, given.props, (surroundings) => {
    renderer.components.use(evaluator.force(found), given, { ...use, surroundings });
  });
  return true;
}

export function renderElement(renderer: Renderer, use: Use, inherited: Fields | undefined): void {
  const { element, frame } = use;
  const { evaluator } = renderer;
  if (element.convention === 'angular' && renderAngularHost(renderer, use)) return;
  const configured =
    !element.component && element.tag.includes('-') && configuredProps(renderer, use, undefined);
  if (!element.component && !configured) {
    const props = withInherited(propsOf(evaluator, element, frame, true), inherited);
    return annotate(renderer, use, element.tag, props, (surroundings) =>
      renderChildren(renderer, use, element.tag, props, surroundings),
    );
  }
  const props = withInherited(propsOf(evaluator, element, frame, false), inherited)!;
  const slots = slotsOf(evaluator, element, frame);
  const children = slots.fields.get('default');
  if (children && element.convention === 'jsx') props.fields.set('children', children);
  const types = element.component ? evaluator.evaluate(element.component, frame) : make.fresh();
  for (const { when, value } of make.optionsOf(types)) {
    evaluator.under(when, () => {
      for (const option of make.optionsOf(registered(renderer, use, value))) {
        evaluator.under(option.when, () => renderAs(renderer, use, option.value, { props, slots }));
      }
    });
  }
}
