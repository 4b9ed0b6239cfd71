import type { Place } from '../../text/range.js';
import type { SourceModule } from '../tree.js';
import type { Evaluator } from './evaluator.js';
import type { Ancestry } from './frame.js';
import type { Closure, Invocation, MarkupValue, Unknown, Value } from './values.js';

/** What lies beyond one file's expressions. */
export interface Host {
  /** The module that a specifier names, if it is part of the site. */
  load(importer: SourceModule, specifier: string): SourceModule | undefined;
  imported(importer: SourceModule, specifier: string, name: string, evaluator: Evaluator): Value;
  exported(module: SourceModule, name: string, evaluator: Evaluator): Value;
  /** A better value for a global or a package's export. */
  supply(external: Unknown, evaluator: Evaluator): Value | undefined;
  /** Sees each call first, and may give its result. */
  intercept(callee: Value, invocation: Invocation): Value | undefined;
  /** Whether a call is to be followed. If not, its result is unknown. */
  isWorthCalling(closure: Closure, call: Ancestry): boolean;
  /** These values went to code that cannot be followed. */
  escape(values: Value[], call: Place): void;
  /** Functions and markup as they are made and used, so that those which nothing uses can still be checked. */
  made(value: Closure | MarkupValue, evaluator: Evaluator): void;
  used(value: Closure | MarkupValue): void;
}
