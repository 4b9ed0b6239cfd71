import { rangeOf } from '../text/range.js';
import { checkPage, fieldText } from './check-page.js';
import type { PageRegistry, RegisteredPage } from './model.js';
import {
  fatalProblem,
  orderProblems,
  type FatalProblem,
  type PagesProblemKind,
  type Problem,
} from './problem.js';
import {
  fieldsOf,
  isBlank,
  resolve,
  shapeOf,
  textOf,
  unquotedRange,
  type YamlField,
  type YamlNode,
} from './yaml/nodes.js';
import { readYaml, type YamlDocument } from './yaml/read-yaml.js';
import type { YamlSource } from './yaml/source.js';

type PagesProblem = Problem<PagesProblemKind>;

function holdsList({ value }: YamlField): boolean {
  return resolve(value).kind === 'list' || isBlank(value);
}

function itemsOf({ value }: YamlField): YamlNode[] {
  const list = resolve(value);
  return list.kind === 'list' ? list.items : [];
}

function fieldsNamed(node: YamlNode, name: string): YamlField[] {
  return fieldsOf(node).filter((field) => field.name === name);
}

function findShapeProblem({ source, root }: YamlDocument): FatalProblem<PagesProblemKind> | undefined {
  const firstLine = source.restOfLine(root.start);
  if (root.kind !== 'map') {
    const cause = `starts with ${shapeOf(root)} on line ${source.lineNumber(root.start)}, not with a map`;
    return fatalProblem('rootShape', firstLine, cause);
  }
  const lists = fieldsNamed(root, 'pages');
  if (lists.length === 0) return fatalProblem('noPages', firstLine, 'has no pages at its top level');
  const wrong = lists.find((list) => !holdsList(list));
  if (!wrong) return undefined;
  const cause = `has ${shapeOf(wrong.value)} under pages on line ${source.lineNumber(wrong.key.start)}, not a list`;
  return fatalProblem('pagesShape', unquotedRange(wrong.key), cause);
}

function readPage(item: YamlNode): RegisteredPage | undefined {
  const fields = new Map(fieldsOf(item).map((field) => [field.name, field]));
  const [slug, path, type, title] = ['slug', 'path', 'type', 'title'].map((name) =>
    fieldText(fields.get(name)),
  );
  if (slug === undefined || path === undefined) return undefined;
  const slugRange = unquotedRange(fields.get('slug')!.value);
  return { slug, path, type, title, slugRange, pathRange: unquotedRange(fields.get('path')!.value) };
}

function repeatProblems(source: YamlSource, pages: RegisteredPage[]): PagesProblem[] {
  const bySlug = new Map<string, RegisteredPage>();
  const byPath = new Map<string, RegisteredPage>();
  return pages.flatMap((page): PagesProblem[] => {
    const route = page.path.replace(/\/$/, '');
    const [sameSlug, samePath] = [bySlug.get(page.slug), byPath.get(route)];
    if (!sameSlug) bySlug.set(page.slug, page);
    if (!samePath) byPath.set(route, page);
    // A page pasted twice is one fault, although its path repeats too.
    if (sameSlug) {
      const data = { value: page.slug, line: source.lineNumber(sameSlug.slugRange.start) };
      return [{ kind: 'repeatedSlug', range: page.slugRange, data }];
    }
    if (!samePath) return [];
    const data = { value: page.path, slug: samePath.slug, line: source.lineNumber(samePath.pathRange.start) };
    return [{ kind: 'repeatedPath', range: page.pathRange, data }];
  });
}

function excludedProblems(excluded: YamlField): PagesProblem[] {
  const wrong = holdsList(excluded)
    ? itemsOf(excluded).filter((item) => textOf(item) === undefined)
    : [excluded.key];
  return wrong.map((node) => ({ kind: 'excludedShape', range: rangeOf(node), data: {} }));
}

function unreadable(problem: FatalProblem<PagesProblemKind>): PageRegistry {
  return { unreadable: problem.data.cause, pages: [], excluded: [], problems: [problem] };
}

/** Reads pages.yaml. It never throws: a file that cannot be used comes back as `unreadable`. */
export function readPages(text: string): PageRegistry {
  const document = readYaml(text);
  if ('kind' in document) return unreadable(document);
  const shapeProblem = findShapeProblem(document);
  if (shapeProblem) return unreadable(shapeProblem);

  const { source, root } = document;
  const items = fieldsNamed(root, 'pages').flatMap(itemsOf);
  const pages = items.flatMap((item) => readPage(item) ?? []);
  const excluded = fieldsNamed(root, 'excluded');
  return {
    unreadable: undefined,
    pages,
    excluded: excluded.flatMap(itemsOf).flatMap((item) => textOf(item) || []),
    problems: orderProblems([
      ...document.problems,
      ...items.flatMap((item) => checkPage(source, item)),
      ...repeatProblems(source, pages),
      ...excluded.flatMap(excludedProblems),
    ]),
  };
}
