/** Finds the file that an import names. */
import fs from 'node:fs';
import path from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import { onDemand } from '../../text/on-demand.js';
import { candidatesFor, compilerPaths, type CompilerPaths } from './compiler-paths.js';
import { foldersAbove, isInside } from '../../paths.js';

const oxcResolver = onDemand<typeof Oxc>('oxc-resolver');

const OPTIONS: Oxc.NapiResolveOptions = {
  extensions: [...SCRIPT_EXTENSIONS, '.vue', '.astro', '.json'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
  },
  conditionNames: ['source', 'import', 'default'],
  mainFields: ['source', 'module', 'main'],
  // Paths stay as the linter was given them. Links into a workspace are followed by hand.
  symlinks: false,
};

/** What `@/` and `~/` stand for, from the app's folder, when no config says. */
const USUAL_ROOTS = ['src', 'app', '.', 'docs/.vitepress/theme', '.vitepress/theme'];
const USUAL_ALIAS = /^(?:@@?|~~?)?\/|^(?=src\/)/;
const APP_MARKS = ['package.json', 'src', 'nuxt.config.ts', '.vitepress'];
const COMPILER_CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'tsconfig.base.json', 'jsconfig.json'];
const PACKAGES = `${path.sep}node_modules${path.sep}`;

export interface Alias {
  /** The folder of the config that declares it. */
  scope: string;
  prefix: string;
  target: string;
}

export class Resolver {
  private readonly results = new Map<string, string | undefined>();
  private plain: Oxc.ResolverFactory | undefined;
  private readonly configsByFolder = new Map<string, string[]>();
  private readonly configs = new Map<string, { resolver: Oxc.ResolverFactory; own: CompilerPaths[] }>();

  constructor(
    private readonly root: string,
    private readonly aliases: () => Alias[],
  ) {}

  /** Undefined for a package, and for what cannot be found. */
  resolve(importer: string, specifier: string): string | undefined {
    const key = `${path.dirname(importer)}\0${specifier}`;
    if (!this.results.has(key)) this.results.set(key, this.ownSource(this.search(importer, specifier)));
    return this.results.get(key);
  }

  private ownSource(file: string | undefined): string | undefined {
    if (!file?.slice(isInside(this.root, file) ? this.root.length : 0).includes(PACKAGES)) return file;
    const real = fs.realpathSync(file);
    return real.includes(PACKAGES) ? undefined : real;
  }

  private search(importer: string, specifier: string): string | undefined {
    // A query such as `?raw` makes it something other than the module.
    if (specifier.includes('?')) return undefined;
    if (specifier.startsWith('.') || specifier === importer) return this.firstOf(importer, [specifier]);
    return (
      this.firstOf(importer, this.aliased(importer, specifier)) ??
      this.byCompilerPaths(importer, specifier) ??
      this.firstOf(importer, path.isAbsolute(specifier) ? [] : [specifier]) ??
      this.firstOf(importer, this.usualTargets(importer, specifier))
    );
  }

  private firstOf(importer: string, requests: string[]): string | undefined {
    for (const request of requests) {
      this.plain ??= new (oxcResolver().ResolverFactory)(OPTIONS);
      const found = this.plain.sync(path.dirname(importer), request).path;
      if (found) return found;
    }
    return undefined;
  }

  /** The aliases of the nearest config go first. */
  private aliased(importer: string, specifier: string): string[] {
    const applies = ({ scope, prefix }: Alias): boolean =>
      isInside(scope, importer) && `${specifier}/`.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`);
    return this.aliases()
      .filter(applies)
      .sort((a, b) => b.scope.length - a.scope.length)
      .map(({ prefix, target }) => path.join(target, specifier.slice(prefix.length)));
  }

  private usualTargets(importer: string, specifier: string): string[] {
    if (!USUAL_ALIAS.test(specifier)) return [];
    const above = foldersAbove(importer).filter(
      (folder) => folder === this.root || isInside(this.root, folder),
    );
    const isApp = (folder: string): boolean =>
      folder === this.root || APP_MARKS.some((name) => fs.existsSync(path.join(folder, name)));
    const apps = above.length > 0 ? above.filter(isApp) : [path.dirname(importer)];
    const bases = /^(?:~~|@@)?\//.test(specifier) ? ['.', ...USUAL_ROOTS] : USUAL_ROOTS;
    const rest = specifier.replace(USUAL_ALIAS, '');
    return apps.flatMap((app) => bases.map((base) => path.join(app, base, rest)));
  }

  /** By `paths` and `baseUrl` in the nearest folder that has a TypeScript config. */
  private byCompilerPaths(importer: string, specifier: string): string | undefined {
    return this.configsFor(path.dirname(importer))
      .map((config) => this.byConfig(config, importer, specifier))
      .find(Boolean);
  }

  private configsFor(folder: string): string[] {
    let configs = this.configsByFolder.get(folder);
    if (!configs) {
      const own = COMPILER_CONFIGS.map((name) => path.join(folder, name)).filter((file) =>
        fs.existsSync(file),
      );
      configs =
        own.length > 0 || path.dirname(folder) === folder ? own : this.configsFor(path.dirname(folder));
      this.configsByFolder.set(folder, configs);
    }
    return configs;
  }

  private byConfig(configFile: string, importer: string, specifier: string): string | undefined {
    let config = this.configs.get(configFile);
    if (!config) {
      const tsconfig = { configFile, references: 'auto' as const };
      const resolver = new (oxcResolver().ResolverFactory)({ ...OPTIONS, tsconfig });
      this.configs.set(configFile, (config = { resolver, own: compilerPaths(configFile) }));
    }
    const found = config.resolver.sync(path.dirname(importer), specifier).path;
    // A config that extends one which is not installed still has paths of its own.
    return (
      found ??
      this.firstOf(
        importer,
        config.own.flatMap((paths) => candidatesFor(paths, specifier)),
      )
    );
  }
}
