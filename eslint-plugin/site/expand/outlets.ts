/** Where a shell or a layout shows the next layer of the page. */
import { fields, fresh, identityOf, optionsOf, stringOf, UNDEFINED } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { Renderer } from './renderer.js';
import { builtinComponent, showOf, type Layer, type Show, type Surroundings } from './surroundings.js';

function showValue(renderer: Renderer, layer: Layer, value: Value, outer: Surroundings): void {
  const { evaluator, components } = renderer;
  const surroundings = { ...outer, outlet: layer.inner, isInEntry: layer.inner === undefined };
  // Frameworks hand a layout the next layer as its children, as a slot or as a component.
  const next: [string, Value][] = layer.inner ? Object.entries({ children: OUTLET, Component: OUTLET }) : [];
  const props = fields([...next, ...(layer.props?.fields ?? [])], fresh({ id: `${layer.id}.props` }));
  const slots = fields(layer.inner ? [['default', OUTLET]] : []);
  for (const { when, value: type } of optionsOf(evaluator.force(value))) {
    evaluator.under(when, () => {
      if (components.canUse(type)) components.show(type, { props, slots }, surroundings);
      else if (type.kind === 'markup' || type.kind === 'list' || showOf(type))
        renderer.value(type, surroundings);
      else if (type.kind !== 'known')
        renderer.unresolved(
          renderer.recorder.instance.place,
          "a route's component could not be resolved",
          true,
        );
    });
  }
}

export function showLayer(renderer: Renderer, layer: Layer, surroundings: Surroundings): void {
  renderer.shownLayers.add(layer.id);
  showValue(renderer, layer, layer.value, surroundings);
  // A layout whose outlet was not found still has its page, somewhere inside it.
  if (layer.inner && !renderer.shownLayers.has(layer.inner.id))
    showLayer(renderer, layer.inner, { ...surroundings, sections: null });
}

function outletNamed(name: string | undefined): Show {
  return (renderer, surroundings) => {
    const { outlet } = surroundings;
    if (!outlet) renderer.contents.isOpen = true;
    else if (name === undefined || name === 'default' || name === 'primary')
      showLayer(renderer, outlet, surroundings);
    else
      showValue(
        renderer,
        { ...outlet, inner: undefined },
        outlet.named?.get(name) ?? UNDEFINED,
        surroundings,
      );
  };
}

export const OUTLET: Value = builtinComponent(outletNamed(undefined), 'outlet');

/** `<RouterView>` and its kin, which may have a name, and may hand the page to their slot. */
export const showOutlet: Show = (renderer, surroundings, given) => {
  const name = stringOf(given?.props.fields.get('name'));
  const show = outletNamed(name);
  const slot = given?.slots.fields.get('default');
  if (slot?.kind !== 'closure') return show(renderer, surroundings, undefined);
  renderer.content(
    slot,
    fields([['Component', builtinComponent(show, `outlet ${name}`)]], fresh()),
    surroundings,
  );
};

export type LayerSource = Omit<Layer, 'id' | 'inner'>;

/** Nests the parts, outermost first. */
export function layersOf(parts: LayerSource[]): Layer | undefined {
  return parts.reduceRight<Layer | undefined>((inner, part) => {
    const values = [part.value, ...(part.props ? [part.props] : []), ...(part.named?.values() ?? [])];
    return { ...part, inner, id: `${values.map(identityOf).join()}>${inner?.id ?? ''}` };
  }, undefined);
}
