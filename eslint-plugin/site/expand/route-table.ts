/** Flattens a router's nested records. vue-router, react-router and Angular spell them much alike. */
import { ALWAYS, and, type Condition } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import { iterationsOf } from '../../template/evaluate/lists.js';
import { optionsOf, stringOf } from '../../template/evaluate/make.js';
import type { Fields, Value } from '../../template/evaluate/values.js';
import type { Place } from '../../text/range.js';
import type { LayerSource } from './outlets.js';

const MAX_NESTING = 30;

export interface TableRoute {
  path: string;
  place: Place | undefined;
  /** Outermost first. Empty if the route shows nothing of its own. */
  layers: LayerSource[];
  when: Condition;
  /** Its own record last, after those around it. */
  records: Fields[];
  /** The path that it redirects to, or is an alias of. */
  leadsTo?: string | undefined;
  /** It is there to hold other routes, so its own path shows an empty outlet. */
  isParent?: boolean;
}

export interface RouteTable {
  routes: TableRoute[];
  /** Some records could not be read. */
  hasGaps: boolean;
}

/** How one router spells a record. */
export interface TableDialect {
  layerOf(record: Fields): LayerSource | undefined;
  /** Where the record redirects to, if it does. */
  redirectOf(record: Fields, evaluator: Evaluator): Value | undefined;
  /** The default is the field `children`. */
  childrenOf?(record: Fields, evaluator: Evaluator): Value | undefined;
}

/** The routes around a record. */
type Parent = Pick<TableRoute, 'path' | 'layers' | 'when' | 'records'>;

/** A field as it is written. What a spread of unknown fields may add does not count. */
export function writtenField(evaluator: Evaluator, record: Value, name: string): Value | undefined {
  const field = record.kind === 'fields' ? record.fields.get(name) : undefined;
  const value = field && evaluator.force(field);
  return value?.kind === 'known' && value.value == null ? undefined : value;
}

function isNothing(value: Value): boolean {
  return value.kind === 'known' || (value.kind === 'unknown' && value.isFalsy === true);
}

class TableReader {
  readonly table: RouteTable = { routes: [], hasGaps: false };

  constructor(
    private readonly evaluator: Evaluator,
    private readonly dialect: TableDialect,
    private readonly base: string,
  ) {}

  readAll(list: Value, parent: Parent): void {
    for (const item of iterationsOf(this.evaluator, list)) {
      for (const { when, value: record } of optionsOf(item.value)) {
        if (record.kind === 'fields' && parent.records.length < MAX_NESTING)
          this.readOne(record, { ...parent, when: and(parent.when, and(item.when, when)) });
        else if (!isNothing(record)) this.table.hasGaps = true;
      }
    }
  }

  /** A path with a leading slash counts from the table's base. */
  private pathFrom({ path }: Parent, written: string): string {
    const joined = `${written.startsWith('/') ? this.base : path}/${written}`;
    return `/${joined
      .split('/')
      .filter((segment) => segment !== '' && segment !== '.')
      .join('/')}`;
  }

  /** The texts of a field that holds one or a list. */
  private textsOf(value: Value | undefined): (string | undefined)[] {
    if (!value) return [];
    return value.kind === 'list'
      ? iterationsOf(this.evaluator, value).map((item) => stringOf(item.value))
      : [stringOf(value)];
  }

  private readOne(record: Fields, parent: Parent): void {
    const { evaluator, dialect, table } = this;
    const field = (name: string): Value | undefined => writtenField(evaluator, record, name);
    // An Angular route for a named outlet is shown beside a page, not as one.
    if (field('outlet')) return;
    const written = field('path');
    const [own, ...aliases] = [...this.textsOf(written), ...this.textsOf(field('alias'))];
    const isUnknown = written ? own === undefined : record.rest !== undefined;
    if (isUnknown || field('matcher') || aliases.includes(undefined)) table.hasGaps = true;
    if (isUnknown || field('matcher')) return;

    const layer = dialect.layerOf(record);
    const here: Parent = {
      path: this.pathFrom(parent, own ?? ''),
      layers: layer ? [...parent.layers, layer] : parent.layers,
      when: parent.when,
      records: [...parent.records, record],
    };
    const firstChild = table.routes.length;
    const children = dialect.childrenOf?.(record, evaluator) ?? field('children');
    if (children) this.readAll(children, here);
    const place = written?.kind === 'known' ? written.origin : record.tag;
    const addPointer = (path: string, leadsTo: string | undefined): void =>
      void table.routes.push({ ...here, path, place, layers: [], leadsTo });

    // A child at the same path takes the page over, and a record with no path is only a layout.
    const isTakenOver = table.routes.slice(firstChild).some(({ path }) => path === here.path);
    const isIndex = field('index') !== undefined && children === undefined;
    if (!isTakenOver && (written || isIndex)) {
      const redirect = dialect.redirectOf(record, evaluator);
      const target = stringOf(redirect);
      const isParent = table.routes.length > firstChild || (children !== undefined && table.hasGaps);
      if (redirect || !layer) addPointer(here.path, target && this.pathFrom(parent, target));
      else table.routes.push({ ...here, place, isParent });
    }
    for (const alias of aliases) if (alias !== undefined) addPointer(this.pathFrom(parent, alias), here.path);
  }
}

export function readRouteTable(
  evaluator: Evaluator,
  records: Value,
  dialect: TableDialect,
  base = '',
): RouteTable {
  const reader = new TableReader(evaluator, dialect, base);
  reader.readAll(records, { path: base, layers: [], when: ALWAYS, records: [] });
  return reader.table;
}
