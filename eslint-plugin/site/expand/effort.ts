/** Bounds the time that one page or file takes, by the code that it evaluates. A minified bundle has no end of it. */
import type { Range } from '../../text/range.js';

/** In units of one call or 100 characters called. */
const SPARE_EFFORT = 5_000;
const TOTAL_EFFORT = 40_000;

export class Effort {
  private spare = SPARE_EFFORT;
  private total = TOTAL_EFFORT;

  /** Whether there is still effort for what is unlikely to lead to an annotation. */
  get hasSpare(): boolean {
    return this.spare > 0;
  }

  /** Whether code that may well matter has been passed over. */
  get isSpent(): boolean {
    return this.total <= 0;
  }

  /** Whether some code is to be evaluated. Asking pays for it. */
  allows({ start, end }: Range, mayMatter: boolean): boolean {
    const cost = 1 + (end - start) / 100;
    return mayMatter ? (this.total -= cost) > 0 : (this.spare -= cost) > 0;
  }
}
