/** Shows one element: a plain one, a component of the site, or one that is not known. */
import { syntaxOf } from '../../readers/syntax.js';
import { NEVER } from '../../template/evaluate/conditions.js';
import * as make from '../../template/evaluate/make.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import { camelCase, pascalCase } from '../../template/names.js';
import { placeId } from '../../text/range.js';
import { withDirectives } from './angular-directives.js';
import { hasAnnotations } from './annotations.js';
import { frameworkComponent } from './framework-components.js';
import { ANNOTATIONS, DYNAMIC, KEY, OTHER_ADDED_PROPS, propsOf, SECTION, slotsOf } from './props.js';
import type { Renderer } from './renderer.js';
import { showOf, type Given, type Use } from './surroundings.js';
import { annotate, renderChildren } from './plain-elements.js';
import { configuredProps, renderUnknown } from './unknown-components.js';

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
  for (const name of [...ANNOTATIONS, DYNAMIC]) {
    const value = inherited.fields.get(name);
    if (value) merged.fields.set(name, value);
  }
  // Attributes that are not known may hold a label or an id.
  if (inherited.rest === OTHER_ADDED_PROPS || (inherited.rest && hasAnnotations(merged)))
    merged.rest ??= inherited.rest;
  return merged;
}

/** Astro hands its slots to a JSX component as props. */
function forIsland(type: Value, { props, slots }: Given): Given {
  if (type.kind !== 'closure' || syntaxOf(type.frame.module.file) !== 'script') return { props, slots };
  const asProps = [...slots.fields].map(([name, slot]): [string, Value] => [
    name === 'default' ? 'children' : camelCase(name),
    slot,
  ]);
  return { props: { ...props, fields: new Map([...props.fields, ...asProps]) }, slots };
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
  if (isFollowed)
    renderComponent(renderer, use, type, element.convention === 'astro' ? forIsland(type, given) : given);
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
    props: withDirectives(renderer, use, propsOf(evaluator, element, frame, false)!),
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
    const props = withInherited(
      withDirectives(renderer, use, propsOf(evaluator, element, frame, true)),
      inherited,
    );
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
