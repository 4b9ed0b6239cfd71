import type { Rule } from 'eslint';
import type { Settings } from '../../settings.js';

/** The file under lint, as text: rules work under any parser or language. */
export interface LintedFile {
  path: string;
  text: string;
  settings: Settings;
  /** Absent where the rules run apart from ESLint. */
  host: Rule.RuleContext | undefined;
  /** What the rules of this one lint have worked out so far. */
  shared: Map<unknown, unknown>;
}

/** Lets all rules of one lint share the result of `work`. */
export function oncePerLint<Result>(work: (file: LintedFile) => Result): (file: LintedFile) => Result {
  return (file) => {
    if (!file.shared.has(work)) file.shared.set(work, work(file));
    return file.shared.get(work) as Result;
  };
}
