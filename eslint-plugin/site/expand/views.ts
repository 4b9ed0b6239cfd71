/** Expands a page, or the parts of a file that no page shows. */
import { NEVER } from '../../template/evaluate/conditions.js';
import { fresh } from '../../template/evaluate/make.js';
import type { Closure, Fields, MarkupValue, Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Place } from '../../text/range.js';
import { isPage, noFacts, type RouteInfo, type Showing, type View } from '../facts/model.js';
import type { Components } from './components.js';
import { currentRoute } from './current-route.js';
import { flatten } from './flatten.js';
import { Instance } from './instance.js';
import type { Linker, ModuleRun } from './linker.js';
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
  runsRead: ReadonlySet<ModuleRun>;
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

interface Root {
  instance: Instance;
  /** It holds markup that the code makes and nothing was seen to show. */
  isLeftOver: boolean;
}

const BLANK = { route: undefined, slug: undefined, isAnnotated: false, overLimit: undefined };

/** Markup that may never show has its keys checked, but clashes with nothing. */
function neverShown<Fact extends Showing>(facts: Fact[]): Fact[] {
  return facts.map((fact) => ({ ...fact, when: NEVER, repeats: undefined }));
}

class Expander {
  private readonly roots: Root[] = [];

  constructor(readonly renderer: Renderer) {}

  addRoot(instance: Instance, work: () => void, isLeftOver = false): void {
    this.renderer.components.expand(instance, work);
    this.roots.push({ instance, isLeftOver });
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
      const result = evaluator.enter(value, args, ancestry);
      // Vue's `setup`, and a function that makes components, give the function that renders.
      const shown =
        result.kind === 'closure' ? evaluator.enter(result, unknownArguments(result, true)) : result;
      renderer.value(shown, TOP);
    });
  }

  /** Checks what the code made and nothing was seen to use: handlers, and markup given to packages. */
  sweep(): void {
    const { renderer } = this;
    const { evaluator, recorder } = renderer;
    const leftOver = new Instance(recorder.root.place, true);
    const sweepAll = (): void => {
      // The list grows as this goes.
      for (const { value, instance, when } of recorder.madeValues) {
        if (
          recorder.usedIds.has(value.id) ||
          isSweptAlready(value) ||
          recorder.linker.relevance.isInert(value)
        )
          continue;
        if (!recorder.effort.allows(value.node, recorder.linker.relevance.isAnnotated(value.frame.module)))
          continue;
        recorder.instance = value.kind === 'markup' ? leftOver : instance;
        evaluator.at(when, () => {
          if (value.kind === 'markup') return renderer.value(value, TOP);
          const args = unknownArguments(value, false);
          evaluator.enter(value, args, { node: value.node, args, parent: value.frame.ancestry });
        });
      }
    };
    this.addRoot(leftOver, sweepAll, true);
    if (!recorder.effort.isSpent) return;
    recorder.instance = recorder.root;
    renderer.unresolved(recorder.root.place, 'there is too much code to follow every call', true);
  }

  finish(plan?: PagePlan): Expansion {
    const { recorder, components } = this.renderer;
    const { overLimit } = recorder;
    if (overLimit !== undefined) {
      const entry = components.entry ?? recorder.root.place;
      const view = { ...noFacts(), ...BLANK, components: [], files: [entry.file], entry, overLimit };
      return {
        views: [{ ...view, route: plan?.route, slug: plan?.slug }],
        runsRead: recorder.runsRead,
        covered: [...recorder.usedIds],
      };
    }
    const covered: string[] = [];
    const views = this.roots.flatMap(({ instance, isLeftOver }, index): View[] => {
      const page = index === 0 ? plan : undefined;
      if (!page && instance.entries.length === 0 && instance.slugs.size === 0) return [];
      const { shown, ...facts } = flatten(
        instance,
        recorder.linker.sources.files.root,
        page !== undefined,
        page?.slug,
      );
      const view = { ...BLANK, ...facts, entry: instance.place, components: [], files: [] };
      if (isLeftOver)
        return [{ ...view, markers: neverShown(facts.markers), sections: neverShown(facts.sections) }];
      if (!page && facts.slug === undefined) return [view];

      for (const { reached } of shown) covered.push(...reached);
      const own = shown.filter(({ isInEntry }) => isInEntry);
      return [
        {
          ...view,
          route: page?.route,
          entry: (own[0] ?? instance).place,
          isAnnotated: own.some(hasAnnotations),
          components: [
            ...new Set(
              [...shown.slice(page ? 1 : 0).map(({ place }) => place), ...components.skipped].map(
                ({ file }) => file,
              ),
            ),
          ],
          files: filesUsed(recorder, shown, components),
        },
      ];
    });
    return {
      views: views.filter((view) => isPage(view) || hasFacts(view)),
      runsRead: recorder.runsRead,
      covered,
    };
  }
}

function hasAnnotations({ entries }: Instance): boolean {
  return entries.some(({ kind, when }) => when !== NEVER && /^(?:marker|section|call)$/.test(kind));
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
function filesUsed(
  { runsUsed, linker }: Recorder,
  shown: Instance[],
  { finished, skipped }: Components,
): string[] {
  const hidden = new Set(finished.map(({ place }) => place.file));
  for (const { place } of shown) hidden.delete(place.file);
  const runs = new Set([...runsUsed].filter(({ module }) => !hidden.has(module.file)));
  for (const run of runs) for (const inner of run.recorder.runsUsed) runs.add(inner);
  // What was not looked into may use all that it imports.
  const unseen = new Set(skipped);
  for (const module of unseen)
    for (const file of linker.relevance.usedBy(module)) unseen.add(linker.sources.module(file) ?? module);
  const all = [...shown.map(({ place }) => place), ...Array.from(runs, ({ module }) => module), ...unseen];
  return [...new Set(all.map(({ file }) => file))];
}

export function expandPage(linker: Linker, plan: PagePlan, admitted?: ReadonlySet<string>): Expansion {
  const recorder: Recorder = new Recorder(
    linker,
    { file: plan.file, start: 0, end: 0 },
    (id) => plan.supply?.(id, recorder) ?? currentRoute(id, plan.route.path, plan.record),
  );
  recorder.admitted = admitted;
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
  admitted?: ReadonlySet<string>,
): Expansion {
  const recorder = new Recorder(linker, { file: module.file, start: 0, end: 0 });
  recorder.admitted = admitted;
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
