import type { ContentProblemKind, Problem, Repair } from './problem.js';
import { fieldsOf, resolve, textOf, unquotedRange, type YamlField, type YamlNode } from './yaml/nodes.js';
import type { YamlSource } from './yaml/source.js';
import { writeScalar } from './yaml/write-scalar.js';

/** Nobody types a longer key, and one long name above many small fields would take memory for each. */
const LONGEST_PATH = 200;

/** Fields that mark an image, a link or a review. */
const RECORD_FIELDS = new Set(['src', 'alt', 'url', 'href', 'to', 'link', 'rating', 'author', 'id', 'type']);

function childrenOf(node: YamlNode): YamlField[] {
  const value = resolve(node);
  if (value.kind !== 'list') return fieldsOf(value);
  return value.items.map((item, index) => ({ name: String(index), key: item, value: item }));
}

/** Everything inside a field's value, each named by the dotted path that would reach it. */
export function nestedFields(field: YamlField, found: YamlField[] = []): YamlField[] {
  for (const { name, key, value } of childrenOf(field.value)) {
    const child = { name: `${field.name}.${name}`, key, value };
    if (child.name.length > LONGEST_PATH) continue;
    found.push(child);
    nestedFields(child, found);
  }
  return found;
}

function lastSegment(key: string): string {
  return key.slice(key.lastIndexOf('.') + 1);
}

function countLeaves(node: YamlNode): number {
  return node.kind === 'map' ? node.pairs.reduce((sum, { value }) => sum + countLeaves(value), 0) : 1;
}

/** Writes a block of one-line texts as dotted keys, where that loses no comment, anchor or value. */
function flattening(source: YamlSource, field: YamlField, leaves: YamlField[]): Repair | undefined {
  const range = { start: field.key.start, end: field.value.end };
  const isSimple = (node: YamlNode): boolean =>
    node.kind === 'map'
      ? !node.flow && node.pairs.every(({ value }) => isSimple(value))
      : node.kind === 'scalar' && source.onOneLine(node);
  if (!isSimple(field.value) || /\s(?:[#!?]|&\S|<<)/.test(source.slice(range))) return undefined;
  if (leaves.length !== countLeaves(field.value)) return undefined;
  const lines = leaves.map(({ name, value }) => `${writeScalar(name)}: ${source.slice(value)}`.trimEnd());
  const lineStart = source.lineBreak + ' '.repeat(source.column(range.start));
  return { kind: 'flatten', edit: { ...range, text: lines.join(lineStart) } };
}

/**
 * Finds maps that are keys written nested. A map can as well be one structured value, so this takes evidence
 * from the file: a path in the map is a flat key somewhere, or the map holds a dotted key that ends like one.
 */
export function checkNesting(source: YamlSource, scopes: YamlField[][]): Problem<ContentProblemKind>[] {
  const isMap = ({ value }: YamlField): boolean => resolve(value).kind === 'map';
  const isText = ({ value }: YamlField): boolean => textOf(value) !== undefined;
  if (!scopes.some((fields) => fields.some(isMap))) return [];
  const flatKeys = new Set(scopes.flatMap((fields) => fields.filter(isText).map(({ name }) => name)));
  const endings = new Set([...flatKeys].map(lastSegment));
  const isKeyLike = ({ name, key }: YamlField): boolean =>
    flatKeys.has(name) || (/\.\D/.test(textOf(key)!) && endings.has(lastSegment(name)));

  return scopes.flatMap((fields) => {
    const taken = new Set(fields.map(({ name }) => name));
    return fields.filter(isMap).flatMap((field): Problem<ContentProblemKind>[] => {
      if (fieldsOf(field.value).some(({ name }) => RECORD_FIELDS.has(name))) return [];
      const leaves = nestedFields(field).filter(isText);
      // A list item stands as its own key.
      const evidence = leaves.find((leaf) => leaf.key !== leaf.value && isKeyLike(leaf));
      if (!evidence) return [];
      const clashes = leaves.some(({ name }) => taken.has(name));
      return [
        {
          kind: 'nestedKeys',
          range: unquotedRange(field.key),
          data: { key: evidence.name, parent: field.name },
          repair: clashes ? undefined : flattening(source, field, leaves),
        },
      ];
    });
  });
}
