import { boolCoreTag, floatCoreTag, intCoreTag, NOT_RESOLVED, nullCoreTag } from 'js-yaml';
import type { Range } from '../../text/range.js';

interface Anchorable extends Range {
  /** Whether an alias repeats this node, so that an edit to it shows elsewhere too. */
  aliased: boolean;
}

/** Its range includes quotes or a block's header. An absent value is an empty range after its colon. */
export interface YamlScalar extends Anchorable {
  kind: 'scalar';
  value: string;
  /** A `keep` block (`|+`) owns the blank lines below it. */
  style: 'plain' | 'single' | 'double' | 'block' | 'keep';
  tagged: boolean;
}

export interface YamlPair {
  key: YamlNode;
  value: YamlNode;
}

export interface YamlMap extends Anchorable {
  kind: 'map';
  flow: boolean;
  pairs: YamlPair[];
}

export interface YamlList extends Anchorable {
  kind: 'list';
  flow: boolean;
  items: YamlNode[];
}

export interface YamlAlias extends Range {
  kind: 'alias';
  target: YamlValue;
}

export type YamlValue = YamlScalar | YamlMap | YamlList;
export type YamlNode = YamlValue | YamlAlias;

/** A pair whose key is text. */
export interface YamlField extends YamlPair {
  name: string;
}

const TYPED_SCALARS = [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag];

export function resolve(node: YamlNode): YamlValue {
  return node.kind === 'alias' ? node.target : node;
}

/** A scalar's text as written; undefined for a list or a map. */
export function textOf(node: YamlNode): string | undefined {
  const value = resolve(node);
  return value.kind === 'scalar' ? value.value : undefined;
}

/** What a YAML 1.2 loader makes of a scalar. */
export function typedValue({ value, style, tagged }: YamlScalar): string | number | boolean | null {
  if (style !== 'plain' || tagged) return value;
  for (const tag of TYPED_SCALARS) {
    const typed = tag.resolve(value, false, tag.tagName);
    if (typed !== NOT_RESOLVED) return typed;
  }
  return value;
}

/** Nothing, `null`, `~` or empty quotes. */
export function isBlank(node: YamlNode): boolean {
  const value = resolve(node);
  return value.kind === 'scalar' && (value.value === '' || typedValue(value) === null);
}

export function isMerge({ key }: YamlPair): boolean {
  return key.kind === 'scalar' && key.style === 'plain' && key.value === '<<';
}

/** What a `<<` key merges, strongest first. */
export function mergeSources({ value }: YamlPair): YamlValue[] {
  const merged = resolve(value);
  return merged.kind === 'list' ? merged.items.map(resolve) : [merged];
}

/** The fields written in a map itself, repeats included. */
export function ownFields(map: YamlMap): YamlField[] {
  const fields: YamlField[] = [];
  for (const pair of map.pairs) {
    const name = textOf(pair.key);
    if (name !== undefined && !isMerge(pair)) fields.push({ name, key: pair.key, value: pair.value });
  }
  return fields;
}

/** The fields that a map merges and does not override, then its own. None for any other node. */
export function fieldsOf(node: YamlNode): YamlField[] {
  const map = resolve(node);
  if (map.kind !== 'map') return [];
  const own = ownFields(map);
  const sources = map.pairs.filter(isMerge).flatMap(mergeSources);
  if (sources.length === 0) return own;
  const taken = new Set(own.map(({ name }) => name));
  const merged = sources.flatMap(fieldsOf).filter(({ name }) => !taken.has(name) && taken.add(name));
  return [...merged, ...own];
}

/** A node's range without its quotes. */
export function unquotedRange(node: YamlNode): Range {
  const quote = node.kind === 'scalar' && (node.style === 'single' || node.style === 'double') ? 1 : 0;
  return { start: node.start + quote, end: node.end - quote };
}

/** For messages: "text", "a list" or "a map". */
export function shapeOf(node: YamlNode): string {
  const { kind } = resolve(node);
  return kind === 'scalar' ? 'text' : `a ${kind}`;
}
