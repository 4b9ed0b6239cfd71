/** A site's source files as modules, under one set of settings. */
import path from 'node:path';
import type { Settings } from '../../settings.js';
import type { SourceModule } from '../../template/tree.js';
import { BUNDLER_CONFIG, bundlerAliases } from './bundler-aliases.js';
import { moduleOf, readerFor } from './modules.js';
import { Resolver, type Alias } from './resolver.js';
import type { SiteFiles } from './site-files.js';

/** Good for one layout of the files. */
export class Sources {
  private readonly resolver: Resolver;
  private aliases: Alias[] | undefined;
  private readonly modules = new Map<string, SourceModule | undefined>();
  private templates: Set<string> | undefined;
  private version = -1;

  constructor(
    readonly files: SiteFiles,
    readonly settings: Settings,
  ) {
    this.resolver = new Resolver(files.root, () => {
      const configs = (): SourceModule[] =>
        files.sources.flatMap((file) => (BUNDLER_CONFIG.test(file) && this.module(file)) || []);
      return (this.aliases ??= configs().flatMap(bundlerAliases));
    });
  }

  module(file: string): SourceModule | undefined {
    if (this.version !== this.files.version) {
      this.version = this.files.version;
      this.modules.clear();
      this.templates = undefined;
    }
    if (this.modules.has(file)) return this.modules.get(file);
    const reader = readerFor(file, () => this.angularTemplates().has(file));
    const text = reader && this.files.text(file);
    const module = reader && text !== undefined ? moduleOf(file, text, reader, this.settings) : undefined;
    this.modules.set(file, module);
    return module;
  }

  resolve(importer: string, specifier: string): string | undefined {
    return this.resolver.resolve(importer, specifier);
  }

  /** The files that some component names as its `templateUrl`. */
  angularTemplates(): Set<string> {
    return (this.templates ??= new Set(
      this.files.sources
        .filter((file) => file.endsWith('.ts') && this.files.text(file)?.includes('templateUrl'))
        .flatMap((file) =>
          (this.module(file)?.imports ?? []).map((specifier) => path.resolve(path.dirname(file), specifier)),
        ),
    ));
  }

  /** Whether the package.json in a folder names a dependency. */
  dependsOn(folder: string, name: string): boolean {
    const manifest = path.join(folder, 'package.json');
    if (!this.files.has(manifest)) return false;
    try {
      const { dependencies, devDependencies } = JSON.parse(this.files.text(manifest) ?? '') as Record<
        string,
        object | undefined
      >;
      return name in { ...dependencies, ...devDependencies };
    } catch {
      return false;
    }
  }
}
