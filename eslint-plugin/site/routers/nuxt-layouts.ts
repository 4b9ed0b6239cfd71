/** `<NuxtLayout>`, and the `definePageMeta` that chooses what it shows. */
import {
  fields,
  fresh,
  known,
  mapOptions,
  optionsOf,
  stringOf,
  UNDEFINED,
} from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { Expression, SourceModule, Spread } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import { OUTLET } from '../expand/outlets.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf } from '../expand/registry.js';
import { builtinComponent, type Show } from '../expand/surroundings.js';
import type { PageFile } from './file-routes.js';

/** The layout is chosen as the page runs, or by an option of the component as in Nuxt 2. */
const CHOOSES_OTHERWISE = /\bsetPageLayout\s*\(|export default\s*(?:[\w.]+\()?\{[^]*?\blayout\s*[:(]/;

function propertyOf(object: Expression | Spread | undefined, name: string): Expression | undefined {
  const entries = object?.kind === 'object' ? object.entries : [];
  return entries.find(
    (one) => one.kind === 'property' && one.key.kind === 'literal' && one.key.value === name,
  )?.value;
}

/** One field of a page's `definePageMeta({…})`, as it is written. */
export function pageMeta(page: SourceModule, name: string): Expression | undefined {
  const exported = page.exports.get('default');
  const component = exported?.kind === 'variable' ? exported.variable.init : undefined;
  for (const step of component?.kind === 'function' ? partsOf(component.body) : []) {
    if (step.kind === 'call' && step.callee.kind === 'global' && step.callee.name === 'definePageMeta')
      return propertyOf(step.args[0], name);
  }
  return undefined;
}

/** `pages` lists a page after its parents, and the innermost choice holds. */
function chosenLayout(recorder: Recorder, pages: string[]): Value {
  for (const file of pages.toReversed()) {
    const module = recorder.linker.sources.module(file);
    if (!module) continue;
    if (CHOOSES_OTHERWISE.test(recorder.runOf(module).module.text)) return fresh();
    const written = pageMeta(module, 'layout');
    const name = propertyOf(written, 'name') ?? written;
    if (name) return name.kind === 'literal' ? known(name.value) : fresh();
  }
  return known('default');
}

function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[/_]/g, '-').toLowerCase();
}

/** `desktop/index.vue` is `desktop`, and `desktop/DesktopWide.vue` is `desktop-wide`. */
export function layoutsByName(files: PageFile[]): Map<string, string> {
  const nameOf = (name: string): string =>
    kebabCase(name.replace(/\/index$/, '')).replace(/^(.+)-\1\b/, '$1');
  return new Map(files.map(({ file, name }) => [nameOf(name), file]));
}

/** The layout that its `name` or the page asks for, around its children. */
export function nuxtLayout(layouts: Map<string, string>, pages: string[]): Value {
  const show: Show = (renderer, surroundings, given) => {
    const { evaluator, recorder, components } = renderer;
    const { props = fields(), slots = fields([['default', OUTLET]]) } = given ?? {};
    const ofPage = chosenLayout(recorder, pages);
    const names = mapOptions(props.fields.get('name') ?? UNDEFINED, (name) =>
      name.kind === 'known' && name.value === undefined ? ofPage : name,
    );
    const showNamed = (name: Value): void => {
      const file = layouts.get(kebabCase(stringOf(name) ?? ''));
      const type = file === undefined ? undefined : evaluator.force(exportOf(recorder.linker.sources, file));
      if (type && components.canUse(type)) return void components.show(type, { props, slots }, surroundings);
      const isNone = name.kind === 'known' && (!name.value || (name.value === 'default' && !type));
      if (!isNone)
        renderer.unresolved(recorder.instance.place, "the page's layout could not be resolved", true);
      const content = slots.fields.get('default') ?? UNDEFINED;
      renderer.content(content, fresh(), isNone ? surroundings : { ...surroundings, sections: null });
    };
    for (const { when, value } of optionsOf(names)) evaluator.under(when, () => showNamed(value));
  };
  return builtinComponent(show, `layout of ${pages.at(-1)}`);
}
