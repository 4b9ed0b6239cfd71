/** Shows a component that cannot be looked into. */
import type { ComponentProps } from '../../settings.js';
import { NEVER } from '../../template/evaluate/conditions.js';
import * as make from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { concatenate } from '../../template/evaluate/operators.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import { camelCase, pascalCase } from '../../template/names.js';
import { placeIn } from '../../text/range.js';
import { isPassThrough } from './framework-components.js';
import { KEY, LABEL, SECTION } from './props.js';
import type { Renderer } from './renderer.js';
import { type Given, type Use } from './surroundings.js';
import { annotate } from './plain-elements.js';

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

export function configuredProps(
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

export function renderUnknown(
  renderer: Renderer,
  use: Use,
  type: Value | undefined,
  { props, slots }: Given,
): void {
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
