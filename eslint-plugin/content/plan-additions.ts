import type { Edit } from '../text/range.js';
import { ContentEditError } from './edit-error.js';
import { placeAmongSiblings } from './placement.js';
import { Inserter, type NewPair } from './yaml/insert.js';
import {
  fieldsOf,
  isBlank,
  isMerge,
  ownFields,
  resolve,
  shapeOf,
  textOf,
  type YamlField,
  type YamlMap,
  type YamlNode,
  type YamlPair,
} from './yaml/nodes.js';
import type { YamlDocument } from './yaml/read-yaml.js';
import type { YamlSource } from './yaml/source.js';
import type { CanEncode } from './yaml/write-scalar.js';

const DEFAULT_STEP = 2;

function isEmpty(node: YamlNode): boolean {
  const value = resolve(node);
  if (value.kind === 'scalar') return isBlank(value);
  return (value.kind === 'map' ? value.pairs : value.items).length === 0;
}

function indentationStep({ source, root }: YamlDocument): number {
  const nested = fieldsOf(root).find(({ value }) => value.kind === 'map' && !value.flow);
  return nested ? Math.max(1, source.column(nested.value.start) - source.column(root.start)) : DEFAULT_STEP;
}

/** `global` reads best just above `pages`. */
function pairAbovePages(root: YamlMap): YamlPair | undefined {
  return root.pairs[root.pairs.findIndex(({ key }) => textOf(key) === 'pages') - 1];
}

/** The edits that merge a tree of new pairs into a document whose root is a map. */
export function planAdditions(document: YamlDocument, additions: NewPair[], canEncode?: CanEncode): Edit[] {
  const { source, maps } = document;
  const root = document.root as YamlMap;
  const inserter = new Inserter(source, { step: indentationStep(document), canEncode });

  function refuse({ name, key }: YamlField, reason: string): never {
    const line = source.lineNumber(key.start);
    throw new ContentEditError(`Cannot add to "${name}" on line ${line} of the content file: ${reason}.`);
  }

  function addToValue(parent: YamlMap, field: YamlField, pairs: NewPair[]): Edit[] {
    const { value } = field;
    if (value.kind !== 'alias' && value.aliased)
      refuse(field, 'an alias repeats it, so another place would change too');
    if (value.kind === 'map' && !isEmpty(value)) return addToMap(value, pairs);
    if (value.kind !== 'alias' && isEmpty(value)) return inserter.asValue(parent, field, pairs);
    if (resolve(value).kind !== 'map') refuse(field, `it holds ${shapeOf(value)}, not a map`);
    // Not every YAML reader knows merge keys. The site's does if the file has one already.
    const canMerge =
      pairs.every((pair) => typeof pair.value === 'string') && maps.some((map) => map.pairs.some(isMerge));
    return canMerge
      ? inserter.asValue(parent, field, pairs)
      : refuse(field, 'it is an alias, so another place would change too');
  }

  function addToMap(map: YamlMap, pairs: NewPair[]): Edit[] {
    const fields = new Map(fieldsOf(map).map((field) => [field.name, field]));
    const own = new Set(ownFields(map).map(({ name }) => name));
    const inner = pairs.flatMap(({ key, value }) => {
      const field = fields.get(key);
      if (!field || typeof value === 'string') return [];
      if (!own.has(key)) refuse(field, 'a merge key brings it in, so another place would change too');
      return addToValue(map, field, value);
    });
    const fresh = pairs.filter(({ key }) => !fields.has(key));
    const above = map === root && fresh.length > 0 ? pairAbovePages(root) : undefined;
    const followers = above ? new Map([[above, fresh]]) : placeAmongSiblings(map, fresh);
    // Inner edits come first, since a page's last line may also be where a new page starts.
    return [...inner, ...[...followers].flatMap(([sibling, added]) => inserter.after(map, sibling, added))];
  }

  return isEmpty(root) ? inserter.asRoot(root, additions) : addToMap(root, additions);
}

/** The same for a file with no document in it. */
export function planFirstAdditions(source: YamlSource, additions: NewPair[], canEncode?: CanEncode): Edit[] {
  return new Inserter(source, { step: DEFAULT_STEP, canEncode }).asRoot(undefined, additions);
}
