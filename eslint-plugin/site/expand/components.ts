/** Expands a component once for each different use. */
import path from 'node:path';
import { ALWAYS } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import type { Ancestry, Frame } from '../../template/evaluate/frame.js';
import { NO_LOOPS } from '../../template/evaluate/identity.js';
import { fields, fingerprint, fresh, mapOptions, UNDEFINED } from '../../template/evaluate/make.js';
import { earlierRuns, isRunaway } from '../../template/evaluate/recursion.js';
import type { Closure, Fields, Value } from '../../template/evaluate/values.js';
import { pascalCase } from '../../template/names.js';
import type { FunctionExpression, SourceModule } from '../../template/tree.js';
import { placeId, placeIn, type Place } from '../../text/range.js';
import { MAX_COMPONENT_DEPTH, MAX_PAGE_COMPONENTS } from '../limits.js';
import { Instance } from './instance.js';
import { OverLimit } from './recorder.js';
import type { Renderer } from './renderer.js';
import { surroundingsId, type Given, type Surroundings, type Use } from './surroundings.js';

/** A page looks into this many components that cannot hold annotations, only so as to list what they show. */
const MAX_PLAIN_USES = 100;
/** Up to this many uses of components, each one is expanded. */
const EXACT_USES = { page: 3_000, orphan: 300 };
/** Past that, after this many uses that gave no annotation, a component is taken to only show its children. */
const MAX_BARREN_USES = 12;

function fieldsId({ fields: entries, rest }: Fields): string {
  let id = rest?.id ?? '';
  for (const [name, value] of entries) id += `,${name}=${fingerprint(value)}`;
  return id;
}

/** The function that renders a component: itself, or an options object's `setup` or `render`. */
function renderFunction(type: Value): Closure | undefined {
  const found = type.kind === 'fields' ? (type.fields.get('render') ?? type.fields.get('setup')) : type;
  return found?.kind === 'closure' ? found : undefined;
}

/** From React's `defaultProps`, or the `props` of a Vue options object. */
function defaultsOf(evaluator: Evaluator, type: Value): [string, Value][] {
  const table =
    type.kind === 'closure'
      ? type.statics?.get('defaultProps')
      : type.kind === 'fields'
        ? type.fields.get('props')
        : undefined;
  const given = table && evaluator.force(table);
  if (given?.kind !== 'fields') return [];
  if (type.kind === 'closure') return [...given.fields];
  return [...given.fields].flatMap(([name, definition]): [string, Value][] => {
    const value = definition.kind === 'fields' ? definition.fields.get('default') : undefined;
    return value ? [[name, value.kind === 'closure' ? evaluator.enter(value, []) : value]] : [];
  });
}

export class Components {
  /** Children come before the components that use them. */
  readonly finished: Instance[] = [];
  /** Where the page's own component starts, once it has been reached. */
  entry: Place | undefined;
  private readonly shared = new Map<string, Instance>();
  /** The files of components that were not looked into, since no annotation can come of them. */
  readonly skipped = new Set<SourceModule>();
  /** How often each component has been expanded without one annotation coming of it. */
  private readonly barrenUses = new Map<FunctionExpression, number>();
  private plainUsesLeft: number;
  private readonly exactUses: number;
  private depth = 0;

  constructor(
    private readonly renderer: Renderer,
    isPage: boolean,
  ) {
    this.plainUsesLeft = isPage ? MAX_PLAIN_USES : 0;
    this.exactUses = isPage ? EXACT_USES.page : EXACT_USES.orphan;
  }

  canUse(type: Value): boolean {
    return renderFunction(type) !== undefined;
  }

  /** A Vue file may use itself by its own name. */
  selfNamed(name: string, { module }: Frame): Value | undefined {
    const isSelf = module.file.endsWith('.vue') && pascalCase(path.basename(module.file, '.vue')) === name;
    return isSelf ? this.renderer.recorder.exported(module, 'default') : undefined;
  }

  use(type: Value, given: Given, { element, frame, surroundings }: Use): Instance | undefined {
    const { renderer } = this;
    const { relevance } = renderer.recorder.linker;
    const closure = renderFunction(type);
    const isEntry = surroundings.isInEntry && !renderer.recorder.instance.isInEntry;
    if (closure && !isEntry && !surroundings.isMarked && !relevance.isAnnotated(closure.frame.module)) {
      const isPlain = [closure, given.props, given.slots].every((value) => relevance.isInert(value));
      const isSkipped = isPlain
        ? --this.plainUsesLeft < 0 || !renderer.recorder.effort.hasSpare
        : this.finished.length > this.exactUses && (this.barrenUses.get(closure.node) ?? 0) > MAX_BARREN_USES;
      if (isSkipped) {
        this.skipped.add(closure.frame.module);
        renderer.contents.isOpen = true;
        if (!isPlain) renderer.slots(given.slots, surroundings);
        return undefined;
      }
    }
    return this.show(type, given, surroundings, placeIn(frame.module.file, element.tagRange), frame.ancestry);
  }

  show(
    type: Value,
    given: Given,
    surroundings: Surroundings,
    place?: Place,
    parent?: Ancestry,
  ): Instance | undefined {
    const { renderer } = this;
    const { recorder } = renderer;
    const closure = renderFunction(type);
    if (!closure) return undefined;
    const { node, frame } = closure;
    const start = { file: frame.module.file, start: node.start, end: node.start };
    const ancestry: Ancestry = { node, args: [given.props], isComponent: true, parent };
    if (isRunaway(ancestry)) {
      renderer.unresolved(place ?? start, 'the component shows itself, to a depth that is not known', false);
      return undefined;
    }
    // The tag is part of a use only because a missing prop is reported there.
    const tag = given.props.tag && placeId(given.props.tag);
    const id = `${closure.id} ${tag} ${fieldsId(given.props)} ${fieldsId(given.slots)} ${surroundingsId(surroundings)} ${earlierRuns(ancestry).length}`;
    let instance = this.shared.get(id);
    if (!instance) {
      instance = new Instance(start, surroundings.isInEntry);
      recorder.instances.set(ancestry, instance);
      this.expand(instance, () => this.renderBody(type, closure, given, surroundings, ancestry));
      this.shared.set(id, instance);
      this.barrenUses.set(node, instance.isAnnotated ? -Infinity : (this.barrenUses.get(node) ?? 0) + 1);
    }
    recorder.record({ kind: 'use', fact: { child: instance, place: place ?? start } }, ALWAYS);
    recorder.instance.isAnnotated ||= instance.isAnnotated;
    renderer.absorb(instance.contents, renderer.evaluator.path);
    for (const forwarded of instance.forwarded) recorder.instance.forwarded.add(forwarded);
    return instance;
  }

  /** Runs `work` with conditions and loops counted from the instance's own top. */
  expand(instance: Instance, work: () => void): void {
    const { renderer } = this;
    const { recorder } = renderer;
    if (this.finished.length >= MAX_PAGE_COMPONENTS)
      throw new OverLimit(
        `it uses components in more than ${MAX_PAGE_COMPONENTS.toLocaleString('en')} different ways`,
      );
    if (++this.depth > MAX_COMPONENT_DEPTH)
      throw new OverLimit(`its components are nested more than ${MAX_COMPONENT_DEPTH} deep`);
    if (instance.isInEntry) this.entry ??= instance.place;
    const outer = { instance: recorder.instance, loops: recorder.loops, contents: renderer.contents };
    Object.assign(recorder, { instance, loops: NO_LOOPS });
    renderer.contents = instance.contents;
    renderer.evaluator.at(ALWAYS, work);
    Object.assign(recorder, { instance: outer.instance, loops: outer.loops });
    renderer.contents = outer.contents;
    this.depth--;
    this.finished.push(instance);
  }

  private renderBody(
    type: Value,
    closure: Closure,
    { props, slots }: Given,
    surroundings: Surroundings,
    ancestry: Ancestry,
  ): void {
    const { renderer } = this;
    const { evaluator, recorder } = renderer;
    const { node, frame } = closure;
    for (const slug of recorder.runOf(frame.module).complete().root.slugs) recorder.instance.slugs.add(slug);
    const defaults = defaultsOf(evaluator, type);
    const filled =
      defaults.length > 0 ? { ...props, fields: new Map([...defaults, ...props.fields]) } : props;
    if (closure.isWrapped) filled.rest ??= fresh();
    // A render function in Vue gets its slots in a context, and calls them.
    const second = type.kind === 'fields' ? fields(Object.entries({ slots, attrs: props })) : slots;
    const result = evaluator.enter(closure, [filled, second], ancestry);
    const shown =
      type.kind === 'fields'
        ? mapOptions(result, (one) => (one.kind === 'closure' ? evaluator.enter(one, [UNDEFINED]) : one))
        : result;
    renderer.value(shown, surroundings, node.inheritsAttributes ? props : undefined);
  }
}
