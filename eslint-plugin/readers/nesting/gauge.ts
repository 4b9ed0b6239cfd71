/** Adds up how deep a script's tree is at the point that a scan has reached. */
import { MAX_NESTING, MAX_OPERATORS } from '../limits.js';

// Both limits draw on one stack, so each step costs its share of one budget.
export const BUDGET = MAX_OPERATORS;
export const LEVEL = BUDGET / MAX_NESTING;
export const OPERATOR = 1;

/** A `header` is the brackets after `if`, `for` or `while`. A `tag` becomes an `element` at its `>`. */
export type LevelKind =
  'top' | 'round' | 'header' | 'square' | 'curly' | 'angle' | 'template' | 'tag' | 'element';

interface Level {
  kind: LevelKind;
  /** The cost of everything around it. */
  base: number;
  /** The cost of the chain of statements, such as `else if`, that is under way. */
  statement: number;
  expression: number;
  /** The deepest closed part of that expression. Each later operator pushes it further down. */
  inner: number;
  /** The most that this level has held. */
  peak: number;
  /** Each `?` that still lacks its `:`. */
  openConditions: number;
  hasColon: boolean;
}

function newLevel(kind: LevelKind, base: number): Level {
  return { kind, base, statement: 0, expression: 0, inner: 0, peak: 0, openConditions: 0, hasColon: false };
}

export class Gauge {
  isPastLimit = false;
  private level = newLevel('top', 0);
  private readonly outer: Level[] = [];

  get kind(): LevelKind {
    return this.level.kind;
  }

  open(kind: LevelKind): void {
    const { base, statement, expression } = this.level;
    this.outer.push(this.level);
    this.level = newLevel(kind, base + statement + expression + LEVEL);
    this.measure();
  }

  close(): void {
    const { peak } = this.level;
    const outer = this.outer.pop();
    if (!outer) return;
    this.level = outer;
    outer.inner = Math.max(outer.inner, peak + LEVEL);
    this.measure();
  }

  enterChildren(): void {
    this.level.kind = 'element';
  }

  addOperator(): void {
    this.level.expression += OPERATOR;
    this.measure();
  }

  addBranch(): void {
    this.level.expression += LEVEL;
    this.measure();
  }

  addCondition(): void {
    this.level.openConditions++;
    this.addBranch();
  }

  /** One colon belongs to a property or a type. Further ones are labels, each of which holds what follows. */
  addColon(): void {
    const { level } = this;
    if (level.openConditions > 0) level.openConditions--;
    else if (level.hasColon) this.addBranch();
    else level.hasColon = true;
  }

  /** A call or an index holds what stands before it. The first one counts as the level that it opens. */
  addCall(): void {
    if (this.level.inner > 0) this.addOperator();
  }

  addStatement(): void {
    this.level.statement += LEVEL;
    this.measure();
  }

  endExpression(): void {
    const { level } = this;
    level.expression = level.inner = level.openConditions = 0;
    level.hasColon = false;
  }

  endStatement(): void {
    this.endExpression();
    this.level.statement = 0;
  }

  private measure(): void {
    const { level } = this;
    level.peak = Math.max(level.peak, level.statement + level.expression + level.inner);
    if (level.base + level.peak > BUDGET) this.isPastLimit = true;
  }
}
