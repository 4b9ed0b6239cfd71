/** The layout of VitePress's default theme. What it shows depends on the front matter. */
import { ALWAYS, and, NEVER, not, or, type Condition } from '../../template/evaluate/conditions.js';
import { external, fields, fresh, known, stringOf, truthy } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { equals } from '../../template/evaluate/operators.js';
import type { Value } from '../../template/evaluate/values.js';
import { pascalCase } from '../../template/names.js';
import { FRONT_MATTER } from '../../template/tree.js';
import { showOutlet } from './outlets.js';
import type { Renderer } from './renderer.js';
import { builtinComponent, type Show, type Surroundings } from './surroundings.js';

const BUILT_IN_LAYOUTS = ['doc', 'home', 'page'];
const AFTER_CONTENT = /^(?:doc-after|doc-footer|aside-)|-bottom$/;

type Option = (name: string) => Value;

/** When each slot shows, by the start of its name. The first match holds. */
function slotConditions(option: Option): [string, Condition][] {
  const layoutIs = (name: string): Condition => equals(option('layout'), known(name));
  const has = (part: string): Condition => not(equals(option(part), known(false)));
  const isDoc = or(not(truthy(option('layout'))), layoutIs('doc'));
  // The small-screen menu takes the place of the bar's content.
  const isMenuOpen = truthy(fresh());
  return [
    ['not-found', NEVER],
    ['nav-screen', and(has('navbar'), isMenuOpen)],
    ['nav-bar-content', and(has('navbar'), not(isMenuOpen))],
    ['nav-', has('navbar')],
    ['home-hero-info', and(layoutIs('home'), truthy(option('hero')))],
    ['home-hero-image', and(layoutIs('home'), truthy(option('hero')))],
    ['home-hero-actions', and(layoutIs('home'), truthy(option('hero')))],
    ['home-', layoutIs('home')],
    ['page-', layoutIs('page')],
    ['doc-', isDoc],
    ['aside-', and(isDoc, has('aside'))],
    ['sidebar-', and(isDoc, has('sidebar'))],
  ];
}

/** Any other `layout` names a global component, which takes the place of the content. */
function showContent(renderer: Renderer, layout: string | undefined, surroundings: Surroundings): void {
  const { evaluator, recorder, components } = renderer;
  if (layout === undefined || BUILT_IN_LAYOUTS.includes(layout))
    return showOutlet(renderer, surroundings, undefined);
  const custom = recorder.linker.registry.component(pascalCase(layout), recorder.root.place.file);
  const type = custom && evaluator.force(custom);
  if (type && components.canUse(type))
    components.show(type, { props: fields(), slots: fields() }, surroundings);
  else renderer.unresolved(recorder.instance.place, `the layout ${layout} could not be resolved`, true);
}

export const showDefaultLayout: Show = (renderer, surroundings, given) => {
  const { evaluator, recorder } = renderer;
  const unknown = external(undefined, FRONT_MATTER);
  const frontMatter = recorder.supply(unknown) ?? unknown;
  const option: Option = (name) => memberOf(evaluator, frontMatter, name);
  const conditions = slotConditions(option);
  const hasFrame = not(equals(option('layout'), known(false)));
  const showSlots = (isAfterContent: boolean): void => {
    for (const [name, content] of given?.slots.fields ?? []) {
      if (AFTER_CONTENT.test(name) !== isAfterContent) continue;
      const [, when = ALWAYS] = conditions.find(([start]) => name.startsWith(start)) ?? [];
      evaluator.under(and(hasFrame, when), () => renderer.content(content, fresh(), surroundings));
    }
  };
  showSlots(false);
  showContent(renderer, stringOf(option('layout')), surroundings);
  showSlots(true);
};

/** For a theme that has no layout of its own. */
export const DEFAULT_LAYOUT: Value = builtinComponent(showDefaultLayout, 'default layout');
