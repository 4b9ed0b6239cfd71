import { rangeOf } from '../text/range.js';
import type { PagesProblemKind, Problem, Repair } from './problem.js';
import { typoDistance } from './spelling.js';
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
import { respell } from './yaml/respell.js';
import type { YamlSource } from './yaml/source.js';

type PagesProblem = Problem<PagesProblemKind>;

const REQUIRED_FIELDS = ['slug', 'path', 'type', 'title'];
const PAGE_TYPES = ['static', 'index', 'dynamic'];

/** The text of a field of a page; undefined when it is blank, a list or a map. */
export function fieldText(field: YamlField | undefined): string | undefined {
  return !field || isBlank(field.value) ? undefined : textOf(field.value);
}

function replacement(node: YamlNode, text: string | undefined): Repair | undefined {
  return text ? { kind: 'replace', edit: respell(node, text) } : undefined;
}

function valueProblem(field: YamlField): PagesProblem | undefined {
  const { name, key, value } = field;
  const text = fieldText(field);
  if (text === undefined) {
    const shape = isBlank(value) ? 'empty' : shapeOf(value);
    return { kind: 'fieldShape', range: unquotedRange(key), data: { field: name, shape } };
  }
  const problem = (kind: PagesProblemKind, meant: string | undefined): PagesProblem => ({
    kind,
    range: unquotedRange(value),
    data: { value: text },
    repair: replacement(value, meant),
  });
  if (name === 'slug' && /\s/.test(text)) return problem('slugSpace', text.trim().replace(/\s+/g, '-'));
  if (name === 'path' && !text.startsWith('/')) {
    return problem('relativePath', /^\w[\w-]*(?:\/|$)/.test(text) ? `/${text}` : undefined);
  }
  if (name === 'type' && !PAGE_TYPES.includes(text)) {
    return problem(
      'unknownType',
      PAGE_TYPES.find((type) => typoDistance(text, type) !== undefined),
    );
  }
  return undefined;
}

function absenceProblems(source: YamlSource, page: YamlNode, fields: YamlField[]): PagesProblem[] {
  const problems: PagesProblem[] = [];
  const missing: string[] = [];
  for (const required of REQUIRED_FIELDS) {
    if (fields.some(({ name }) => name === required)) continue;
    const typo = fields.find(({ name }) => typoDistance(name, required) !== undefined);
    if (!typo) {
      missing.push(required);
      continue;
    }
    const data = { written: typo.name, field: required };
    problems.push({
      kind: 'misspeltField',
      range: unquotedRange(typo.key),
      data,
      repair: replacement(typo.key, required),
    });
  }
  if (missing.length > 0) {
    const names =
      missing.length > 1 ? `${missing.slice(0, -1).join(', ')} or ${missing.at(-1)}` : missing[0]!;
    const first = page.kind === 'map' ? page.pairs[0] : undefined;
    const firstField = first && { start: page.start, end: first.value.end };
    const range = firstField && !source.onOneLine(page) ? firstField : rangeOf(page);
    problems.push({ kind: 'missingField', range, data: { fields: names } });
  }
  return problems;
}

/** Checks one item of the `pages` list by itself. */
export function checkPage(source: YamlSource, page: YamlNode): PagesProblem[] {
  if (resolve(page).kind !== 'map') {
    // An item with nothing in it has only its dash to point at.
    const range = page.start === page.end ? { start: page.start - 1, end: page.end } : rangeOf(page);
    return [{ kind: 'pageShape', range, data: { shape: isBlank(page) ? 'empty' : shapeOf(page) } }];
  }
  const fields = fieldsOf(page);
  return [
    ...absenceProblems(source, page, fields),
    ...fields
      .filter(({ name }) => REQUIRED_FIELDS.includes(name))
      .flatMap((field) => valueProblem(field) ?? []),
  ];
}
