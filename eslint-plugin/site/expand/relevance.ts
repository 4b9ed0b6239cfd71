/** Tells the files that can lead to an annotation from the rest, which in a large app are most. */
import { addTo } from '../../multimap.js';
import type { Frame } from '../../template/evaluate/frame.js';
import type { Value } from '../../template/evaluate/values.js';
import type { SourceModule } from '../../template/tree.js';
import type { Sources } from '../files/sources.js';
import { CONTENT_GLOBAL } from './content-readers.js';
import type { Registration } from './registry.js';

export const MAY_BE_ANNOTATED = new RegExp(
  `data-(?:text-key|section)|useTextContent|@duffcloudservices/|${CONTENT_GLOBAL}`,
);
/** A file that shows the next layer of a page, or holds routes. */
const MAY_LEAD_ON =
  /<(?:router-?(?:view|outlet)|ion-router-outlet|nuxt-?(?:page|layout)|outlet\b|content\s*\/>)|vitepress\/theme/i;
const MAY_HOLD_ROUTES = /<(?:Routes?|RouterProvider)\b|useRoutes/;
/** A prop that is given something like a key. */
const MAY_PASS_KEY = /\b\w*[kK]ey=\{?["'][\w$-]+(?:\.[\w$-]+)+["']/;
const MAX_VALUE_DEPTH = 6;

interface Traits {
  isAnnotated: boolean;
  leadsOn: boolean;
  imported?: string[];
  words?: Set<string>;
}

/** `MyCard` and `my-card` are one word. */
function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replaceAll('-', '')
      .match(/[a-z_$][\w$]*/g) ?? []
  );
}

export class Relevance {
  private readonly traits = new WeakMap<SourceModule, Traits>();
  private readonly configuredNames: string[];
  private registered = new Map<string, string[]>();
  private inertFrames = new WeakMap<Frame, boolean>();
  /** Before the first update, every file counts. */
  private relevant: Set<string> | undefined;
  private nearAnnotations: Set<string> | undefined;

  constructor(private readonly sources: Sources) {
    const { components = {}, textFunctions = [] } = sources.settings;
    const functions = textFunctions.flatMap((entry) =>
      typeof entry === 'string' ? entry : entry.name === 'default' ? (entry.from ?? '') : entry.name,
    );
    this.configuredNames = wordsOf([...Object.keys(components), ...functions].join(' '));
  }

  /** Whether the file, or one that it uses, is annotated. */
  reachesAnnotation({ file }: SourceModule): boolean {
    return this.nearAnnotations?.has(file) ?? true;
  }

  isAnnotated(module: SourceModule): boolean {
    return this.traitsOf(module).isAnnotated;
  }

  /** Gives the files that have become relevant. */
  update(modules: SourceModule[], registrations: Registration[]): string[] {
    this.registered = new Map();
    for (const { name, file } of registrations) {
      for (const word of wordsOf(name)) addTo(this.registered, word, file);
    }
    const annotated: string[] = [];
    const leading: string[] = [];
    const users = new Map<string, string[]>();
    const all = new Set(modules);
    for (const module of all) {
      const { isAnnotated, leadsOn } = this.traitsOf(module);
      if (isAnnotated || leadsOn) (isAnnotated ? annotated : leading).push(module.file);
      for (const file of isAnnotated ? [] : this.usedBy(module)) {
        addTo(users, file, module.file);
        // A file outside the site, as in a workspace, comes in by import.
        const used = this.sources.module(file);
        if (used) all.add(used);
      }
    }
    const withUsers = (files: string[]): Set<string> => {
      const found = new Set(files);
      for (const file of found) for (const user of users.get(file) ?? []) found.add(user);
      return found;
    };
    this.nearAnnotations = withUsers(annotated);
    const relevant = withUsers([...annotated, ...leading]);
    const added = [...relevant].filter((file) => !this.relevant?.has(file));
    this.relevant = relevant;
    if (added.length > 0) this.inertFrames = new WeakMap();
    return added;
  }

  /** The files that one imports, or may use by a registered name. */
  usedBy(module: SourceModule): string[] {
    const traits = this.traitsOf(module);
    traits.imported ??= module.imports.flatMap(
      (specifier) => this.sources.resolve(module.file, specifier) ?? [],
    );
    if (this.registered.size === 0) return traits.imported;
    traits.words ??= new Set(wordsOf(module.text));
    const named =
      this.registered.size < traits.words.size
        ? [...this.registered.keys()].filter((word) => traits.words!.has(word))
        : [...traits.words];
    return [...traits.imported, ...named.flatMap((word) => this.registered.get(word) ?? [])];
  }

  /** Whether no annotation can come of a value, whatever is done with it. */
  isInert(value: Value, depth = 0): boolean {
    const areInert = (values: Iterable<Value>): boolean => {
      for (const inner of values)
        if (depth >= MAX_VALUE_DEPTH || !this.isInert(inner, depth + 1)) return false;
      return true;
    };
    switch (value.kind) {
      case 'known':
      case 'unknown':
      case 'pattern':
        return true;
      case 'choice':
        return areInert(value.options.map((option) => option.value));
      case 'list':
        return areInert(value.items.map((item) => item.value));
      case 'fields':
        return (
          !value.callable &&
          ![...value.fields.keys()].some((name) => MAY_BE_ANNOTATED.test(name)) &&
          areInert(value.fields.values())
        );
      case 'box':
        return areInert([value.value]);
      case 'closure':
      case 'markup':
      case 'instance':
        return this.isInertFrame(value.frame);
      default:
        return false;
    }
  }

  private isInertFrame(frame: Frame): boolean {
    if (this.relevant?.has(frame.module.file) !== false || !this.sources.files.has(frame.module.file))
      return false;
    let isInert = this.inertFrames.get(frame);
    if (isInert === undefined) {
      isInert =
        frame.args.every((arg) => this.isInert(arg)) && (!frame.parent || this.isInertFrame(frame.parent));
      this.inertFrames.set(frame, isInert);
    }
    return isInert;
  }

  private traitsOf(module: SourceModule): Traits {
    let traits = this.traits.get(module);
    if (!traits) {
      const { text } = module;
      const isAnnotated =
        MAY_BE_ANNOTATED.test(text) ||
        MAY_PASS_KEY.test(text) ||
        (this.configuredNames.length > 0 &&
          wordsOf(text).some((word) => this.configuredNames.includes(word)));
      this.traits.set(
        module,
        (traits = {
          isAnnotated,
          leadsOn: !isAnnotated && (MAY_LEAD_ON.test(text) || MAY_HOLD_ROUTES.test(text)),
        }),
      );
    }
    return traits;
  }
}
