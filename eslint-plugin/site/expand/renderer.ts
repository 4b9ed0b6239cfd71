/** Walks the neutral tree as a browser would get it, under every condition at once. */
import { Selectors } from '../../readers/angular/selectors.js';
import { trimmed } from '../../template/build.js';
import { ALWAYS, and, NEVER, not, or, type Condition } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import type { Frame } from '../../template/evaluate/frame.js';
import { mergeLoops, type LoopRun } from '../../template/evaluate/identity.js';
import { iterationsOf } from '../../template/evaluate/lists.js';
import { fresh, optionsOf, truthy } from '../../template/evaluate/make.js';
import { computedMember } from '../../template/evaluate/objects.js';
import type { Closure, Fields, Value } from '../../template/evaluate/values.js';
import type { Arm, Element, Expression, Loop, Slot, TemplateNode } from '../../template/tree.js';
import { placeIn, type Place } from '../../text/range.js';
import type { Contents } from '../facts/model.js';
import { MAX_PAGE_ELEMENTS } from '../limits.js';
import { Components } from './components.js';
import { renderElement } from './elements.js';
import { noContents } from './instance.js';
import { loopIterations } from './loop-sources.js';
import { addedProps } from './props.js';
import { OverLimit, type Recorder } from './recorder.js';
import { showOf, type Surroundings } from './surroundings.js';
import { textCallOf } from './text-calls.js';

/** Enough to tell what an element holds, and to take its text from. */
const MAX_KEPT_TEXT = 10_000;
const MAX_KEPT_PRINTS = 64;

/** What the page that is being expanded answers to a table of routes in its markup. */
export interface Routing {
  /** The page's path. Undefined while routes are being found, and for markup on no page. */
  path: string | undefined;
}

function firstElement(node: TemplateNode): Element | undefined {
  if (node.kind === 'element') return node;
  const body = node.kind === 'loop' ? node.body.body : undefined;
  const [inner] =
    node.kind === 'branch' ? (node.arms[0]?.children ?? []) : body?.kind === 'markup' ? body.nodes : [];
  return inner && firstElement(inner);
}

export class Renderer {
  readonly evaluator: Evaluator;
  readonly components: Components;
  /** What the nearest marked element, or else the component, holds so far. */
  contents: Contents;
  /** The layers that some outlet has shown. */
  readonly shownLayers = new Set<string>();
  /** When the slot that is being shown has any content. Undefined while nobody asks. */
  private slotIsFilled: Condition | undefined;
  /** The condition under which the collecting of `contents` began. */
  private contentsPath: Condition = ALWAYS;
  private elementCount = 0;

  constructor(
    readonly recorder: Recorder,
    readonly routing: Routing = { path: undefined },
  ) {
    this.evaluator = recorder.evaluator;
    this.components = new Components(this, routing.path !== undefined);
    this.contents = recorder.root.contents;
  }

  /** Runs `work`, and returns what it showed. That counts for the element around it too. */
  collect(work: () => void): Contents {
    const outer = this.contents;
    const inner = (this.contents = noContents());
    const outerPath = this.contentsPath;
    this.contentsPath = this.evaluator.path;
    work();
    this.contentsPath = outerPath;
    this.contents = outer;
    this.absorb(inner, ALWAYS);
    inner.prints = trimmed(inner.prints);
    return inner;
  }

  absorb({ text, isPieced, isOpen, prints, holdsMarker }: Contents, when: Condition): void {
    const { contents } = this;
    this.addText(text);
    contents.isPieced ||= isPieced;
    contents.isOpen ||= isOpen || contents.prints.length + prints.length > MAX_KEPT_PRINTS;
    if (!contents.isOpen) contents.prints.push(...prints);
    contents.holdsMarker = or(contents.holdsMarker, and(when, holdsMarker));
  }

  private addText(text: string): void {
    const { contents } = this;
    if (text === '') return;
    // The tree keeps no whitespace between elements, so two words that touch may have had some.
    const isTouching = /\S$/.test(contents.text.slice(-1)) && /^[\p{L}\p{N}]/u.test(text);
    const isFull = contents.text.length > MAX_KEPT_TEXT;
    contents.isPieced ||=
      isTouching || isFull || (this.evaluator.path !== this.contentsPath && contents.text !== '');
    if (!isFull) contents.text += text;
  }

  unresolved(place: Place, reason: string, hidesMarkup: boolean, mentions: string[] = []): void {
    this.contents.isOpen = true;
    this.recorder.record({ kind: 'unresolved', fact: { place, reason, hidesMarkup, mentions } }, ALWAYS);
  }

  /** `inherited` holds attributes for the root element, if the nodes have exactly one. */
  nodes(nodes: TemplateNode[], frame: Frame, surroundings: Surroundings, inherited?: Fields): void {
    const forRoot = nodes.length === 1 ? inherited : undefined;
    for (const node of nodes) {
      const isFilling =
        this.slotIsFilled && node.kind !== 'branch' && node.kind !== 'loop' && node.kind !== 'slot';
      if (isFilling) this.slotIsFilled = or(this.slotIsFilled!, this.evaluator.path);
      switch (node.kind) {
        case 'text':
          this.addText(node.text);
          break;
        case 'output':
          this.output(node.value, this.evaluator.evaluate(node.value, frame), surroundings);
          break;
        case 'element': {
          if (++this.elementCount > MAX_PAGE_ELEMENTS)
            throw new OverLimit(`it has more than ${MAX_PAGE_ELEMENTS.toLocaleString('en')} elements`);
          const filled = this.slotIsFilled;
          this.slotIsFilled = undefined;
          renderElement(this, { element: node, frame, surroundings }, forRoot);
          this.slotIsFilled = filled;
          break;
        }
        case 'branch':
          this.branch(node.arms, frame, surroundings, forRoot);
          break;
        case 'loop':
          this.loop(node, frame, surroundings);
          break;
        case 'slot':
          this.slot(node, frame, surroundings);
          break;
        case 'opaque':
          this.unresolved(placeIn(frame.module.file, node), node.reason, true);
      }
    }
  }

  /** A variable that happens to be blank still makes its element one that holds text. */
  output(written: Expression, value: Value, surroundings: Surroundings): void {
    const isBlank = value.kind === 'known' && !value.value;
    if (isBlank && /^(?:variable|member|unary|default)$/.test(written.kind)) this.contents.isOpen = true;
    this.value(value, surroundings);
  }

  value(value: Value, surroundings: Surroundings, inherited?: Fields): void {
    const { evaluator, contents } = this;
    switch (value.kind) {
      case 'choice':
        for (const option of value.options)
          evaluator.under(option.when, () => this.value(option.value, surroundings, inherited));
        return;
      case 'list':
        for (const { when, loops, value: item } of iterationsOf(evaluator, value)) {
          this.repeated(when, loops, () => this.value(item, surroundings));
        }
        return;
      case 'markup':
        this.recorder.used(value);
        if (!value.added) return this.nodes(value.node.nodes, value.frame, surroundings, inherited);
        return value.node.nodes.forEach((node) =>
          this.nodes([node], value.frame, surroundings, addedProps(this.evaluator, value.added!)),
        );
      case 'known':
        if (typeof value.value === 'string' || typeof value.value === 'number')
          this.addText(String(value.value));
        return;
      case 'pattern':
        for (const part of value.parts)
          this.value(typeof part === 'string' ? { kind: 'known', value: part } : part, surroundings);
        return;
      case 'box':
        return this.value(value.value, surroundings);
      default: {
        const call = textCallOf(value);
        const show = showOf(value);
        if (show) show(this, surroundings, undefined);
        else if (call) contents.prints.push(call);
        else if (value.kind !== 'unknown' || !value.isFalsy) contents.isOpen = true;
      }
    }
  }

  /** Shows a slot's content, which may be a function of the slot's props. */
  content(content: Value, props: Value, surroundings: Surroundings): void {
    const { evaluator } = this;
    for (const { when, value } of optionsOf(content)) {
      evaluator.under(when, () => {
        if (value.kind === 'closure')
          this.value(evaluator.enter(value, [props, fresh(), fresh(), fresh()]), surroundings);
        else if (value.kind !== 'list' || !value.items.some((item) => item.value.kind === 'closure'))
          this.value(value, surroundings);
        else for (const item of value.items) this.content(item.value, props, surroundings);
      });
    }
  }

  /** Shows all that a component was given. A fallback shows in place of the rest, as in `<Suspense>`. */
  slots(slots: Fields, surroundings: Surroundings, fallback = slots.fields.get('fallback')): void {
    const isWaiting = fallback ? truthy(fresh()) : NEVER;
    const show = (content: Value): void => this.content(content, fresh(), surroundings);
    this.evaluator.under(not(isWaiting), () => {
      for (const content of slots.fields.values()) if (content !== fallback) show(content);
    });
    if (fallback) this.evaluator.under(isWaiting, () => show(fallback));
  }

  private repeated(when: Condition, loops: readonly LoopRun[], work: () => void): void {
    const { recorder } = this;
    const outer = recorder.loops;
    recorder.loops = mergeLoops(outer, loops);
    this.evaluator.under(when, work);
    recorder.loops = outer;
  }

  private branch(arms: Arm[], frame: Frame, surroundings: Surroundings, inherited: Fields | undefined): void {
    const { evaluator } = this;
    let noneYet = ALWAYS;
    for (const { test, children } of arms) {
      const holds = test ? evaluator.under(noneYet, () => truthy(evaluator.evaluate(test, frame))) : ALWAYS;
      evaluator.under(and(noneYet, holds), () => this.nodes(children, frame, surroundings, inherited));
      noneYet = and(noneYet, not(holds));
    }
  }

  private loop({ source, body }: Loop, frame: Frame, surroundings: Surroundings): void {
    const { evaluator } = this;
    const closure: Closure = { kind: 'closure', id: '', node: body, frame };
    const iterations = loopIterations(evaluator, evaluator.evaluate(source, frame));
    for (const { when, loops, args } of iterations) {
      this.repeated(when, loops, () => this.value(evaluator.enter(closure, args), surroundings));
    }
    if (iterations.length === 0)
      evaluator.under(NEVER, () => this.value(evaluator.enter(closure, [fresh(), fresh()]), surroundings));
  }

  private slot(node: Slot, frame: Frame, surroundings: Surroundings): void {
    const { evaluator } = this;
    const given = computedMember(
      evaluator,
      evaluator.evaluate(node.slots, frame),
      evaluator.evaluate(node.name, frame),
    );
    const props = node.props ? evaluator.evaluate(node.props, frame) : fresh();
    const content = node.projection ? this.projected(given, node.projection) : given;
    const outer = this.slotIsFilled;
    this.slotIsFilled = NEVER;
    this.content(content, props, surroundings);
    // Vue alone falls back when the content shows nothing. Others do when none is given.
    const fallsBackWhenEmpty =
      node.props !== undefined &&
      optionsOf(content).every(({ value }) => value.kind !== 'unknown' && value.kind !== 'native');
    const isFilled = fallsBackWhenEmpty ? this.slotIsFilled : and(evaluator.path, truthy(content));
    this.slotIsFilled = outer && or(outer, isFilled);
    if (node.fallback.length > 0)
      evaluator.under(not(isFilled), () => this.nodes(node.fallback, frame, surroundings));
  }

  /** The part of the caller's children that one `<ng-content>` takes. */
  private projected(children: Value, { selector, others }: NonNullable<Slot['projection']>): Value {
    if (children.kind !== 'markup' || others.length === 0) return children;
    const selectors = others.reduce((all, other) => all.add(other, other), new Selectors<string>());
    const nodes = children.node.nodes.filter((child) => {
      const element = firstElement(child);
      const matches = element ? selectors.matchProjected(element) : [];
      return others.find((other) => matches.includes(other)) === selector;
    });
    this.recorder.used(children);
    return nodes.length > 0
      ? { ...children, node: { ...children.node, nodes } }
      : { kind: 'known', value: undefined };
  }
}
