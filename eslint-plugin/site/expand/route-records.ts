/** react-router's records, written as objects, as `<Route>` elements, or by the helpers of `routes.ts`. */
import { ALWAYS, and, type Condition } from '../../template/evaluate/conditions.js';
import type { Evaluator } from '../../template/evaluate/evaluator.js';
import type { Frame } from '../../template/evaluate/frame.js';
import { NO_LOOPS } from '../../template/evaluate/identity.js';
import { iterationsOf, listOf } from '../../template/evaluate/lists.js';
import {
  fields,
  fresh,
  known,
  list,
  native,
  optionsOf,
  stringOf,
  UNDEFINED,
} from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import type { Fields, Invocation, Item, Value } from '../../template/evaluate/values.js';
import type { Element } from '../../template/tree.js';
import { propsOf, slotsOf } from './props.js';
import { loadedBy } from './route-loaders.js';
import { writtenField, type TableDialect } from './route-table.js';

/** In version 5 and in wouter a route's children are its page. Since version 6 they are further routes. */
export type Generation = 'v5' | 'wouter' | 'v6';

/** Set on a record that also answers the paths below its own. The value tells how a table inside counts. */
export const PREFIX = '$prefix';

function exportName(type: Value | undefined): string | undefined {
  return type?.kind === 'unknown' ? type.external?.name : undefined;
}

/** `lazy` gives a module, an object of fields, or, since 7.5, an object of loaders. */
function lazyContent(lazy: Value): Value | undefined {
  if (lazy.kind === 'fields') {
    const loader = lazy.fields.get('Component') ?? lazy.fields.get('element');
    return loader && loadedBy(loader);
  }
  return loadedBy(lazy, (evaluator, loaded) => {
    const names = loaded.kind === 'namespace' ? loaded.module.exports : 'fields' in loaded && loaded.fields;
    const name = names ? ['element', 'Component', 'default'].find((one) => names.has(one)) : 'Component';
    return name === undefined ? UNDEFINED : memberOf(evaluator, loaded, name);
  });
}

export const REACT_DIALECT: TableDialect = {
  layerOf({ fields: record }) {
    const lazy = record.get('lazy');
    const written = ['element', 'Component', 'component'].map((name) => record.get(name));
    const value = written.find((one) => one && one.kind !== 'known') ?? (lazy && lazyContent(lazy));
    return value && { value };
  },
  redirectOf(record, evaluator) {
    const element = record.fields.get('element');
    if (element?.kind !== 'markup') return undefined;
    const [only] = element.node.nodes;
    if (only?.kind !== 'element' || !/^(?:Navigate|Redirect)$/.test(only.tag)) return undefined;
    return propsOf(evaluator, only, element.frame, false)?.fields.get('to') ?? fresh();
  },
};

/** A route of version 5 or of wouter. */
export function recordWithContent(
  props: Fields,
  children: Value | undefined,
  generation: Generation,
): Fields {
  const record = { ...props, fields: new Map(props.fields) };
  const content = children ?? record.fields.get('render');
  record.fields.delete('children');
  if (content) record.fields.set('element', content);
  const exact = record.fields.get('exact');
  const isExact = exact !== undefined && (exact.kind !== 'known' || Boolean(exact.value));
  if (!record.fields.has('path') && !record.rest) record.fields.set('path', known('*'));
  else if (generation === 'v5' && !isExact) record.fields.set(PREFIX, known('absolute'));
  else if (record.fields.has('nest')) record.fields.set(PREFIX, known('relative'));
  return record;
}

function redirectRecord(props: Fields, element: Element, frame: Frame): Value {
  const from = props.fields.get('from') ?? props.fields.get('path');
  if (!from) return UNDEFINED;
  const node = { kind: 'markup' as const, nodes: [element], start: element.start, end: element.end };
  return fields(Object.entries({ path: from, element: { kind: 'markup', id: props.id, node, frame } }));
}

function recordOf(evaluator: Evaluator, element: Element, frame: Frame, generation: Generation): Value {
  const name = exportName(element.component && evaluator.evaluate(element.component, frame));
  const children = slotsOf(evaluator, element, frame).fields.get('default');
  if (name === 'Fragment') return children ? recordsIn(evaluator, children, generation) : UNDEFINED;
  const props = propsOf(evaluator, element, frame, false)!;
  if (name === 'Redirect') return redirectRecord(props, element, frame);
  if (generation !== 'v6') {
    // A site's own component may stand for a route. Without a path it is more likely a layout around some.
    const isRoute = name === 'Route' || props.fields.has('path');
    return isRoute ? recordWithContent(props, children, generation) : fresh();
  }
  if (name !== 'Route') return fresh();
  if (children) props.fields.set('children', recordsIn(evaluator, children, generation));
  return props;
}

/** The `<Route>` elements in some markup, as a list of records. */
export function recordsIn(evaluator: Evaluator, markup: Value, generation: Generation): Value {
  const itemsOf = (value: Value, outer: Condition): Item[] =>
    optionsOf(value).flatMap(({ when: chosen, value: one }) => {
      const when = and(outer, chosen);
      if (one.kind === 'list')
        return iterationsOf(evaluator, one).flatMap((item) => itemsOf(item.value, and(when, item.when)));
      if (one.kind !== 'markup') return { value: one, when, loops: NO_LOOPS };
      evaluator.host.used(one);
      return one.node.nodes.flatMap((node) => {
        if (node.kind === 'text') return [];
        if (node.kind === 'output') return itemsOf(evaluator.evaluate(node.value, one.frame), when);
        const isElement = node.kind === 'element';
        return itemsOf(isElement ? recordOf(evaluator, node, one.frame, generation) : fresh(), when);
      });
    });
  return listOf(itemsOf(markup, ALWAYS));
}

/** A record of `routes.ts`, which names its module by a path from that file's folder. */
function moduleRecord({ frame, args }: Invocation, file: Value | undefined, own: [string, Value][]): Value {
  const name = stringOf(file);
  if (name === undefined) return fresh();
  const Component: Value = {
    kind: 'lazy',
    id: `${frame.module.file}>${name}`,
    load: (evaluator) => evaluator.host.imported(frame.module, `./${name}`, 'default', evaluator),
  };
  const record = fields([...own, ['Component', Component]]);
  // Options may stand between the file and the children.
  const children = args.slice(args.indexOf(file!) + 1).find(({ kind }) => kind !== 'fields');
  if (children) record.fields.set('children', children);
  return record;
}

function prefixed({ args: [path = fresh(), children = fresh()] }: Invocation): Value {
  return list([fields(Object.entries({ path, children }))]);
}

/** The helpers of `@react-router/dev/routes`. */
export const RECORD_HELPERS = new Map<string, Value>([
  ['route', native((call) => moduleRecord(call, call.args[1], [['path', call.args[0] ?? fresh()]]))],
  ['index', native((call) => moduleRecord(call, call.args[0], [['index', known(true)]]))],
  ['layout', native((call) => moduleRecord(call, call.args[0], []))],
  ['prefix', native(prefixed)],
]);

export function prefixKindOf(evaluator: Evaluator, record: Fields): string | undefined {
  return stringOf(writtenField(evaluator, record, PREFIX));
}
