import path from 'node:path';
import type * as ConfigArrays from '@eslint/config-array';
import type { Linter } from 'eslint';
import picomatch from 'picomatch';
import { PACKAGE_NAME } from '../manifest.js';
import { SOURCE_EXTENSIONS } from '../readers/syntax.js';
import { onDemand } from '../text/on-demand.js';

const configArrays = onDemand<typeof ConfigArrays>('@eslint/config-array');

/** What one entry of an ESLint config says about annolint. */
export type Layer = Pick<Linter.Config, 'rules' | 'settings' | 'linterOptions'>;

const MATCH_SCHEMA = {
  indices: { merge: (earlier: number[] = [], later: number[] = []) => [...earlier, ...later], validate() {} },
};

/** The name under which an entry registers this plugin. */
function namespaceIn({ plugins = {} }: Linter.Config): string | undefined {
  return Object.keys(plugins).find((name) => plugins[name]?.meta?.name === PACKAGE_NAME);
}

function layerOf({ rules = {}, settings, linterOptions }: Linter.Config, namespace: string): Layer {
  return {
    rules: Object.fromEntries(Object.entries(rules).filter(([id]) => id.startsWith(`${namespace}/`))),
    ...(settings?.annolint !== undefined && { settings: { annolint: settings.annolint } }),
    ...(linterOptions?.noInlineConfig !== undefined && {
      linterOptions: { noInlineConfig: linterOptions.noInlineConfig },
    }),
  };
}

/** The entry with only what decides which files it applies to. */
function matcherOf(entry: Linter.Config, index: number): object {
  const scope = Object.entries(entry).filter(([key]) =>
    ['name', 'basePath', 'files', 'ignores'].includes(key),
  );
  const ignoresGlobally = !entry.files && scope.length === Object.keys(entry).length;
  return { ...Object.fromEntries(scope), ...(!ignoresGlobally && { indices: [index] }) };
}

function namesType({ files }: Linter.Config, extension: string): boolean {
  if (!files) return true;
  return files.flat().some((pattern) => {
    if (typeof pattern !== 'string') return false;
    const lastSegment = path.posix.basename(pattern);
    return pattern.endsWith(extension) || picomatch.isMatch(`name${extension}`, lastSegment);
  });
}

/** A project's ESLint config, seen from annolint: which of its entries speak for a file. */
export class EslintConfig {
  /** Undefined if the config does not use the plugin. */
  static from(entries: Linter.Config[], directory: string): EslintConfig | undefined {
    const namespace = entries.map(namespaceIn).find(Boolean);
    return namespace === undefined ? undefined : new EslintConfig(entries, directory, namespace);
  }

  private readonly matcher: ConfigArrays.ConfigArray;
  private readonly coveredTypes: string[];

  private constructor(
    private readonly entries: Linter.Config[],
    directory: string,
    readonly namespace: string,
  ) {
    const everyFile = { files: [(): boolean => true] };
    this.matcher = new (configArrays().ConfigArray)([...entries.map(matcherOf), everyFile], {
      basePath: directory,
      schema: MATCH_SCHEMA,
    }).normalizeSync();
    this.coveredTypes = [...SOURCE_EXTENSIONS, '.yaml', '.yml'].filter((extension) =>
      entries.some((entry) => namespaceIn(entry) && namesType(entry, extension)),
    );
  }

  /** The entries that apply to a file, in order. Undefined if the config keeps annolint away from it. */
  indicesFor(file: string): number[] | undefined {
    const own = this.match(file);
    if (!own || this.registersPlugin(own)) return own;
    if (this.coveredTypes.includes(path.extname(file))) return undefined;
    const borrowed = this.standInsFor(file)
      .map((standIn) => this.match(standIn) ?? [])
      .find((indices) => this.registersPlugin(indices));
    return [...new Set([...own, ...(borrowed ?? [])])].sort((a, b) => a - b);
  }

  registersPlugin(indices: readonly number[]): boolean {
    return indices.some((index) => namespaceIn(this.entries[index]!));
  }

  layersAt(indices: readonly number[]): Layer[] {
    return indices.map((index) => layerOf(this.entries[index]!, this.namespace));
  }

  private match(file: string): number[] | undefined {
    const merged = this.matcher.getConfig(file) as { indices?: number[] } | undefined;
    return merged && (merged.indices ?? []);
  }

  /** For a file of a type that the config leaves out: names of covered types, beside it or in its site. */
  private standInsFor(file: string): string[] {
    const { dir, name } = path.parse(file);
    const site = path.basename(dir) === '.dcs' ? path.dirname(dir) : dir;
    return [dir, path.join(site, 'src'), path.join(site, 'app')].flatMap((directory) =>
      this.coveredTypes.map((extension) => path.join(directory, name + extension)),
    );
  }
}
