/** The `rewrites` of a VitePress config, which serve a file under another name. */
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { known, stringOf } from '../../template/evaluate/make.js';
import type { Value } from '../../template/evaluate/values.js';

const PARAMETER = /:(\w+)([*+]|\(\.\*\))?/g;
/** Any other syntax of path-to-regexp. */
const UNKNOWN_SYNTAX = /[(){}?*+\\[\]^$|]/;

/** The parameters that a pattern such as `packages/:name/:rest*` takes from a file's name. */
function parametersOf(pattern: string, file: string): Map<string, string> | undefined {
  const names: string[] = [];
  const source = pattern.replace(
    new RegExp(`${PARAMETER.source}|\\.`, 'g'),
    (_, name?: string, many?: string) => {
      if (name === undefined) return '\\.';
      names.push(name);
      return many ? '(.*)' : '([^/]+)';
    },
  );
  const found = new RegExp(`^${source}$`).exec(file);
  return found ? new Map(names.map((name, index) => [name, found[index + 1]!])) : undefined;
}

/** The name under which a file is served. Undefined if that cannot be told. */
export function rewritten(
  evaluator: Evaluator,
  rewrites: Value | undefined,
  file: string,
): string | undefined {
  if (!rewrites) return file;
  if (rewrites.kind === 'closure') return stringOf(evaluator.enter(rewrites, [known(file)]));
  if (rewrites.kind !== 'fields' || rewrites.rest) return undefined;
  for (const [pattern, target] of rewrites.fields) {
    if (UNKNOWN_SYNTAX.test(pattern.replace(PARAMETER, ''))) return undefined;
    const parameters = parametersOf(pattern, file);
    if (!parameters) continue;
    return stringOf(evaluator.force(target))?.replace(
      PARAMETER,
      (_, name: string) => parameters.get(name) ?? '',
    );
  }
  return file;
}
