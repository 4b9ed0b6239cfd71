/** Decides whether a condition can hold, by trying telling values for each unknown in it. */
import type { Primitive } from '../tree.js';
import { ALWAYS, type Atom, type Condition } from './conditions.js';

const MAX_STEPS = 50_000;
/** Stand for a truthy and a falsy value that equal no literal. */
const OTHER_TRUTHY = '\0other';
const OTHER_FALSY = Number.NaN;

/** True or false, or else an atom whose subject has no value yet. */
type Verdict = boolean | Atom;

function atomHolds({ test, operand }: Atom, value: Primitive): boolean {
  if (test === 'truthy') return Boolean(value);
  if (test === '===') return value === operand;
  // `a >= 1` is kept as `!(a < 1)`, which is right only for numbers.
  const number = typeof value === 'number' && !Number.isNaN(value) ? value : Number(Boolean(value));
  return test === '<' ? number < (operand as number) : number > (operand as number);
}

class Search {
  private readonly candidates = new Map<string, Set<Primitive>>();
  private readonly chosen = new Map<string, Primitive>();
  private steps = 0;

  constructor(
    private readonly condition: Condition,
    private readonly maxSteps: number,
  ) {
    const parts = new Set([condition]);
    for (const part of parts) {
      if (++this.steps > maxSteps) break;
      if (part.kind === 'atom') this.addCandidates(part);
      else if (part.kind === 'not') parts.add(part.operand);
      else if (part.kind !== 'constant') parts.add(part.left).add(part.right);
    }
  }

  private addCandidates({ subject, test, operand }: Atom): void {
    let values = this.candidates.get(subject);
    // A length is a whole number, so `n > 0` and `n < 1` exclude each other.
    const isLength = subject.endsWith('.length');
    if (!values)
      this.candidates.set(subject, (values = new Set(isLength ? [0, 1] : [OTHER_TRUTHY, OTHER_FALSY])));
    if (test !== 'truthy') values.add(operand);
    if (typeof operand === 'number') {
      values.add(operand + 1);
      if (!isLength || operand > 0) values.add(operand - 1);
    }
  }

  private judge(part: Condition, verdicts: Map<Condition, Verdict>): Verdict {
    if (part.kind === 'constant') return part === ALWAYS;
    if (part.kind === 'atom')
      return this.chosen.has(part.subject) ? atomHolds(part, this.chosen.get(part.subject)) : part;
    let verdict = verdicts.get(part);
    if (verdict !== undefined) return verdict;
    this.steps++;
    if (part.kind === 'not') {
      verdict = this.judge(part.operand, verdicts);
      if (typeof verdict === 'boolean') verdict = !verdict;
    } else {
      const decisive = part.kind === 'or';
      verdict = this.judge(part.right, verdicts);
      if (verdict !== decisive) {
        const left = this.judge(part.left, verdicts);
        if (left === decisive || typeof verdict === 'boolean') verdict = left;
      }
    }
    verdicts.set(part, verdict);
    return verdict;
  }

  /** `user?.isAdmin` is truthy only if `user` is. */
  private fits(subject: string, value: Primitive): boolean {
    for (const [other, held] of this.chosen) {
      if (
        Boolean(value) !== Boolean(held) &&
        (value ? subject.startsWith(`${other}.`) : other.startsWith(`${subject}.`))
      )
        return false;
    }
    return true;
  }

  run(): boolean | undefined {
    if (this.steps > this.maxSteps) return undefined;
    const verdict = this.judge(this.condition, new Map());
    if (typeof verdict === 'boolean') return verdict;
    for (const value of this.candidates.get(verdict.subject)!) {
      if (!this.fits(verdict.subject, value)) continue;
      this.chosen.set(verdict.subject, value);
      const found = this.run();
      if (found !== false) return found;
    }
    this.chosen.delete(verdict.subject);
    return false;
  }
}

function solve(condition: Condition, maxSteps: number): boolean | undefined {
  if (condition.kind === 'constant') return condition === ALWAYS;
  return condition.kind === 'atom' || new Search(condition, maxSteps).run();
}

/** True only if a way for it to hold was found. */
export function canHold(condition: Condition): boolean {
  return solve(condition, MAX_STEPS) === true;
}

/** True only if it was shown never to hold. */
export function cannotHold(condition: Condition, maxSteps = MAX_STEPS): boolean {
  return solve(condition, maxSteps) === false;
}
