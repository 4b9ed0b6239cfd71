/** Stands between an evaluator and the site, and notes what the evaluation reads, makes and finds. */
import { GLOBAL } from '../../content/lookup.js';
import { ALWAYS, and, NEVER, type Condition } from '../../template/evaluate/conditions.js';
import { Evaluator } from '../../template/evaluate/evaluator.js';
import type { Host } from '../../template/evaluate/host.js';
import type { Ancestry } from '../../template/evaluate/frame.js';
import { NO_LOOPS, type LoopRun } from '../../template/evaluate/identity.js';
import { external, fresh } from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { recursesBlindly } from '../../template/evaluate/recursion.js';
import type { Closure, Invocation, MarkupValue, Unknown, Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Place } from '../../text/range.js';
import { currentRoute } from './current-route.js';
import { Effort } from './effort.js';
import { Instance, type Entry, type Fact } from './instance.js';
import { areFresh, type Linker, type ModuleRun } from './linker.js';
import { MAY_BE_ANNOTATED } from './relevance.js';
import { REACT_ROUTER, ROUTE_FUNCTIONS } from './route-elements.js';
import { TextCalls } from './text-calls.js';

export class OverLimit extends Error {}

export interface Made {
  value: Closure | MarkupValue;
  instance: Instance;
  when: Condition;
}

/** A call into a package that a router may care about. */
export interface OutsideCall {
  /** The export's name, or the method's. */
  name: string;
  from: string | undefined;
  invocation: Invocation;
}

const WATCHED_CALLS =
  /^(?:component|render|hydrate|hydrateRoot|create(?:SSR)?App|ViteSSG|Vue|\w*Router|forRoot|bootstrapApplication)$/;

export class Recorder implements Host {
  readonly evaluator: Evaluator = new Evaluator(this);
  readonly effort = new Effort();
  readonly root: Instance;
  instance: Instance;
  loops: readonly LoopRun[] = NO_LOOPS;
  readonly madeValues: Made[] = [];
  /** The identities of the functions that were called and the markup that was shown. */
  readonly usedIds = new Set<string>();
  readonly outsideCalls: OutsideCall[] = [];
  readonly runsRead = new Set<ModuleRun>();
  /** Of those, the ones that gave a value, not only a look at their exports. */
  readonly runsUsed = new Set<ModuleRun>();
  readonly instances = new WeakMap<Ancestry, Instance>();
  /** Whether it evaluates a module's top level. */
  isTopLevel = false;
  /** If set, an import of any other file is left unresolved. */
  admitted: ReadonlySet<string> | undefined;
  overLimit: string | undefined;
  private readonly textCalls: TextCalls;
  private readonly exportsInProgress = new Set<string>();

  constructor(
    readonly linker: Linker,
    place: Place,
    /** What the page gives for a global or a package's export, such as its front matter. */
    private readonly supplied?: (name: string) => Value | undefined,
  ) {
    this.root = this.instance = new Instance(place, false);
    this.textCalls = new TextCalls(linker.sources.settings, {
      call: (call, when) => this.record({ kind: 'call', fact: call }, when),
      slug: (slug, { frame }) => {
        let owner = frame.ancestry;
        while (owner && !this.instances.has(owner)) owner = owner.parent;
        if (slug !== GLOBAL) (owner ? this.instances.get(owner)! : this.root).slugs.add(slug);
      },
    });
  }

  record(fact: Fact, when: Condition): void {
    this.instance.isAnnotated ||= fact.kind !== 'use' && fact.kind !== 'unresolved';
    this.instance.entries.push({
      kind: fact.kind,
      fact: fact.fact,
      when: and(this.evaluator.path, when),
      loops: this.loops,
    } as Entry);
  }

  used({ id, isTopLevel }: Closure | MarkupValue): void {
    this.usedIds.add(id);
    if (isTopLevel) this.instance.reached.push(id);
  }

  isFresh(): boolean {
    return areFresh(this.runsRead);
  }

  withinLimits(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof OverLimit || error instanceof RangeError)) throw error;
      this.overLimit = error instanceof OverLimit ? error.message : 'its code or markup is nested too deeply';
    }
  }

  runOf(module: SourceModule): ModuleRun {
    const run = this.linker.runOf(module);
    this.runsRead.add(run);
    return run;
  }

  load(importer: SourceModule, specifier: string): SourceModule | undefined {
    const { sources } = this.linker;
    const file = sources.resolve(importer.file, specifier);
    const module =
      file === undefined || this.admitted?.has(file) === false ? undefined : sources.module(file);
    return module && this.runOf(module).module;
  }

  imported(importer: SourceModule, specifier: string, name: string): Value {
    const module = this.load(importer, specifier);
    if (module)
      return name === '*'
        ? { kind: 'namespace', id: `*${module.file}`, module }
        : this.exported(module, name);
    const outside = external(specifier, name);
    return this.supply(outside) ?? outside;
  }

  exported(module: SourceModule, name: string): Value {
    const key = `${module.file}:${name}`;
    // Modules may re-export a name in a circle.
    if (this.exportsInProgress.has(key)) return fresh();
    this.exportsInProgress.add(key);
    try {
      const owner = this.exporter(module, name, new Set());
      for (const source of owner && this.evaluator.path !== NEVER ? [module, owner] : [])
        this.runsUsed.add(this.runOf(source));
      if (owner) return this.evaluator.evaluate(owner.exports.get(name)!, this.runOf(owner).frame);
      if (module.file.endsWith('.json') && !module.error)
        return memberOf(this.evaluator, this.exported(module, 'default'), name);
      const packaged = module.reexports.find((specifier) => !this.load(module, specifier));
      return packaged === undefined
        ? external(`./${module.file}`, name)
        : this.imported(module, packaged, name);
    } finally {
      this.exportsInProgress.delete(key);
    }
  }

  /** The module that declares an export, through any `export *`. */
  private exporter(module: SourceModule, name: string, seen: Set<SourceModule>): SourceModule | undefined {
    if (seen.has(module)) return undefined;
    seen.add(this.runOf(module).module);
    if (module.exports.has(name)) return module;
    for (const specifier of name === 'default' ? [] : module.reexports) {
      const inner = this.load(module, specifier);
      const found = inner && this.exporter(inner, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  supply({ external: outside, id }: Unknown): Value | undefined {
    const { from, name = '' } = outside ?? {};
    const found =
      this.supplied?.(id) ??
      currentRoute(id, undefined) ??
      (from === undefined || from === '#imports' ? this.linker.registry.autoImport(name) : undefined) ??
      (from !== undefined && REACT_ROUTER.test(from) ? ROUTE_FUNCTIONS.get(name) : undefined);
    return found && this.evaluator.force(found);
  }

  intercept(callee: Value, invocation: Invocation): Value | undefined {
    if (callee.kind === 'unknown' && this.evaluator.path !== NEVER) {
      const written = invocation.node.callee;
      const method =
        written.kind === 'member' && written.property.kind === 'literal'
          ? String(written.property.value)
          : undefined;
      const exported = callee.external?.name;
      const name =
        method ?? (exported === 'default' && written.kind === 'variable' ? written.variable.name : exported);
      if (name && WATCHED_CALLS.test(name))
        this.outsideCalls.push({ name, from: callee.external?.from, invocation });
    }
    return this.textCalls.intercept(callee, invocation);
  }

  isWorthCalling(closure: Closure, call: Ancestry): boolean {
    const { node, frame } = closure;
    const { args } = call;
    const { relevance } = this.linker;
    if (recursesBlindly(call) && [closure, ...args].every((value) => relevance.isInert(value))) return false;
    // A helper that gets only known values may be building a key.
    const isKnown = args.length > 0 && args.every(({ kind }) => kind === 'known');
    const getsMarkup = args.some(({ kind }) => kind === 'native' || kind === 'markup');
    return this.effort.allows(node, isKnown || getsMarkup || relevance.isAnnotated(frame.module));
  }

  escape(values: Value[], call?: Place): void {
    const isAnnotated = (value: Value): boolean =>
      value.kind === 'markup' &&
      MAY_BE_ANNOTATED.test(value.frame.module.text.slice(value.node.start, value.node.end));
    if (call && values.some(isAnnotated)) {
      const reason = 'annotated markup goes into a call that cannot be followed';
      this.record(
        { kind: 'unresolved', fact: { place: call, reason, hidesMarkup: true, mentions: [] } },
        ALWAYS,
      );
    }
    for (const value of values) this.textCalls.escape(value);
  }

  made(value: Closure | MarkupValue): void {
    if (this.isTopLevel) value.isTopLevel = true;
    this.madeValues.push({ value, instance: this.instance, when: this.evaluator.path });
  }
}
