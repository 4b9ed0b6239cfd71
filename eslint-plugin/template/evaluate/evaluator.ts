/** Works out what expressions may be. It follows every arm, and runs none of the site's code. */
import { placeIn } from '../../text/range.js';
import type { Block, Expression, Variable } from '../tree.js';
import { callValue, evaluateCall } from './calls.js';
import { ALWAYS, and, NEVER, not, or, type Condition } from './conditions.js';
import type { Ancestry, Frame } from './frame.js';
import type { Host } from './host.js';
import { freshIdentity, mergeLoops } from './identity.js';
import { unbox } from './library.js';
import { iterationsOf, listOf } from './lists.js';
import * as make from './make.js';
import { computedMember, memberOf, spreadInto, withoutFields } from './objects.js';
import { applyBinary, applyUnary, concatenate, equals, isNullish } from './operators.js';
import { ancestryOfCall, isRunaway } from './recursion.js';
import type { Closure, Invocation, MarkupValue, Option, Value } from './values.js';

const MAX_CALL_DEPTH = 100;
/** Calls that one call may lead to. Past that, the rest give unknown results. */
const MAX_EFFORT = 20_000;
/** A call under a condition that is not known seldom leads to a known key, so it counts as many. */
const EFFORT_UNDER_CONDITION = 100;

/** What a block gives where it reaches its end. */
const NO_RESULT: Value = make.known(undefined);

type Of<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** What a failed `&&` leaves is taken for `false`, as it mostly is, so `??` after it shows nothing more. */
function leavesGap(value: Value): Condition {
  return value.kind === 'unknown' && value.isFalsy ? NEVER : isNullish(value);
}

export class Evaluator {
  /** When the code being evaluated runs. Under `NEVER`, no function is entered. */
  path: Condition = ALWAYS;
  private depth = 0;
  private outermost = { path: ALWAYS, effort: 0 };
  private readonly hookResults = new Map<string, Value>();

  constructor(readonly host: Host) {}

  under<Result>(condition: Condition, work: () => Result): Result {
    return condition === ALWAYS ? work() : this.at(and(this.path, condition), work);
  }

  at<Result>(path: Condition, work: () => Result): Result {
    const before = this.path;
    this.path = path;
    try {
      return work();
    } finally {
      this.path = before;
    }
  }

  force(value: Value): Value {
    return value.kind === 'lazy' ? make.blamed(this.force(value.load(this)), value.blame) : value;
  }

  evaluate(expression: Expression, frame: Frame): Value {
    return this.force(this.evaluateLazily(expression, frame));
  }

  call(callee: Value, invocation: Invocation): Value {
    return callValue(callee, invocation);
  }

  read(variable: Variable, from: Frame): Value {
    let frame: Frame | undefined = from;
    while (frame && frame.scope !== variable.scope) frame = frame.parent;
    if (!frame) return make.fresh();
    const held = frame.values.get(variable);
    if (held) return held;
    // Stands in while the value is worked out, in case it depends on itself.
    const opaque = make.fresh({ loops: frame.loops });
    frame.values.set(variable, opaque);
    const owner = frame;
    const evaluator = owner.evaluator ?? this;
    const initial = (): Value => evaluator.initialValue(variable, owner);
    const value = owner.evaluator ? evaluator.at(ALWAYS, initial) : initial();
    if (variable.changes && value.kind !== 'closure') return opaque;
    frame.values.set(variable, value);
    return value;
  }

  private initialValue({ init, statics }: Variable, frame: Frame): Value {
    const value = init ? this.evaluateLazily(init, frame) : make.UNDEFINED;
    if (!statics || value.kind !== 'closure') return value;
    const lazily = (expression: Expression): Value => ({
      kind: 'lazy',
      id: freshIdentity(),
      load: (evaluator) => evaluator.evaluate(expression, frame),
    });
    return {
      ...value,
      statics: new Map([...statics].map(([name, expression]) => [name, lazily(expression)])),
    };
  }

  /** Calls a function of the site. */
  apply(closure: Closure, args: Value[], caller: Frame): Value {
    const { node } = closure;
    const ancestry = { node, args, parent: ancestryOfCall(closure, caller) };
    if (this.depth === 0) this.outermost = { path: this.path, effort: 0 };
    this.outermost.effort += this.path === this.outermost.path ? 1 : EFFORT_UNDER_CONDITION;
    if (
      this.depth > MAX_CALL_DEPTH ||
      this.outermost.effort > MAX_EFFORT ||
      isRunaway(ancestry) ||
      !this.host.isWorthCalling(closure, ancestry)
    ) {
      return make.derived(freshIdentity(), args, true);
    }
    // Two components that call one hook mostly get one answer, as from `useIsMobile()`.
    const hook = /^use[A-Z]/.test(node.name)
      ? `${closure.id}(${args.map(make.fingerprint).join()})`
      : undefined;
    const remembered = hook && this.hookResults.get(hook);
    if (remembered) return remembered;
    this.depth++;
    try {
      const result = this.enter(closure, args, ancestry);
      if (hook && this.path === ALWAYS) this.hookResults.set(hook, result);
      return result;
    } finally {
      this.depth--;
    }
  }

  /** Evaluates a function's body, with no guard against recursion. */
  enter(closure: Closure, args: Value[], ancestry: Ancestry | undefined = closure.frame.ancestry): Value {
    const { node, frame: parent } = closure;
    this.host.used(closure);
    const values = new Map(
      node.parameters.map((parameter, index) => [parameter, args[index] ?? make.UNDEFINED]),
    );
    if (node.rest) values.set(node.rest, make.list(args.slice(node.parameters.length)));
    const loops = args.reduce(
      (all, arg) => (arg.kind === 'unknown' ? mergeLoops(all, arg.loops) : all),
      parent.loops,
    );
    const frame: Frame = { module: parent.module, scope: node.scope, parent, args, values, loops, ancestry };
    return make.mapOptions(this.evaluate(node.body, frame), (result) =>
      result === NO_RESULT ? make.UNDEFINED : result,
    );
  }

  /** Leaves an import as it is, until something looks into it. */
  evaluateLazily(expression: Expression, frame: Frame): Value {
    switch (expression.kind) {
      case 'literal':
        return { kind: 'known', value: expression.value, origin: placeIn(frame.module.file, expression) };
      case 'variable':
        return this.read(expression.variable, frame);
      case 'global': {
        const global = make.external(undefined, expression.name);
        return this.host.supply(global, this) ?? global;
      }
      case 'import': {
        const { specifier, name } = expression;
        const load = (evaluator: Evaluator): Value =>
          evaluator.host.imported(frame.module, specifier, name, evaluator);
        return { kind: 'lazy', id: `${frame.module.file}>${specifier}:${name}`, load };
      }
      case 'template':
        return concatenate(expression.parts.map((part) => this.evaluate(part, frame)));
      case 'member': {
        const { property } = expression;
        const object = this.evaluate(expression.object, frame);
        return property.kind === 'literal'
          ? memberOf(this, object, String(property.value), frame.module)
          : computedMember(this, object, this.evaluate(property, frame), frame.module);
      }
      case 'array':
        return this.array(expression, frame);
      case 'object':
        return this.object(expression, frame);
      case 'rest':
        return withoutFields(this.evaluate(expression.object, frame), expression.without);
      case 'instance': {
        const template = expression.templateFile && this.host.load(frame.module, expression.templateFile);
        const writers = template ? [frame.module, template] : [frame.module];
        return { kind: 'instance', id: freshIdentity(), node: expression, frame, writers };
      }
      case 'call':
        return evaluateCall(this, expression, frame);
      case 'function':
      case 'markup': {
        const kind = expression.kind === 'function' ? 'closure' : 'markup';
        const value = { kind, id: freshIdentity(), node: expression, frame } as Closure | MarkupValue;
        this.host.made(value, this);
        return value;
      }
      case 'default':
        return this.withDefault(expression, frame);
      case 'conditional': {
        const test = make.truthy(this.evaluate(expression.test, frame));
        const whenTrue = this.under(test, () => this.evaluate(expression.whenTrue, frame));
        return make.either(
          test,
          whenTrue,
          this.under(not(test), () => this.evaluate(expression.whenFalse, frame)),
        );
      }
      case 'binary':
        return this.binary(expression, frame);
      case 'unary':
        return this.unary(expression, frame);
      case 'block':
        return this.block(expression, frame);
      case 'unknown':
        for (const inner of expression.inner) this.evaluateLazily(inner, frame);
        return make.fresh({ loops: frame.loops });
    }
  }

  private array({ items }: Of<'array'>, frame: Frame): Value {
    return listOf(
      items.flatMap((item) =>
        item.kind === 'spread'
          ? iterationsOf(this, this.evaluate(item.value, frame))
          : make.list([this.evaluateLazily(item, frame)]).items,
      ),
    );
  }

  private object({ entries }: Of<'object'>, frame: Frame): Value {
    const object = make.fields();
    for (const entry of entries) {
      if (entry.kind === 'spread') {
        spreadInto(this, object, this.evaluate(entry.value, frame));
        continue;
      }
      const key =
        entry.key.kind === 'literal' ? make.known(entry.key.value) : this.evaluate(entry.key, frame);
      const value = this.evaluateLazily(entry.value, frame);
      if (key.kind === 'known') object.fields.set(String(key.value), value);
      else object.rest ??= make.derived(freshIdentity(), [key]);
      if (entry.key.kind === 'literal' && value.kind === 'known') {
        (object.keyPlaces ??= new Map()).set(String(entry.key.value), placeIn(frame.module.file, entry.key));
      }
    }
    object.writer = frame.module;
    return object;
  }

  private withDefault({ value, fallback }: Of<'default'>, frame: Frame): Value {
    const given = this.evaluate(value, frame);
    const isMissing = given.kind === 'unknown' && given.isSpread ? NEVER : equals(given, make.UNDEFINED);
    const otherwise = this.under(isMissing, () => this.evaluate(fallback, frame));
    if (make.stringOf(otherwise) !== '') return make.either(isMissing, otherwise, given);
    // An empty default only says "not given": it is the caller's to mend, and no fault while callers are unknown.
    return make.mapOptions(given, (one) =>
      one.kind === 'known' && one.value === undefined ? { ...otherwise, blame: one.blame } : one,
    );
  }

  private binary({ operator, left, right }: Of<'binary'>, frame: Frame): Value {
    const first = this.evaluate(left, frame);
    if (operator !== '&&' && operator !== '||' && operator !== '??') {
      return applyBinary(operator, first, this.evaluate(right, frame));
    }
    const goesOn = (value: Value): Condition =>
      operator === '??'
        ? make.whenOption(value, leavesGap)
        : operator === '&&'
          ? make.truthy(value)
          : not(make.truthy(value));
    const test = goesOn(first);
    const second = this.under(test, () => this.evaluate(right, frame));
    // `label || undefined` is as blank as the label, and mended in the same place.
    if (test === ALWAYS && operator !== '&&' && second.kind === 'known' && !second.value)
      return make.blamed(second, first.blame);
    const kept = make.optionsOf(first).map(({ when, value }): Option => ({
      when: and(when, not(goesOn(value))),
      value: operator === '&&' && value.kind === 'unknown' ? { ...value, isFalsy: true } : value,
    }));
    return make.choice([...kept, { when: test, value: second }]);
  }

  private unary({ operator, operand }: Of<'unary'>, frame: Frame): Value {
    const value = this.evaluate(operand, frame);
    switch (operator) {
      case '!':
        return make.boolean(not(make.truthy(value)));
      case 'void':
        return make.UNDEFINED;
      case 'throw':
        return make.choice([]);
      case 'import':
        return make.mapOptions(value, (one) => {
          const specifier = make.stringOf(one);
          return specifier === undefined
            ? make.fresh()
            : this.host.imported(frame.module, specifier, '*', this);
        });
      case 'box':
        return make.box(value);
      case 'unbox':
        return unbox(value);
      default:
        return applyUnary(operator, value);
    }
  }

  private block({ steps }: Block, frame: Frame): Value {
    const results: Option[] = [];
    let goesOn = ALWAYS;
    for (const { expression, returns } of steps) {
      const value = this.under(goesOn, () =>
        returns ? this.evaluate(expression, frame) : this.evaluateLazily(expression, frame),
      );
      if (!returns) continue;
      const options = make.optionsOf(value);
      const returned = options.filter((option) => option.value !== NO_RESULT);
      // What only throws changes nothing for the steps after it.
      if (returned.length === 0 && options.length > 0) continue;
      results.push(...returned.map((option) => ({ when: and(goesOn, option.when), value: option.value })));
      goesOn = and(
        goesOn,
        options.reduce((any, option) => (option.value === NO_RESULT ? or(any, option.when) : any), NEVER),
      );
    }
    return make.choice([...results, { when: goesOn, value: NO_RESULT }]);
  }
}
