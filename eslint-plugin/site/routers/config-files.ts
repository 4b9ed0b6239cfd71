/** Reads a framework's config file. */
import path from 'node:path';
import { iterationsOf } from '../../template/evaluate/lists.js';
import { fresh, stringOf } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';
import type { Expression, SourceModule } from '../../template/tree.js';
import type { Recorder } from '../expand/recorder.js';
import { writtenField } from '../expand/route-table.js';
import { findFile } from './file-routes.js';

const MAX_WRAPPERS = 10;

/** Looks through variables, through calls such as `defineConfig(…)`, and into `() => ({…})`. */
function unwrapped(written: Expression | undefined, depth = 0): Expression | undefined {
  if (depth > MAX_WRAPPERS) return undefined;
  if (written?.kind === 'variable') return unwrapped(written.variable.init, depth + 1);
  const [argument] = written?.kind === 'call' ? written.args : [];
  return argument && argument.kind !== 'spread' ? unwrapped(argument, depth + 1) : written;
}

export class Config {
  private readonly module: SourceModule | undefined;
  private readonly exported: Value | undefined;

  /** `names` are the places where it may be, with no extension. */
  constructor(
    private readonly recorder: Recorder,
    folder: string,
    ...names: string[]
  ) {
    const { evaluator, linker } = recorder;
    const file = names.map((name) => findFile(linker.sources, path.join(folder, name))).find(Boolean);
    this.module = file === undefined ? undefined : linker.sources.module(file);
    const frame = this.module && recorder.runOf(this.module).frame;
    const written = unwrapped(frame?.module.exports.get('default'));
    const value = written && evaluator.evaluate(written, frame!);
    this.exported = value?.kind === 'closure' ? evaluator.enter(value, [fresh()]) : value;
  }

  /** Undefined if the option is not written out. */
  option(...names: string[]): Value | undefined {
    const { evaluator } = this.recorder;
    return names.reduce((value, name) => value && writtenField(evaluator, value, name), this.exported);
  }

  text(...names: string[]): string | undefined {
    return stringOf(this.option(...names));
  }

  /** The items of a list, or the one value that stands in its place. */
  items(...names: string[]): Value[] {
    const value = this.option(...names);
    if (value?.kind !== 'list') return value ? [value] : [];
    return iterationsOf(this.recorder.evaluator, value).map((item) => item.value);
  }

  texts(...names: string[]): string[] {
    return this.items(...names).flatMap((item) => stringOf(item) ?? []);
  }

  /** For what counts wherever it stands, also in a config that cannot be evaluated. */
  mentions(words: RegExp): boolean {
    return words.test(this.module?.text ?? '');
  }
}
