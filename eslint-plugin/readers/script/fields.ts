import * as build from '../../template/build.js';
import type { Block, Expression, Instance, Variable } from '../../template/tree.js';
import type { Range } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';

/** Gathers the fields of `this`, for a class or an options object. Make it inside the component's function. */
export class Fields {
  readonly instance: Instance;
  readonly self: Expression;

  constructor(
    private readonly builder: ModuleBuilder,
    range: Range,
  ) {
    this.instance = { kind: 'instance', fields: new Map(), start: range.start, end: range.end };
    this.self = build.read(builder.declare('this', this.instance), range);
  }

  add(name: string, value: Expression): Variable {
    const variable = this.builder.temporary(value, name);
    this.instance.fields.set(name, variable);
    return variable;
  }

  /** A field that starts as a flag or as nothing is there to be changed, perhaps from outside. */
  addState(name: string, value: Expression): void {
    this.add(name, value).changes =
      value.kind === 'literal' && typeof value.value !== 'number' && (value.value === true || !value.value);
  }

  /** Evaluates every field, so that text calls in unused ones are seen too. */
  steps(): Block['steps'] {
    return Array.from(this.instance.fields.values(), (field) =>
      build.effect(build.read(field, this.instance)),
    );
  }

  /** Reads a template in which a bare name is a field. */
  inTemplate<Result>(work: () => Result): Result {
    return inTemplateOf(this.builder, this.self, work);
  }
}

export function inTemplateOf<Result>(builder: ModuleBuilder, self: Expression, work: () => Result): Result {
  const fallback = (name: string, range: Range): Expression =>
    name === 'this' ? self : build.member(self, name, range);
  return builder.with({ fallback }, () => builder.inBlock(work, { isolated: true }));
}
