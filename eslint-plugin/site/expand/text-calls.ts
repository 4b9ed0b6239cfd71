/** The calls that read a text from content.yaml. */
import type { Settings, TextFunction } from '../../settings.js';
import { blamedArgument } from '../../template/evaluate/calls.js';
import { ALWAYS, and, NEVER, type Condition } from '../../template/evaluate/conditions.js';
import {
  choice,
  derived,
  fields,
  fingerprint,
  fresh,
  identityOf,
  known,
  mapOptions,
  native,
  optionsOf,
  stringOf,
  UNDEFINED,
} from '../../template/evaluate/make.js';
import { memberOf } from '../../template/evaluate/objects.js';
import { concatenate } from '../../template/evaluate/operators.js';
import { unbox } from '../../template/evaluate/library.js';
import type { Fields, Invocation, Native, Option, Value } from '../../template/evaluate/values.js';
import type { Expression } from '../../template/tree.js';
import { contains, placeIn } from '../../text/range.js';
import { isAbsent, keyOf } from '../facts/keys.js';
import type { TextCall } from '../facts/model.js';
import { contentReaderShape } from './content-readers.js';

const DCS_PACKAGE = /^@duffcloudservices\//;
const HOOK = 'useTextContent';

/** Argument positions. */
export type Shape = Pick<TextFunction, 'page' | 'fallback'> & { key: number };

const PAGE_KEY_FALLBACK: Shape = { page: 0, key: 1, fallback: 2 };
const KEY_FALLBACK: Shape = { key: 0, fallback: 1 };

/** What `useTextContent` was given. */
interface Binding {
  page: Value;
  defaults: Value;
}

export interface TextLog {
  call(call: TextCall, when: Condition): void;
  /** The code names a page outright. */
  slug(slug: string, invocation: Invocation): void;
}

/** The text call whose result a value is. */
export function textCallOf(value: Value | string): TextCall | undefined {
  return typeof value !== 'string' && value.kind === 'unknown'
    ? (value.note as TextCall | undefined)
    : undefined;
}

function writtenName(callee: Expression): string | undefined {
  if (callee.kind === 'unary') return writtenName(callee.operand);
  if (callee.kind === 'default') return writtenName(callee.fallback);
  if (callee.kind === 'member')
    return callee.property.kind === 'literal' ? String(callee.property.value) : undefined;
  return callee.kind === 'variable'
    ? callee.variable.name
    : callee.kind === 'global'
      ? callee.name
      : undefined;
}

/** The specifier and the name under which the calling file imports a function. */
function writtenImport(callee: Expression): { from: string; name: string } | undefined {
  if (callee.kind === 'unary') return writtenImport(callee.operand);
  const init = callee.kind === 'variable' ? callee.variable.init : undefined;
  return init?.kind === 'import' ? { from: init.specifier, name: init.name } : undefined;
}

export class TextCalls {
  private readonly configured: TextFunction[];

  constructor(
    settings: Settings,
    private readonly log: TextLog,
  ) {
    this.configured = (settings.textFunctions ?? []).map((entry) =>
      typeof entry === 'string' ? { name: entry } : entry,
    );
  }

  intercept(callee: Value, invocation: Invocation): Value | undefined {
    if (callee.kind === 'native') {
      const bound = callee.note as Partial<{ binding: Binding; isArray: boolean }> | undefined;
      return bound?.binding && this.read(invocation, KEY_FALLBACK, bound.binding, bound.isArray);
    }
    const external = callee.kind === 'unknown' ? callee.external : undefined;
    const name = external?.name ?? (callee.kind === 'closure' ? callee.node.name : undefined);
    const isPackage = external?.from !== undefined && DCS_PACKAGE.test(external.from);
    // The hook counts wherever the site has it from, unless that is somebody else's package.
    const isForeign =
      !isPackage &&
      external?.from !== undefined &&
      /^(?:\w|@\w)/.test(external.from) &&
      !external.from.startsWith('src/');
    if (name === HOOK && !isForeign) return this.bind(invocation);
    const shape =
      this.configuredShape(callee, invocation.node.callee) ??
      (isPackage && name === 't'
        ? PAGE_KEY_FALLBACK
        : callee.kind === 'closure'
          ? contentReaderShape(callee)
          : undefined);
    return shape && this.read(invocation, shape);
  }

  /** A text function that goes where it cannot be followed may read any key of its page. */
  escape(value: Value, depth = 0): void {
    if (value.kind === 'fields' && depth === 0)
      for (const field of value.fields.values()) this.escape(field, 1);
    const bound =
      value.kind === 'native'
        ? (value.note as { binding?: Binding; invocation: Invocation } | undefined)
        : undefined;
    if (bound?.binding)
      this.read({ ...bound.invocation, args: [fresh(), fresh()] }, KEY_FALLBACK, bound.binding);
  }

  private configuredShape(callee: Value, written: Expression): Shape | undefined {
    if (this.configured.length === 0) return undefined;
    const sources = [writtenImport(written), callee.kind === 'unknown' ? callee.external : undefined];
    const names = [writtenName(written), ...sources.map((source) => source?.name)];
    const found = this.configured.find(({ name, from }) =>
      from === undefined
        ? names.includes(name)
        : sources.some((source) => source?.from === from && source.name === name),
    );
    if (!found) return undefined;
    const key = found.key ?? (found.page === 0 ? 1 : 0);
    return { key, page: found.page, fallback: found.fallback ?? Math.max(key, found.page ?? 0) + 1 };
  }

  private noteSlug(page: Value, invocation: Invocation): void {
    const slug = stringOf(page);
    const given = page.blame?.place;
    const isOwn = !given || (given.file === invocation.frame.module.file && contains(invocation.node, given));
    if (slug !== undefined && isOwn) this.log.slug(slug, invocation);
  }

  private bind(invocation: Invocation): Fields {
    const {
      evaluator,
      args: [options = UNDEFINED, second = UNDEFINED],
    } = invocation;
    const option = (name: string, otherwise: Value): Value =>
      mapOptions(options, (one) => unbox(one.kind === 'fields' ? memberOf(evaluator, one, name) : otherwise));
    const binding = {
      page: option('pageSlug', options),
      defaults: option('defaults', options.kind === 'unknown' ? options : second),
    };
    this.noteSlug(binding.page, invocation);
    const reader = (isArray: boolean): Native => ({
      ...native(
        () => UNDEFINED,
        `text(${fingerprint(binding.page)},${identityOf(binding.defaults)},${isArray})`,
      ),
      note: { binding, isArray, invocation },
    });
    // The result is `t` itself in React, and an object that has it elsewhere.
    return {
      ...fields(Object.entries({ t: reader(false), getArray: reader(true) }), fresh()),
      callable: reader(false),
    };
  }

  private read(invocation: Invocation, shape: Shape, binding?: Binding, isArray = false): Value {
    const { evaluator, args, node, frame } = invocation;
    const written = node.args[shape.key];
    // Code that is switched off has no real values, but a key spelt out in it is still worth checking.
    const isOff = evaluator.path === NEVER;
    if (isOff && written?.kind !== 'literal') return fresh();
    const page = binding?.page ?? (shape.page === undefined ? UNDEFINED : (args[shape.page] ?? UNDEFINED));
    if (!binding) this.noteSlug(page, invocation);
    const { file } = frame.module;
    const quote = written?.kind === 'literal' && typeof written.value === 'string' ? 1 : 0;
    const argument = written
      ? { file, start: written.start - quote, end: written.end + quote }
      : placeIn(file, node);

    const results: Option[] = [];
    for (const key of optionsOf(blamedArgument(invocation, shape.key))) {
      for (const slug of optionsOf(page)) {
        const when = and(key.when, slug.when);
        const result = derived(`text(${identityOf(slug.value)},${identityOf(key.value)})`, [key.value], true);
        results.push({ when, value: result });
        if (isAbsent(key.value) || when === NEVER) continue;
        const { fallback, defaultKey } = fallbackOf(key.value, args[shape.fallback ?? -1], binding?.defaults);
        const call: TextCall = {
          key: keyOf(isArray ? concatenate([key.value, known('.'), fresh()]) : key.value),
          blame: key.value.blame!,
          origin: key.value.kind === 'known' && !isArray ? key.value.origin : undefined,
          slug: stringOf(slug.value),
          isArray,
          call: placeIn(file, node),
          argument,
          fallback,
          defaultKey,
          defaultKeys: binding?.defaults.kind === 'fields' ? binding.defaults.keyPlaces : undefined,
          takesFallbackNext: node.args.length === shape.fallback,
        };
        this.log.call(call, isOff ? ALWAYS : when);
        if (!isArray) result.note = call;
      }
    }
    return choice(results);
  }
}

function fallbackOf(
  key: Value,
  given: Value | undefined,
  defaults: Value | undefined,
): Pick<TextCall, 'fallback' | 'defaultKey'> {
  const name = stringOf(key);
  const table = defaults?.kind === 'fields' ? defaults : undefined;
  const listed = name === undefined ? undefined : table?.fields.get(name);
  const text = given && !isAbsent(given) ? given : listed;
  const defaultKey = name === undefined ? undefined : table?.keyPlaces?.get(name);
  if (text && !isAbsent(text)) return { fallback: stringOf(text) ?? null, defaultKey };
  const mayBeListed = table
    ? table.rest !== undefined || (name === undefined && table.fields.size > 0)
    : defaults && !isAbsent(defaults);
  return { fallback: mayBeListed ? null : undefined, defaultKey };
}
