/** Expands a page, or the parts of a file that no page shows. */
import { NEVER } from '../../template/evaluate/conditions.js';
import { fields, fresh } from '../../template/evaluate/make.js';
import type { Closure, Fields, MarkupValue, Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Place } from '../../text/range.js';
import { noFacts, type RouteInfo, type View } from '../facts/model.js';
import { currentRoute } from './current-route.js';
import { flatten } from './flatten.js';
import { Instance } from './instance.js';
import type { Linker } from './linker.js';
import { showLayer } from './outlets.js';
import { Recorder } from './recorder.js';
import { Renderer } from './renderer.js';
import { TOP, type Layer } from './surroundings.js';

export interface PagePlan {
  route: RouteInfo;
  slug: string | undefined;
  /** The file that declares the route. */
  file: string;
  /** Shown side by side: an HTML shell and the app in it. */
  roots: Layer[];
  /** The router's own record of it. */
  record?: Fields;
  /** What the page gives for a global or a package's export, by its identity. */
  supply?: (id: string, recorder: Recorder) => Value | undefined;
}

/** The views that one expansion gave, with what it depends on. */
export interface Expansion {
  views: View[];
  recorder: Recorder;
  /** The identities of the functions and markup that need no check of their own. */
  covered: string[];
}

function startOf({ frame, node }: Closure | MarkupValue): Place {
  return { file: frame.module.file, start: node.start, end: node.start };
}

function unknownArguments({ node }: Closure, isFromCaller: boolean): Value[] {
  const count = node.parameters.length + (node.rest ? 3 : 0);
  return Array.from({ length: count }, () => fresh({ isFromCaller, isVolatile: !isFromCaller }));
}

class Expander {
  private readonly roots: { instance: Instance; first: number; last: number }[] = [];
  private swept = 0;

  constructor(readonly renderer: Renderer) {}

  addRoot(instance: Instance, work: () => void): void {
    const { components } = this.renderer;
    const first = components.finished.length;
    components.expand(instance, work);
    this.roots.push({ instance, first, last: components.finished.length });
  }

  /** Shows a function with unknown arguments, or some markup, as a page of its own. */
  addOrphan(value: Closure | MarkupValue): void {
    const { renderer } = this;
    const { evaluator, recorder } = renderer;
    const instance = new Instance(startOf(value), true);
    for (const slug of recorder.runOf(value.frame.module).complete().root.slugs) instance.slugs.add(slug);
    this.addRoot(instance, () => {
      if (value.kind === 'markup') return renderer.value(value, TOP);
      const args = unknownArguments(value, true);
      const ancestry = { node: value.node, args, parent: undefined };
      recorder.instances.set(ancestry, instance);
      const inherited = value.node.inheritsAttributes ? fields([], fresh()) : undefined;
      renderer.value(evaluator.enter(value, args, ancestry), TOP, inherited);
    });
  }

  /** Checks what the code made and nothing was seen to use: handlers, and markup given to packages. */
  sweep(): void {
    const { evaluator, recorder } = this.renderer;
    for (; this.swept < recorder.madeValues.length; this.swept++) {
      const { value, instance, when } = recorder.madeValues[this.swept]!;
      if (recorder.usedIds.has(value.id) || isSweptAlready(value)) continue;
      if (value.kind === 'markup') {
        this.addRoot(new Instance(startOf(value), true), () =>
          evaluator.at(when, () => this.renderer.value(value, TOP)),
        );
        continue;
      }
      recorder.instance = instance;
      const args = unknownArguments(value, false);
      evaluator.at(when, () =>
        evaluator.enter(value, args, { node: value.node, args, parent: value.frame.ancestry }),
      );
    }
  }

  finish(plan?: PagePlan): Expansion {
    const { recorder, components } = this.renderer;
    const blank = {
      route: undefined,
      slug: undefined,
      isAnnotated: false,
      components: [],
      files: [],
      overLimit: undefined,
    };
    if (recorder.overLimit) {
      const entry = components.entry ?? recorder.root.place;
      const view = {
        ...noFacts(),
        ...blank,
        route: plan?.route,
        slug: plan?.slug,
        entry,
        overLimit: recorder.overLimit,
      };
      return { views: [view], recorder, covered: [...recorder.usedIds] };
    }
    const covered: string[] = [];
    const views = this.roots.map(({ instance, first, last }, index): View => {
      const page = index === 0 ? plan : undefined;
      const { shown, ...facts } = flatten(
        instance,
        components.finished.slice(page ? first : 0, last),
        page !== undefined,
        page?.slug,
      );
      if (plan || facts.slug !== undefined)
        for (const one of shown) for (const id of one.reached) covered.push(id);
      const own = shown.filter((one) => one.isInEntry);
      return {
        ...blank,
        ...facts,
        route: page?.route,
        files: page || facts.slug !== undefined ? filesUsed(recorder, shown, components.finished) : [],
        entry: (own[0] ?? instance).place,
        isAnnotated: own.some(({ entries }) =>
          entries.some(({ kind, when }) => when !== NEVER && /^(?:marker|section|call)$/.test(kind)),
        ),
        components: [...new Set(shown.slice(page ? 1 : 0).map(({ place }) => place.file))],
      };
    });
    return {
      views: views.filter((view) => view.route !== undefined || view.slug !== undefined || hasFacts(view)),
      recorder,
      covered,
    };
  }
}

/** A function that makes a copy of itself each time it runs would be swept without end. */
function isSweptAlready({ node, frame }: Closure | MarkupValue): boolean {
  for (let run = frame.ancestry; run; run = run.parent) if (run.node === node) return true;
  return false;
}

function hasFacts({ markers, sections, calls, strays, unresolved }: View): boolean {
  return [markers, sections, calls, strays, unresolved].some((facts) => facts.length > 0);
}

/** The files that gave the page a component or a value. */
function filesUsed(recorder: Recorder, shown: Instance[], all: Instance[]): string[] {
  const hidden = new Set(all.map(({ place }) => place.file));
  for (const { place } of shown) hidden.delete(place.file);
  const runs = new Set([...recorder.runsUsed].filter(({ module }) => !hidden.has(module.file)));
  for (const run of runs) for (const inner of run.recorder.runsUsed) runs.add(inner);
  return [
    ...new Set([...shown.map(({ place }) => place.file), ...Array.from(runs, ({ module }) => module.file)]),
  ];
}

export function expandPage(linker: Linker, plan: PagePlan): Expansion {
  const recorder: Recorder = new Recorder(
    linker,
    { file: plan.file, start: 0, end: 0 },
    (id) => plan.supply?.(id, recorder) ?? currentRoute(id, plan.route.path, plan.record),
  );
  const expander = new Expander(new Renderer(recorder, { path: plan.route.path }));
  recorder.withinLimits(() => {
    const declaring = linker.sources.module(plan.file);
    if (declaring) recorder.runOf(declaring);
    expander.addRoot(recorder.root, () =>
      plan.roots.forEach((layer) => showLayer(expander.renderer, layer, TOP)),
    );
    expander.sweep();
  });
  return expander.finish(plan);
}

/** The functions and markup of a file's top level, in the order written. */
export function topLevelValues(linker: Linker, module: SourceModule): (Closure | MarkupValue)[] {
  const recorder = linker.runOf(module).complete();
  const values = recorder.madeValues.map(({ value }) => value).filter(({ id }) => !recorder.usedIds.has(id));
  return values.sort((a, b) => a.node.start - b.node.start);
}

/** Checks a file's top level, and each of `orphans` as a page of its own. */
export function expandFile(
  linker: Linker,
  module: SourceModule,
  orphans: (Closure | MarkupValue)[],
): Expansion {
  const recorder = new Recorder(linker, { file: module.file, start: 0, end: 0 });
  const expander = new Expander(new Renderer(recorder));
  recorder.withinLimits(() => {
    const top = recorder.runOf(module).complete().root;
    expander.addRoot(recorder.root, () => recorder.root.entries.push(...top.entries));
    // What the file exports goes first, so that its private parts are checked as it uses them.
    const exported = new Set(
      [...module.exports.values()]
        .map((value) => recorder.evaluator.evaluateLazily(value, linker.runOf(module).frame))
        .map((value) => ('id' in value ? value.id : '')),
    );
    for (const value of orphans) if (exported.has(value.id)) expander.addOrphan(value);
    for (const value of orphans.toReversed()) if (!recorder.usedIds.has(value.id)) expander.addOrphan(value);
    expander.sweep();
  });
  return expander.finish();
}
