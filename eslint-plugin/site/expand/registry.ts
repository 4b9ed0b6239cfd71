/** What templates can use without importing it. */
import { addTo } from '../../multimap.js';
import { Selectors } from '../../readers/angular/selectors.js';
import type { Lazy, Value } from '../../template/evaluate/values.js';
import type { Element, SourceModule } from '../../template/tree.js';
import { nearest } from '../../paths.js';
import type { Sources } from '../files/sources.js';

export interface Registration {
  name: string;
  /** The file that declares or registers it. */
  file: string;
  value: Value;
  isDirective?: boolean | undefined;
}

export interface Registrations {
  /** Vue components, by their PascalCase names. */
  components: Registration[];
  /** Angular components and directives, by their selectors. */
  selectors: Registration[];
  /** Functions and constants that need no import, as in Nuxt. */
  autoImports: Registration[];
}

/** A file's export, read when it is needed and as the file is then. */
export function exportOf(sources: Sources, file: string, name = 'default'): Lazy {
  return {
    kind: 'lazy',
    id: `${file}:${name}`,
    load(evaluator): Value {
      const module = sources.module(file);
      return module ? evaluator.host.exported(module, name, evaluator) : { kind: 'known', value: undefined };
    },
  };
}

function byName(registrations: Registration[]): Map<string, Registration[]> {
  const groups = new Map<string, Registration[]>();
  for (const entry of registrations) addTo(groups, entry.name, entry);
  return groups;
}

function bySelectors(registrations: Registration[]): Selectors<Registration> | undefined {
  if (registrations.length === 0) return undefined;
  return registrations.reduce((all, entry) => all.add(entry.name, entry), new Selectors<Registration>());
}

export class Registry {
  private components = new Map<string, Registration[]>();
  private autoImports = new Map<string, Registration[]>();
  private selectors: Selectors<Registration> | undefined;
  private directives: Selectors<Registration> | undefined;

  constructor(private readonly sources: Sources) {}

  setAutoImports(autoImports: Registration[]): void {
    this.autoImports = byName(autoImports);
  }

  setComponents({ components, selectors }: Omit<Registrations, 'autoImports'>): void {
    this.components = byName(components);
    this.selectors = bySelectors(selectors.filter(({ isDirective }) => !isDirective));
    this.directives = bySelectors(selectors.filter(({ isDirective }) => isDirective));
  }

  autoImport(name: string): Value | undefined {
    const found = this.autoImports.get(name);
    return found?.length === 1 ? found[0]!.value : undefined;
  }

  component(name: string, user: string): Value | undefined {
    return nearest(user, this.components.get(name) ?? [])?.value;
  }

  bySelector(element: Element, user: SourceModule): Value | undefined {
    const found = this.selectors?.match(element) ?? [];
    if (found.length <= 1) return found[0]?.value;
    // Two components may share a selector. A template means the one that its component imports.
    const owner = this.sources.module(user.file.replace(/\.html$/, '.ts')) ?? user;
    const imported = this.withBarrels(owner);
    const [only, second] = found.filter(({ file }) => imported.has(file));
    return (only && !second ? only : nearest(user.file, found))?.value;
  }

  directivesOn(element: Element): Value[] {
    return this.directives?.match(element).map(({ value }) => value) ?? [];
  }

  /** A file, what it imports, and what the barrels among those pass on. */
  private withBarrels(module: SourceModule): Set<string> {
    const files = new Set([module.file]);
    for (const file of files) {
      const isFollowed = file === module.file || /[\\/](?:index|public[-_]api)\.ts$/.test(file);
      for (const specifier of isFollowed ? (this.sources.module(file)?.imports ?? []) : [])
        files.add(this.sources.resolve(file, specifier) ?? file);
    }
    return files;
  }
}
