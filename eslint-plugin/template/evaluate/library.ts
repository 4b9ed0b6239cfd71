/** The functions of JavaScript and of the frameworks whose results follow from their arguments. */
import { HOST_ATTRIBUTES } from '../tree.js';
import { freshIdentity } from './identity.js';
import { callListMethod, iterationsOf, listOf, MAX_UNROLLED_ITEMS } from './lists.js';
import {
  boolean,
  box,
  derived,
  fields,
  fresh,
  known,
  list,
  mapOptions,
  stringOf,
  truthy,
  UNDEFINED,
} from './make.js';
import { memberOf, spreadInto } from './objects.js';
import { applyUnary, concatenate } from './operators.js';
import { defineStore } from './pinia.js';
import type { Fields, Invocation, Unknown, Value } from './values.js';

type Builtin = (first: Value, invocation: Invocation) => Value | undefined;

const STRING_METHODS = new Set(
  `toLowerCase toUpperCase trim trimStart trimEnd replace replaceAll split slice substring charAt at concat
   startsWith endsWith includes indexOf padStart toString`.split(/\s+/),
);

export function callStringMethod(name: string, receiver: Value, args: Value[]): Value | undefined {
  if (receiver.kind !== 'known' || !STRING_METHODS.has(name)) return undefined;
  if (typeof receiver.value !== 'string' && (name !== 'toString' || args.length > 0)) return undefined;
  const given = args.flatMap((arg) => (arg.kind === 'known' ? [arg.value] : []));
  const text = String(receiver.value);
  // Either could make a very long text.
  const isTooLong = (name === 'padStart' && Number(given[0]) > 100) || text.length > 1000;
  if (given.length < args.length || isTooLong) return undefined;
  const methods = text as unknown as Record<string, (...values: unknown[]) => string | string[]>;
  const asPart = (value: string): Value => ({ kind: 'known', value, loops: receiver.loops });
  const result = methods[name]!(...given);
  return { ...(Array.isArray(result) ? list(result.map(asPart)) : asPart(result)), blame: receiver.blame };
}

const same: Builtin = (value) => value;

const called: Builtin = (callback, invocation) =>
  invocation.evaluator.call(callback, { ...invocation, args: [] });

const computed: Builtin = (source, invocation) =>
  box(called(source.kind === 'fields' ? memberOf(invocation.evaluator, source, 'get') : source, invocation)!);

export function unbox(value: Value): Value {
  return mapOptions(value, (option) => (option.kind === 'box' ? option.value : option));
}

/** A filled array or object that the file never changes is data. A flag, a text or an empty list is state. */
const reference: Builtin = (initial) =>
  (initial.kind === 'list' && initial.items.length > 0) || initial.kind === 'closure'
    ? box(initial)
    : state();

const state = (): Unknown => fresh({ isVolatile: true });

/** A module's default export, as loaders of components take it. */
export function defaultOf({ evaluator }: Pick<Invocation, 'evaluator'>, loaded: Value): Value {
  return mapOptions(loaded, (option) =>
    option.kind === 'namespace' ||
    (option.kind === 'fields' && option.fields.has('default')) ||
    (option.kind === 'unknown' && option.external?.name === '*')
      ? memberOf(evaluator, option, 'default')
      : option,
  );
}

const lazyComponent: Builtin = (source, invocation) => ({
  kind: 'lazy',
  id: freshIdentity(),
  load(evaluator): Value {
    const loader = source.kind === 'fields' ? memberOf(evaluator, source, 'loader') : source;
    return defaultOf({ evaluator }, called(loader, { ...invocation, evaluator })!);
  },
});

function ofFields(make: (entries: [string, Value][]) => Value): Builtin {
  return (object, { evaluator }) => {
    const isComplete =
      object.kind === 'fields'
        ? !object.rest
        : object.kind === 'namespace' && object.module.reexports.length === 0;
    const names =
      object.kind === 'fields'
        ? object.fields
        : object.kind === 'namespace'
          ? object.module.exports
          : undefined;
    return names && isComplete
      ? make([...names.keys()].map((name) => [name, memberOf(evaluator, object, name)]))
      : undefined;
  };
}

const assign: Builtin = (target, { evaluator, args }) => {
  const merged: Fields = fields(target.kind === 'closure' ? target.statics : undefined);
  for (const source of target.kind === 'closure' ? args.slice(1) : args)
    spreadInto(evaluator, merged, source);
  return target.kind === 'closure' ? { ...target, statics: merged.fields } : merged;
};

/** A list of that many undefined items. */
export function blanks(count: Value): Value | undefined {
  if (count.kind !== 'known' || !Number.isInteger(count.value)) return undefined;
  const length = count.value as number;
  return length >= 0 && length <= MAX_UNROLLED_ITEMS
    ? list(Array.from({ length }, () => UNDEFINED))
    : undefined;
}

const arrayFrom: Builtin = (source, invocation) => {
  const { evaluator, args } = invocation;
  const items =
    source.kind === 'fields' ? (blanks(memberOf(evaluator, source, 'length')) ?? fresh()) : source;
  const copy = listOf(iterationsOf(evaluator, items));
  return args[1] ? callListMethod('map', { ...invocation, args: [args[1]] }, copy) : copy;
};

const toRefs: Builtin = (object) =>
  object.kind === 'fields'
    ? {
        ...object,
        id: freshIdentity(),
        fields: new Map([...object.fields].map(([name, value]) => [name, box(value)])),
      }
    : object;

const toRef: Builtin = (source, invocation) => {
  const name = stringOf(invocation.args[1]);
  if (name !== undefined) return box(memberOf(invocation.evaluator, source, name));
  return source.kind === 'closure' ? computed(source, invocation) : box(unbox(source));
};

/** Each of a component's children on its own. */
function childList(children: Value, { evaluator }: Invocation): Value {
  if (children.kind !== 'markup') return children.kind === 'list' ? children : list([children]);
  evaluator.host.used(children);
  const { id, node } = children;
  return list(
    node.nodes.map((child, index) => ({
      ...children,
      id: `${id}[${index}]`,
      node: { ...node, nodes: [child] },
    })),
  );
}

/** What the caller binds with `v-model`, where that is the caller's own state. */
const model: Builtin = (
  name,
  {
    frame: {
      args: [props],
    },
  },
) => {
  const given = props?.kind === 'fields' ? props.fields.get(stringOf(name) ?? 'modelValue') : undefined;
  return given?.kind === 'unknown' ? given : state();
};

const JAVASCRIPT: Record<string, Builtin> = {
  String: (value) => concatenate([value]),
  Number: (value) => applyUnary('+', value),
  Boolean: (value) => boolean(truthy(value)),
  Array: (count, { args }) => (args.length === 1 ? blanks(count) : list(args)),
  'Array.from': arrayFrom,
  'Array.isArray': (value) =>
    value.kind === 'unknown' || value.kind === 'choice' ? undefined : known(value.kind === 'list'),
  'Object.freeze': same,
  'Object.assign': assign,
  'Object.keys': ofFields((entries) => list(entries.map(([name]) => known(name)))),
  'Object.values': ofFields((entries) => list(entries.map(([, value]) => value))),
  'Object.entries': ofFields((entries) => list(entries.map(([name, value]) => list([known(name), value])))),
  'Promise.resolve': same,
};

const VUE: Record<string, Builtin> = {
  computed,
  ref: reference,
  shallowRef: reference,
  reactive: (value) => (value.kind === 'list' && value.items.length > 0 ? value : state()),
  defineModel: model,
  readonly: same,
  markRaw: same,
  defineComponent: (options) => (options.kind === 'closure' ? fields([['setup', options]]) : options),
  defineAsyncComponent: lazyComponent,
  resolveComponent: same,
  toRefs,
  toRef,
  unref: unbox,
  toValue: (value, invocation) => (value.kind === 'closure' ? called(value, invocation) : unbox(value)),
};

/** What an Angular directive adds to a host that takes it in, or that extends it and may set the fields named. */
const hostAttributes: Builtin = (directive, invocation) => {
  if (directive.kind !== 'closure' || !directive.node.isDirective) return UNDEFINED;
  const [, inputs = UNDEFINED, ...overridden] = invocation.args;
  const { node, frame } = directive;
  const words = new Set(frame.module.text.slice(node.start, node.end).match(/[\w$]+/g));
  if (overridden.some((name) => words.has(stringOf(name) ?? ''))) return fresh();
  return invocation.evaluator.enter(directive, [inputs, fields()]);
};

const PINIA: Record<string, Builtin> = { defineStore, storeToRefs: toRefs };

const REACT: Record<string, Builtin> = {
  memo: same,
  forwardRef: same,
  lazy: lazyComponent,
  useMemo: called,
  useCallback: same,
  useState: state,
  useReducer: state,
  useRef: state,
  useId: state,
  cloneElement: (element, { args }) =>
    mapOptions(element, (one) =>
      one.kind === 'markup' && args[1] ? { ...one, added: [...(one.added ?? []), args[1]] } : one,
    ),
  isValidElement: (value) => (value.kind === 'markup' ? known(true) : undefined),
  'Children.only': same,
  'Children.toArray': childList,
  'Children.map': (children, invocation) =>
    callListMethod('map', { ...invocation, args: invocation.args.slice(1) }, childList(children, invocation)),
};

const BY_MODULE = new Map<string | undefined, Record<string, Builtin>>([
  // Nuxt, and plugins like it, make Vue's functions global.
  [undefined, { ...JAVASCRIPT, ...VUE, ...PINIA, [HOST_ATTRIBUTES]: hostAttributes }],
  ['vue', VUE],
  ['#imports', { ...VUE, ...PINIA }],
  ['pinia', PINIA],
  ['react', REACT],
  ['react-dom', { createPortal: same }],
  ['preact/compat', REACT],
  ['preact/hooks', REACT],
  ['mobx-react', { observer: same }],
  ['mobx-react-lite', { observer: same }],
  ['next/dynamic', { default: lazyComponent }],
  ['@loadable/component', { default: lazyComponent }],
  ['vitepress', { defineConfig: same, defineConfigWithTheme: same, defineClientComponent: lazyComponent }],
  ['@angular/router', { 'RouterModule.forChild': (routes) => fields([['routes', routes]]) }],
  ['@angular/core', { computed, signal: reference }],
]);

/** `withRouter(Page)`, `connect(select)(Page)` and their like. */
const WRAPS_COMPONENT = /^[^:(]*:(?:connect|with[A-Z]\w*|\w+With[A-Z]\w*)(?:\(|$)/;

/** The result of calling something outside the site, if it is one of the functions above. */
export function callBuiltin({ external, id }: Unknown, invocation: Invocation): Value | undefined {
  const [first = UNDEFINED] = invocation.args;
  if (first.kind === 'closure' && /^[A-Z]/.test(first.node.name) && WRAPS_COMPONENT.test(id))
    return { ...first, isWrapped: true };
  const builtins = external && BY_MODULE.get(external.from);
  return builtins && Object.hasOwn(builtins, external.name)
    ? builtins[external.name]!(first, invocation)
    : undefined;
}

/** `loading.then(use)`. An awaited value stands for its promise, so the callback gets it as it is. */
export function callThen(receiver: Value, invocation: Invocation): Value {
  const [callback = UNDEFINED] = invocation.args;
  const settled =
    receiver.kind === 'unknown' && !receiver.external
      ? derived(`await(${receiver.id})`, [receiver], true)
      : receiver;
  return invocation.evaluator.call(callback, { ...invocation, args: [settled] });
}
