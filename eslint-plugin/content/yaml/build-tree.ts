import {
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  type AliasEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import type { Range } from '../../text/range.js';
import { MAX_ALIAS_EXPANSION, MAX_DEPTH } from '../limits.js';
import { fatalProblem, type FatalProblem, type YamlProblemKind } from '../problem.js';
import type { YamlAlias, YamlList, YamlMap, YamlNode, YamlScalar, YamlValue } from './nodes.js';
import type { YamlSource } from './source.js';

export interface YamlTree {
  root: YamlNode;
  /** Every map, once, however many aliases repeat it. */
  maps: YamlMap[];
}

/** An anchored node, measured as if its own aliases were written out. */
interface Anchor {
  node: YamlValue;
  characters: number;
  depth: number;
}

/** The punctuation that an absent node follows. */
type Indicator = '?' | ':' | '-' | '';

const ABSENT = -1;

export const TOO_DEEP = `is nested more than ${MAX_DEPTH} levels deep`;

class AliasError extends Error {
  readonly problem: FatalProblem<YamlProblemKind>;

  constructor(problem: FatalProblem<YamlProblemKind>) {
    super(problem.data.cause);
    this.problem = problem;
  }
}

class TreeBuilder {
  readonly maps: YamlMap[] = [];
  private readonly source: YamlSource;
  private readonly events: Event[];
  private readonly anchors = new Map<string, Anchor | 'open'>();
  /** Event 0 opens the document. */
  private next = 1;
  /** The end of the last thing read. Events give no place for a closing bracket or an absent node. */
  private cursor = 0;
  private expansion = 0;
  private deepest = 0;

  constructor(source: YamlSource, events: Event[]) {
    this.source = source;
    this.events = events;
  }

  node(depth: number, indicator: Indicator): YamlNode {
    const event = this.events[this.next++] as AliasEvent | ScalarEvent | MappingEvent | SequenceEvent;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event, depth);
    if (event.anchorStart === ABSENT) return this.value(event, depth, indicator);

    const name = this.source.text.slice(event.anchorStart, event.anchorEnd);
    const { expansion, deepest } = this;
    this.anchors.set(name, 'open');
    this.deepest = depth;
    const node = this.value(event, depth, indicator);
    // Unless a node inside has taken the name over.
    if (this.anchors.get(name) === 'open') {
      const characters = node.end - node.start + this.expansion - expansion;
      this.anchors.set(name, { node, characters, depth: this.deepest - depth });
    }
    this.deepest = Math.max(this.deepest, deepest);
    return node;
  }

  private value(
    event: ScalarEvent | MappingEvent | SequenceEvent,
    depth: number,
    indicator: Indicator,
  ): YamlValue {
    this.deepest = Math.max(this.deepest, depth);
    if (event.type === EVENT_ID.MAPPING) return this.map(event, depth);
    if (event.type === EVENT_ID.SEQUENCE) return this.list(event, depth);
    return this.scalar(event, indicator);
  }

  private alias({ anchorStart, anchorEnd }: AliasEvent, depth: number): YamlAlias {
    const range = { start: anchorStart - 1, end: anchorEnd };
    const fail = (kind: YamlProblemKind, cause: string): AliasError =>
      new AliasError(fatalProblem(kind, range, `${cause} on line ${this.source.lineNumber(anchorStart)}`));
    const anchor = this.anchors.get(this.source.text.slice(anchorStart, anchorEnd));
    if (!anchor) throw fail('unknownAlias', 'has an alias with no anchor');
    if (anchor === 'open') throw fail('circularAlias', 'has an alias inside its own anchor');

    this.expansion += anchor.characters;
    this.deepest = Math.max(this.deepest, depth + anchor.depth);
    if (this.deepest > MAX_DEPTH) throw fail('pastLimit', TOO_DEEP);
    if (this.expansion > MAX_ALIAS_EXPANSION) {
      const limit = MAX_ALIAS_EXPANSION.toLocaleString('en-US');
      throw fail('pastLimit', `passes the limit of ${limit} characters repeated by aliases`);
    }
    anchor.node.aliased = true;
    this.cursor = anchorEnd;
    return { kind: 'alias', ...range, target: anchor.node };
  }

  private scalar(event: ScalarEvent, indicator: Indicator): YamlScalar {
    const style = styleOf(event);
    const { start, end } = this.scalarRange(event, style, indicator);
    const value = getScalarValue(this.source.text, event);
    this.cursor = end;
    return { kind: 'scalar', start, end, value, style, tagged: event.tagStart !== ABSENT, aliased: false };
  }

  private scalarRange(event: ScalarEvent, style: YamlScalar['style'], indicator: Indicator): Range {
    const { valueStart, valueEnd } = event;
    if (style === 'single' || style === 'double') return { start: valueStart - 1, end: valueEnd + 1 };
    if (style === 'plain' && valueStart !== ABSENT) return { start: valueStart, end: valueEnd };

    const afterProperties = Math.max(this.cursor, event.anchorEnd, event.tagEnd);
    if (style !== 'plain') return this.blockRange(event, this.source.nextToken(afterProperties, '?:-'));
    if (afterProperties > this.cursor) return { start: afterProperties, end: afterProperties };
    const token = this.source.nextToken(this.cursor);
    const position = this.source.text[token] === indicator ? token + 1 : this.cursor;
    return { start: position, end: position };
  }

  /** From the header to the last line that adds to the value. */
  private blockRange({ valueStart, valueEnd, indent, chomping }: ScalarEvent, header: number): Range {
    const { source } = this;
    let end = valueEnd;
    if (end > valueStart && source.column(end) === 0) end = source.endOfLineAbove(end);
    while (
      chomping !== CHOMPING_MODE.KEEP &&
      end >= valueStart &&
      indent >= 0 &&
      source.column(end) <= indent
    ) {
      end = source.endOfLineAbove(source.lineStart(end));
    }
    const isEmpty = valueEnd === valueStart || (indent < 0 && chomping !== CHOMPING_MODE.KEEP);
    return { start: header, end: isEmpty ? source.restOfLine(header).end : end };
  }

  private map({ start, style }: MappingEvent, depth: number): YamlMap {
    const flow = style === COLLECTION_STYLE.FLOW;
    const map: YamlMap = { kind: 'map', start, end: start, flow, pairs: [], aliased: false };
    // In `[a: b]` the pair is a flow map without braces, and starts where its key does.
    const first = this.events[this.next]!;
    const braced = flow && this.source.text[start] === '{' && !('start' in first && first.start === start);
    this.maps.push(map);
    this.cursor = braced ? start + 1 : start;
    while (!this.closes())
      map.pairs.push({ key: this.node(depth + 1, '?'), value: this.node(depth + 1, ':') });
    map.end = braced ? this.closingBracket() : this.cursor;
    return map;
  }

  private list({ start, style }: SequenceEvent, depth: number): YamlList {
    const flow = style === COLLECTION_STYLE.FLOW;
    const items: YamlNode[] = [];
    this.cursor = flow ? start + 1 : start;
    while (!this.closes()) items.push(this.node(depth + 1, '-'));
    return {
      kind: 'list',
      start,
      end: flow ? this.closingBracket() : this.cursor,
      flow,
      items,
      aliased: false,
    };
  }

  private closes(): boolean {
    if (this.events[this.next]!.type !== EVENT_ID.POP) return false;
    this.next++;
    return true;
  }

  private closingBracket(): number {
    return (this.cursor = this.source.nextToken(this.cursor, ',?:') + 1);
  }
}

function styleOf({ style, chomping }: ScalarEvent): YamlScalar['style'] {
  if (style === SCALAR_STYLE.PLAIN) return 'plain';
  if (style === SCALAR_STYLE.SINGLE_QUOTED) return 'single';
  if (style === SCALAR_STYLE.DOUBLE_QUOTED) return 'double';
  return chomping === CHOMPING_MODE.KEEP ? 'keep' : 'block';
}

/** Turns one document's events into nodes with ranges. Aliases are linked and measured, never copied. */
export function buildTree(source: YamlSource, events: Event[]): YamlTree | FatalProblem<YamlProblemKind> {
  const builder = new TreeBuilder(source, events);
  try {
    return { root: builder.node(0, ''), maps: builder.maps };
  } catch (error) {
    if (error instanceof AliasError) return error.problem;
    throw error;
  }
}
