/** The calls by which a site sets up its framework, such as `createApp` and `app.component`. */
import { fresh } from '../../template/evaluate/make.js';
import type { Closure, MarkupValue } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { OutsideCall, Recorder } from '../expand/recorder.js';
import { topLevelValues } from '../expand/views.js';

/** Callbacks inside callbacks are followed this far. */
const MAX_ROUNDS = 3;

export function fileOf({ invocation }: OutsideCall): string {
  return invocation.frame.module.file;
}

/** Enters a file's functions that nothing was seen to call: `install(app)`, `enhanceApp`, a callback. */
function enterUncalled(recorder: Recorder, module: SourceModule): void {
  let waiting: (Closure | MarkupValue)[] = topLevelValues(recorder.linker, module);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const madeBefore = recorder.madeValues.length;
    for (const value of waiting) {
      // One that takes nothing and only imports would make the routes depend on the page that it loads.
      if (value.kind !== 'closure' || recorder.usedIds.has(value.id) || isLoader(value)) continue;
      recorder.evaluator.enter(
        value,
        value.node.parameters.map(() => fresh()),
      );
    }
    waiting = recorder.madeValues.slice(madeBefore).map(({ value }) => value);
  }
}

function isLoader({ node, frame }: Closure): boolean {
  return /^\(\)\s*=>\s*import\s*\(/.test(frame.module.text.slice(node.start, node.end));
}

/** The calls into packages that some files make, at their top level or in their functions. */
export function outsideCalls(recorder: Recorder, modules: SourceModule[]): OutsideCall[] {
  const before = recorder.outsideCalls.length;
  const atTopLevel = modules.flatMap((module) => recorder.runOf(module).complete().outsideCalls);
  for (const module of modules) enterUncalled(recorder, module);
  return [...atTopLevel, ...recorder.outsideCalls.slice(before)];
}

/** A function may be entered here as well as called from a top level. The real call comes first. */
export function oncePerPlace(calls: OutsideCall[]): OutsideCall[] {
  return calls.filter(
    (call, index) => calls.findIndex((other) => other.invocation.node === call.invocation.node) === index,
  );
}
