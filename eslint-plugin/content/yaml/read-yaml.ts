import { EVENT_ID, type Event } from 'js-yaml';
import { MAX_CHARACTERS, MAX_SEPARATORS } from '../limits.js';
import { fatalProblem, type FatalProblem, type Problem, type YamlProblemKind } from '../problem.js';
import { buildTree, type YamlTree } from './build-tree.js';
import { findBadMerge, keyProblems } from './check-maps.js';
import { isBlank } from './nodes.js';
import { parse } from './parse.js';
import { YamlSource } from './source.js';
import { explainSyntaxError } from './syntax-error.js';

type Fatal = FatalProblem<YamlProblemKind>;

export interface YamlDocument extends YamlTree {
  source: YamlSource;
  problems: Problem<YamlProblemKind>[];
}

const FILE_START = { start: 0, end: 0 };
const EMPTY: Fatal = fatalProblem('empty', FILE_START, 'is empty');

function findExcess(text: string): Fatal | undefined {
  const past = (limit: number, unit: string): Fatal =>
    fatalProblem('pastLimit', FILE_START, `has more than ${limit.toLocaleString('en-US')} ${unit}`);
  if (text.length > MAX_CHARACTERS) return past(MAX_CHARACTERS, 'characters');
  if (text.length <= MAX_SEPARATORS) return undefined;
  const separator = /[:,?[{]|(?:-|\.\.\.)\s/g;
  let count = 0;
  while (count <= MAX_SEPARATORS && separator.test(text)) count++;
  return count > MAX_SEPARATORS ? past(MAX_SEPARATORS, 'colons, commas and other separators') : undefined;
}

function findConflictMarker(source: YamlSource): Fatal | undefined {
  const marker = /(?<![^\r\n])(?:<{7}|={7}|>{7})(?!\S)/.exec(source.text);
  if (!marker) return undefined;
  const cause = `has a merge-conflict marker on line ${source.lineNumber(marker.index)}`;
  return fatalProblem('conflictMarker', source.restOfLine(marker.index), cause);
}

function findSecondDocument(source: YamlSource, events: Event[]): Fatal | undefined {
  const [first, second] = events.filter((event) => event.type === EVENT_ID.DOCUMENT);
  if (!first || !second) return undefined;
  const [opening, next] = source.text.matchAll(/(?<![^\r\n\ufeff])(?:---|\.\.\.)(?!\S)/g);
  const start = (first.explicitStart ? next : opening)?.index ?? 0;
  const cause = `holds several YAML documents, divided on line ${source.lineNumber(start)}`;
  return fatalProblem('severalDocuments', { start, end: start + 3 }, cause);
}

function readTree(source: YamlSource): YamlTree | Fatal {
  const events = parse(source.text);
  if (!Array.isArray(events)) return explainSyntaxError(source, events);
  if (events.length === 0) return EMPTY;
  return findSecondDocument(source, events) ?? buildTree(source, events);
}

/** Reads a file of one YAML document, or names the one problem that prevents it. */
export function readYaml(text: string): YamlDocument | Fatal {
  const source = new YamlSource(text);
  const tree = findExcess(text) ?? findConflictMarker(source) ?? readTree(source);
  if ('kind' in tree) return tree;
  if (isBlank(tree.root)) return EMPTY;
  return (
    findBadMerge(source, tree.maps) ?? {
      ...tree,
      source,
      problems: tree.maps.flatMap((map) => keyProblems(source, map)),
    }
  );
}
