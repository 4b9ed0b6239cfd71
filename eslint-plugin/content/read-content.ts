import { lastRead } from '../text/last-read.js';
import { rangeOf, type Range } from '../text/range.js';
import { checkKeys } from './check-keys.js';
import type { Content, ContentScope } from './model.js';
import { checkNesting, nestedFields } from './nesting.js';
import {
  fatalProblem,
  orderProblems,
  type ContentProblemKind,
  type FatalProblem,
  type Problem,
} from './problem.js';
import { fieldsOf, isBlank, resolve, shapeOf, textOf, unquotedRange, type YamlField } from './yaml/nodes.js';
import { readYaml, type YamlDocument } from './yaml/read-yaml.js';

/** A scope's name and keys. A repeated scope pools its keys, so that the repeat is the only finding. */
interface WrittenScope {
  range: Range;
  fields: YamlField[];
}

const NO_SCOPE: WrittenScope = { range: { start: 0, end: 0 }, fields: [] };

function holdsKeys({ value }: YamlField): boolean {
  const held = resolve(value);
  return held.kind === 'map' || isBlank(held) || (held.kind === 'list' && held.items.length === 0);
}

function findShapeProblem({ source, root }: YamlDocument): FatalProblem<ContentProblemKind> | undefined {
  const firstLine = source.restOfLine(root.start);
  if (root.kind !== 'map') {
    const cause = `starts with ${shapeOf(root)} on line ${source.lineNumber(root.start)}, not with a map`;
    return fatalProblem('rootShape', firstLine, cause);
  }
  const scopes = fieldsOf(root).filter(({ name }) => name === 'global' || name === 'pages');
  if (scopes.length === 0)
    return fatalProblem('noScopes', firstLine, 'has neither global nor pages at its top level');
  const wrong = scopes.find((scope) => !holdsKeys(scope));
  if (!wrong) return undefined;
  const line = source.lineNumber(wrong.key.start);
  const cause = `has ${shapeOf(wrong.value)} under ${wrong.name} on line ${line}, not a map`;
  return fatalProblem(
    wrong.name === 'global' ? 'globalShape' : 'pagesShape',
    unquotedRange(wrong.key),
    cause,
  );
}

function poolScopes(fields: YamlField[]): Map<string, WrittenScope> {
  const scopes = new Map<string, WrittenScope>();
  for (const { name, key, value } of fields) {
    const scope = scopes.get(name) ?? { range: unquotedRange(key), fields: [] };
    for (const field of fieldsOf(value)) scope.fields.push(field);
    scopes.set(name, scope);
  }
  return scopes;
}

function readScope({ range, fields }: WrittenScope, page: string | undefined): ContentScope {
  const scope: ContentScope = { range, entries: new Map(), nested: new Map() };
  for (const { name, key, value } of fields) {
    const entry = {
      key: name,
      page,
      text: textOf(value),
      keyRange: unquotedRange(key),
      valueRange: rangeOf(value),
    };
    scope.entries.set(name, entry);
  }
  for (const field of fields) {
    if (textOf(field.value) !== undefined) continue;
    for (const { name, key } of nestedFields(field)) {
      if (!scope.entries.has(name)) scope.nested.set(name, unquotedRange(key));
    }
  }
  return scope;
}

/** A text key that lacks one level of indentation, and so stands where a page should. */
function isKeyOutsidePage({ name, value }: YamlField): boolean {
  return name.includes('.') && textOf(value) !== undefined && !isBlank(value);
}

function pageProblem(page: YamlField): Problem<ContentProblemKind> {
  const kind = isKeyOutsidePage(page) ? 'keyOutsidePage' : 'pageShape';
  return { kind, range: unquotedRange(page.key), data: { key: page.name, shape: shapeOf(page.value) } };
}

function unreadable(problem: FatalProblem<ContentProblemKind>): Content {
  const global = readScope(NO_SCOPE, undefined);
  return { unreadable: problem.data.cause, global, pages: new Map(), problems: [problem] };
}

/** The content of a file that is parsed already. */
export function contentOf(document: ReturnType<typeof readYaml>): Content {
  if ('kind' in document) return unreadable(document);
  const shapeProblem = findShapeProblem(document);
  if (shapeProblem) return unreadable(shapeProblem);

  const { source, root } = document;
  const top = poolScopes(fieldsOf(root));
  const global = top.get('global') ?? NO_SCOPE;
  const underPages = top.get('pages')?.fields ?? [];
  const slugs = underPages.filter((field) => !isKeyOutsidePage(field));
  const pages = poolScopes(slugs);
  const keyLists = [global, ...pages.values()].map(({ fields }) => fields);
  return {
    unreadable: undefined,
    global: readScope(global, undefined),
    pages: new Map([...pages].map(([slug, page]) => [slug, readScope(page, slug)])),
    problems: orderProblems([
      ...document.problems,
      ...underPages.filter((page) => !holdsKeys(page)).map(pageProblem),
      ...[slugs, ...keyLists].flatMap((fields) => checkKeys(source, fields)),
      ...checkNesting(source, keyLists),
    ]),
  };
}

/**
 * Reads content.yaml. It never throws: a file that cannot be used comes back as `unreadable`. The last result
 * is kept, since the site and valid-content both ask for it.
 */
export const readContent: (text: string) => Content = lastRead((text) => contentOf(readYaml(text)));
