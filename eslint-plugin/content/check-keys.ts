import type { ContentProblemKind, Problem } from './problem.js';
import { withoutStraySpaces } from './spelling.js';
import { typedValue, unquotedRange, type YamlField } from './yaml/nodes.js';
import { respell } from './yaml/respell.js';
import type { YamlSource } from './yaml/source.js';

type ContentProblem = Problem<ContentProblemKind>;

function spellingProblem(
  { name, key }: YamlField,
  isTaken: (name: string) => boolean,
): ContentProblem | undefined {
  const tidy = withoutStraySpaces(name);
  if (tidy === '') return { kind: 'emptyKey', range: { start: key.start, end: key.end }, data: {} };
  if (tidy !== name) {
    return {
      kind: 'straySpace',
      range: unquotedRange(key),
      data: { key: name, tidy },
      repair: isTaken(tidy) ? undefined : { kind: 'replace', edit: respell(key, tidy) },
    };
  }
  // `404` comes back from a loader as it was written; `1.10` and `007` do not.
  const loaded = key.kind === 'scalar' ? String(typedValue(key)) : name;
  if (loaded === name) return undefined;
  return {
    kind: 'retypedKey',
    range: unquotedRange(key),
    data: { key: name, loaded },
    repair: { kind: 'quote', edit: respell(key, name) },
  };
}

/** Checks the spelling of the keys of one scope, or of the slugs under `pages`. */
export function checkKeys(source: YamlSource, fields: YamlField[]): ContentProblem[] {
  let names: Set<string> | undefined;
  const isTaken = (name: string): boolean => (names ??= new Set(fields.map((field) => field.name))).has(name);
  const byLowerCase = new Map<string, YamlField>();

  function caseProblem(field: YamlField): ContentProblem | undefined {
    const lowerCase = field.name.toLowerCase();
    const other = byLowerCase.get(lowerCase);
    if (!other) byLowerCase.set(lowerCase, field);
    if (!other || other.name === field.name) return undefined;
    const data = { key: field.name, other: other.name, line: source.lineNumber(other.key.start) };
    return { kind: 'caseClash', range: unquotedRange(field.key), data };
  }

  return fields.flatMap((field) => spellingProblem(field, isTaken) ?? caseProblem(field) ?? []);
}
