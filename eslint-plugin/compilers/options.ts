import type { Compiler, Options } from './compiler.js';

export type SetupProblem =
  | { kind: 'unknownCompiler'; name: string; known: string }
  | { kind: 'unknownOption'; compiler: string; origin: string; option: string; known: string }
  | { kind: 'badOption'; compiler: string; origin: string; option: string; value: string; expected: string };

export interface CheckedOptions {
  accepted: Options;
  problems: SetupProblem[];
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array with something else in it';
  if (typeof value === 'string') return JSON.stringify(value);
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
    ? `of type ${typeof value}`
    : String(value);
}

export function checkOptions(compiler: Compiler, options: Options, origin: string): CheckedOptions {
  const accepted: Record<string, unknown> = {};
  const problems: SetupProblem[] = [];
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const spec = Object.hasOwn(compiler.options, option) ? compiler.options[option] : undefined;
    const place = { compiler: compiler.name, origin, option };
    if (spec?.accepts(value)) {
      accepted[option] = value;
    } else if (spec) {
      problems.push({ kind: 'badOption', ...place, value: describe(value), expected: spec.expected });
    } else if (compiler.closed) {
      problems.push({ kind: 'unknownOption', ...place, known: Object.keys(compiler.options).join(', ') });
    }
  }
  return { accepted, problems };
}
