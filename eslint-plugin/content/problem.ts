import type { Edit, Range } from '../text/range.js';

/** An edit that mends a problem whose intent is plain. */
export interface Repair {
  kind: 'replace' | 'quote' | 'useSpaces' | 'removeRepeat' | 'flatten';
  edit: Edit;
}

/** A fault in content.yaml or pages.yaml. The rules word it, by its kind and from its data. */
export interface Problem<Kind extends string> {
  kind: Kind;
  range: Range;
  data: Record<string, string | number>;
  repair?: Repair | undefined;
}

/** A problem that leaves nothing to read. `cause` ends a sentence that starts with the file. */
export interface FatalProblem<Kind extends string> extends Problem<Kind> {
  data: { cause: string };
}

/** What can be wrong with any YAML file. */
export type YamlProblemKind =
  | 'empty'
  | 'syntax'
  | 'tabs'
  | 'unquotedText'
  | 'unclosedQuote'
  | 'missingColon'
  | 'codeFence'
  | 'conflictMarker'
  | 'severalDocuments'
  | 'unknownAlias'
  | 'circularAlias'
  | 'badMerge'
  | 'pastLimit'
  | 'repeatedKey'
  | 'complexKey';

export type ContentProblemKind =
  | YamlProblemKind
  | 'rootShape'
  | 'noScopes'
  | 'globalShape'
  | 'pagesShape'
  | 'pageShape'
  | 'keyOutsidePage'
  | 'emptyKey'
  | 'straySpace'
  | 'caseClash'
  | 'retypedKey'
  | 'nestedKeys';

export type PagesProblemKind =
  | YamlProblemKind
  | 'rootShape'
  | 'noPages'
  | 'pagesShape'
  | 'pageShape'
  | 'missingField'
  | 'misspeltField'
  | 'fieldShape'
  | 'slugSpace'
  | 'repeatedSlug'
  | 'relativePath'
  | 'repeatedPath'
  | 'unknownType'
  | 'excludedShape';

export function fatalProblem<Kind extends string>(
  kind: Kind,
  { start, end }: Range,
  cause: string,
  repair?: Repair,
): FatalProblem<Kind> {
  return { kind, range: { start, end }, data: { cause }, repair };
}

/** In file order, and once each: a map that aliases repeat is checked at every use. */
export function orderProblems<Kind extends string>(problems: Problem<Kind>[]): Problem<Kind>[] {
  const byPlace = new Map<string, Problem<Kind>>();
  for (const problem of problems) {
    const place = `${problem.kind}:${problem.range.start}`;
    if (!byPlace.has(place)) byPlace.set(place, problem);
  }
  return [...byPlace.values()].sort((a, b) => a.range.start - b.range.start);
}
