/** Finds the file that an import names. */
import fs from 'node:fs';
import path from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import { onDemand } from '../../text/on-demand.js';
import { compilerPaths } from './compiler-paths.js';
import { foldersAbove, isInside } from './paths.js';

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
const USUAL_ALIAS = /^(?:@@?|~~?)\/|^(?=src\/)/;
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
  private readonly configured = new Map<string, Oxc.ResolverFactory>();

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
    const folder = path.dirname(importer);
    const plain = (this.plain ??= new (oxcResolver().ResolverFactory)(OPTIONS));
    const find = (request: string): string | undefined => plain.sync(folder, request).path;
    if (specifier.startsWith('.') || specifier === importer) return find(specifier);

    for (const { scope, prefix, target } of this.aliases()) {
      const matches =
        isInside(scope, importer) &&
        (specifier === prefix || specifier.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`));
      const found = matches && find(path.join(target, specifier.slice(prefix.length)));
      if (found) return found;
    }
    const above = foldersAbove(importer);
    const found =
      this.byCompilerPaths(above, importer, specifier) ??
      (path.isAbsolute(specifier) ? undefined : find(specifier));
    if (found || !(USUAL_ALIAS.test(specifier) || specifier.startsWith('/'))) return found;
    const apps = above.filter(
      (app) =>
        app === this.root || (isInside(this.root, app) && fs.existsSync(path.join(app, 'package.json'))),
    );
    for (const app of apps.length > 0 ? apps : above.slice(0, 1)) {
      for (const base of USUAL_ROOTS) {
        const guessed = find(path.join(app, base, specifier.replace(USUAL_ALIAS, '')));
        if (guessed) return guessed;
      }
    }
    return undefined;
  }

  /** By `paths` and `baseUrl` in the nearest folder that has a TypeScript config. */
  private byCompilerPaths(folders: string[], importer: string, specifier: string): string | undefined {
    for (const folder of folders) {
      const configs = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json']
        .map((name) => path.join(folder, name))
        .filter((file) => fs.existsSync(file));
      for (const configFile of configs) {
        let resolver = this.configured.get(configFile);
        if (!resolver) {
          resolver = new (oxcResolver().ResolverFactory)({
            ...OPTIONS,
            tsconfig: { configFile, references: 'auto' },
          });
          this.configured.set(configFile, resolver);
        }
        const { path: found, error } = resolver.sync(path.dirname(importer), specifier);
        if (found) return found;
        const own = error && /tsconfig/i.test(error) ? this.byOwnPaths(configFile, specifier) : undefined;
        if (own) return own;
      }
      if (configs.length > 0) break;
    }
    return undefined;
  }

  /** A config that extends one which is not installed still has paths of its own. */
  private byOwnPaths(configFile: string, specifier: string): string | undefined {
    const { paths, baseUrl } = compilerPaths(configFile);
    const base = path.resolve(path.dirname(configFile), baseUrl ?? '.');
    const requests = Object.entries(paths).flatMap(([pattern, targets]) => {
      const [before = '', after] = pattern.split('*');
      const matches =
        after === undefined
          ? specifier === before
          : specifier.startsWith(before) && specifier.endsWith(after);
      const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
      return matches ? targets.map((target) => target.replace('*', () => middle)) : [];
    });
    if (baseUrl !== undefined) requests.push(specifier);
    return requests.map((request) => this.plain!.sync(base, path.resolve(base, request)).path).find(Boolean);
  }
}
