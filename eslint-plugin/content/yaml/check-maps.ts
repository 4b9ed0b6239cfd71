import { rangeOf } from '../../text/range.js';
import {
  fatalProblem,
  type FatalProblem,
  type Problem,
  type Repair,
  type YamlProblemKind,
} from '../problem.js';
import {
  isMerge,
  mergeSources,
  ownFields,
  textOf,
  unquotedRange,
  type YamlField,
  type YamlMap,
} from './nodes.js';
import type { YamlSource } from './source.js';

/** Removes a repeat that says the same as the first and has its line to itself. */
function removal(source: YamlSource, map: YamlMap, first: YamlField, repeat: YamlField): Repair | undefined {
  const { key, value } = repeat;
  if (map.flow || value.kind !== 'scalar' || value.aliased || value.value !== textOf(first.value))
    return undefined;
  const start = source.lineStart(key.start);
  const end = source.lineEnd(value.end);
  const rest = source.text.slice(start, key.start) + source.text.slice(value.end, end);
  if (rest.trim() !== '') return undefined;
  return { kind: 'removeRepeat', edit: { start: source.endOfLineAbove(start), end, text: '' } };
}

/** Keys that a loader rejects, although the rest of the file can still be understood. */
export function keyProblems(source: YamlSource, map: YamlMap): Problem<YamlProblemKind>[] {
  const problems = map.pairs
    .filter(({ key }) => textOf(key) === undefined)
    .map(({ key }): Problem<YamlProblemKind> => ({ kind: 'complexKey', range: rangeOf(key), data: {} }));
  const firsts = new Map<string, YamlField>();
  for (const field of ownFields(map)) {
    const first = firsts.get(field.name);
    if (!first) {
      firsts.set(field.name, field);
      continue;
    }
    problems.push({
      kind: 'repeatedKey',
      range: unquotedRange(field.key),
      data: { key: field.name, line: source.lineNumber(first.key.start) },
      repair: removal(source, map, first, field),
    });
  }
  return problems;
}

export function findBadMerge(source: YamlSource, maps: YamlMap[]): FatalProblem<YamlProblemKind> | undefined {
  for (const { pairs } of maps) {
    const bad = pairs.find((pair) => isMerge(pair) && mergeSources(pair).some(({ kind }) => kind !== 'map'));
    if (!bad) continue;
    const cause = `merges something other than a map on line ${source.lineNumber(bad.key.start)}`;
    return fatalProblem('badMerge', { start: bad.key.start, end: bad.value.end }, cause);
  }
  return undefined;
}
