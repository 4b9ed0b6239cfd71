/** Where a shell or a layout shows the next layer of the page. */
import {
  external,
  fields,
  fresh,
  identityOf,
  optionsOf,
  stringOf,
  UNDEFINED,
} from '../../template/evaluate/make.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import { ANNOTATIONS } from './props.js';
import type { Renderer } from './renderer.js';
import {
  builtinComponent,
  showOf,
  type Given,
  type Layer,
  type Show,
  type Surroundings,
} from './surroundings.js';

const FRAMEWORK_OUTLET =
  /^(?::(?:RouterView|NuxtPage|Nuxt|NuxtChild|Content|router-outlet|ion-router-outlet)|vue-router:RouterView|#components:NuxtPage|@ionic\/vue:IonRouterOutlet|vitepress:Content|next\/document:Main|(?:react-router(?:-dom)?|@remix-run\/react):Outlet)$/;
const STAND_IN = 'outlet with the statics of ';
const MAIN_OUTLET_NAMES = [undefined, 'default', 'primary'];

/** An outlet that code can ask for the page's static members, as in `Component.getLayout`. */
export function outletWithStatics(file: string, statics: Iterable<[string, Value]>): Fields {
  return { ...fields(statics), id: STAND_IN + file };
}

export function isOutlet(type: Value): boolean {
  if (type.kind === 'fields') return type.id.startsWith(STAND_IN);
  return type.kind === 'unknown' && FRAMEWORK_OUTLET.test(type.id);
}

/** An outlet passes its own attributes on. A layer that states no props may be given any. */
function givenTo(layer: Layer, ofOutlet: Fields | undefined): Given {
  const passedOn = [...(ofOutlet?.fields ?? [])].filter(([name]) => !ANNOTATIONS.includes(name));
  const rest = layer.props ? (layer.props.rest ?? ofOutlet?.rest) : fresh({ id: `${layer.id}.props` });
  const children = layer.props?.fields.get('children');
  return {
    props: fields([...passedOn, ...(layer.props?.fields ?? [])], rest),
    slots: fields(children ? [['default', children]] : []),
  };
}

function showOwnPart(renderer: Renderer, layer: Layer, outer: Surroundings, ofOutlet?: Fields): void {
  const { evaluator, components, recorder } = renderer;
  const surroundings = { ...outer, outlet: layer.inner, isInEntry: layer.inner === undefined };
  const given = givenTo(layer, ofOutlet);
  const show = (type: Value): void => {
    if (components.canUse(type)) components.show(type, given, surroundings);
    else if (isOutlet(type)) showOutlet(renderer, surroundings, undefined);
    else if (type.kind === 'markup' || type.kind === 'list' || showOf(type))
      renderer.value(type, surroundings);
    else if (type.kind !== 'known')
      renderer.unresolved(recorder.instance.place, "a route's component could not be resolved", true);
  };
  for (const { when, value } of optionsOf(evaluator.force(layer.value)))
    evaluator.under(when, () => show(value));
}

export function showLayer(
  renderer: Renderer,
  layer: Layer,
  surroundings: Surroundings,
  ofOutlet?: Fields,
): void {
  renderer.shownLayers.add(layer.id);
  showOwnPart(renderer, layer, surroundings, ofOutlet);
  // A layout whose outlet was not found still has its page, somewhere inside it.
  if (layer.inner && !renderer.shownLayers.has(layer.inner.id))
    showLayer(renderer, layer.inner, { ...surroundings, sections: null }, fields([], fresh()));
}

function outletNamed(name: string | undefined): Show {
  return (renderer, surroundings, given) => {
    const { outlet } = surroundings;
    if (!outlet) {
      renderer.contents.isOpen = true;
    } else if (MAIN_OUTLET_NAMES.includes(name)) {
      showLayer(renderer, outlet, surroundings, given?.props);
    } else {
      const view = { id: outlet.id, value: outlet.named?.get(name!) ?? UNDEFINED, inner: undefined };
      showOwnPart(renderer, view, surroundings, given?.props);
    }
  };
}

export const OUTLET: Value = builtinComponent(outletNamed(undefined), 'outlet');

/** The props of a layout that gets the next layer as its children or as its default slot. */
export const WRAPS_CHILDREN: Fields = {
  ...fields([['children', OUTLET]], fresh({ id: 'layout props' })),
  id: 'wraps children',
};

export const NO_PROPS: Fields = { ...fields(), id: 'no props' };

/** `<RouterView>` and its kin, which may have a name, and may hand the page to their slot. */
export const showOutlet: Show = (renderer, surroundings, given) => {
  const name = stringOf(given?.props.fields.get('name'));
  const show = outletNamed(name);
  const slot = given?.slots.fields.get('default');
  if (slot?.kind !== 'closure') return show(renderer, surroundings, given);
  const Component = builtinComponent(show, `outlet ${name}`);
  const route = renderer.recorder.supply(external(undefined, '$route')) ?? fresh();
  renderer.content(slot, fields(Object.entries({ Component, route }), fresh()), surroundings);
};

export type LayerSource = Omit<Layer, 'id' | 'inner'>;

/** Nests the parts, outermost first. */
export function layersOf(parts: LayerSource[]): Layer | undefined {
  return parts.reduceRight<Layer | undefined>((inner, part) => {
    const values = [part.value, ...(part.props ? [part.props] : []), ...(part.named?.values() ?? [])];
    return { ...part, inner, id: `${values.map(identityOf).join()}>${inner?.id ?? ''}` };
  }, undefined);
}

/** The empty layer inside keeps a shell from counting as a page's own component. */
export function shellLayer(value: Value): Layer {
  return layersOf([{ value }, { value: UNDEFINED }])!;
}
