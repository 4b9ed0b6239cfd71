import path from 'node:path';
import { whileTrusted } from '../freshness.js';
import { ALPINE_PACKAGE } from './alpine.js';
import { isRecord, type Compiler, type Options } from './compiler.js';
import { readConfigFile, type ConfigFile } from './config-file.js';
import { compilerOfBabelName, compilerOfPackage } from './known-compilers.js';
import { reactDirectives } from './react-directives.js';
import { reactJsxDirectives } from './react-jsx-directives.js';

/** One compiler as a project sets it up. */
export interface Use {
  options: Options;
  /** Where the options are written; undefined if the compiler is only a dependency. */
  origin: string | undefined;
}

export interface Project {
  uses: ReadonlyMap<Compiler, Use>;
  /** The major version of babel-plugin-react-directives. */
  version: number | undefined;
  hasAlpine: boolean;
  /** Whether a JSON Babel config runs the `$` compiler with nothing that can turn `a.1` into `a[1]`. */
  lacksMemberLiterals: boolean;
  /** The folder of the nearest package.json. */
  root: string | undefined;
}

interface ProjectFiles {
  /** The nearest package.json, then that of the workspace round it. */
  manifests: ConfigFile[];
  /** Nearest first. */
  babelConfigs: ConfigFile[];
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** As in Babel, a `.babelrc` counts only inside its package, and a `babel.config.json` for all below it. */
function findProjectFiles(start: string): ProjectFiles {
  const found: ProjectFiles = { manifests: [], babelConfigs: [] };
  for (let folder = start; ; folder = path.dirname(folder)) {
    const read = (name: string): ConfigFile | undefined => readConfigFile(path.join(folder, name));
    const insidePackage = found.manifests.length === 0;
    const manifest = read('package.json');
    const names = insidePackage ? ['.babelrc', '.babelrc.json', 'babel.config.json'] : ['babel.config.json'];
    found.babelConfigs.push(...names.flatMap((name) => read(name) ?? []));
    if (manifest) {
      const isWorkspace = 'workspaces' in manifest.data || read('pnpm-workspace.yaml') !== undefined;
      if (insidePackage || isWorkspace) found.manifests.push(manifest);
      if (isWorkspace) return found;
    }
    if (folder === path.dirname(folder)) return found;
  }
}

function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function* babelEntries(config: unknown): Generator<[Compiler, Options]> {
  if (!isRecord(config)) return;
  for (const kind of ['plugin', 'preset'] as const) {
    for (const entry of listIn(config[`${kind}s`])) {
      const [name, options] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
      const compiler = typeof name === 'string' && options !== false && compilerOfBabelName(name, kind);
      if (compiler) yield [compiler, isRecord(options) ? options : {}];
    }
  }
  const environments = isRecord(config.env) ? Object.values(config.env) : [];
  for (const part of [...listIn(config.overrides), ...environments]) yield* babelEntries(part);
}

/** Any preset but those for syntax alone may hold the transform, and so may a config that is only named. */
function mayQuoteMembers(config: unknown): boolean {
  if (!isRecord(config)) return false;
  const names = (list: unknown): string[] => listIn(list).map((entry) => String([entry].flat()[0]));
  return (
    ['extends', 'env', 'overrides'].some((field) => field in config) ||
    names(config.plugins).some((name) => name.includes('member-expression-literals')) ||
    names(config.presets).some((name) => !/^(@babel\/)?(preset-)?(react|typescript|flow)$/.test(name))
  );
}

function dependenciesOf({ data }: ConfigFile): [string, unknown][] {
  return DEPENDENCY_FIELDS.flatMap((field) => (isRecord(data[field]) ? Object.entries(data[field]) : []));
}

function majorIn(range: unknown): number | undefined {
  // An open or alternative range says nothing about what is installed.
  const major = typeof range === 'string' ? /^[\^~=v\s]*(\d+)[^|]*$/.exec(range)?.[1] : undefined;
  return major === undefined ? undefined : Math.max(1, Number(major));
}

function installedVersion(manifests: readonly ConfigFile[]): number | undefined {
  for (const manifest of manifests) {
    const file = path.join(manifest.path, '../node_modules', reactDirectives.name, 'package.json');
    const major = majorIn(readConfigFile(file)?.data.version);
    if (major) return major;
  }
  return undefined;
}

function readProject({ manifests, babelConfigs }: ProjectFiles): Project {
  const uses = new Map<Compiler, Use>();
  const [nearest] = manifests;
  const configs = babelConfigs.map(({ path: file, data }): [string, unknown] => [file, data]);
  if (nearest) configs.push([nearest.path, nearest.data.babel]);
  // A longer folder name is a nearer folder, and the nearest config wins.
  for (const [file, config] of configs.sort(([a], [b]) => path.dirname(b).length - path.dirname(a).length)) {
    for (const [compiler, options] of babelEntries(config)) {
      if (!uses.has(compiler)) uses.set(compiler, { options, origin: path.basename(file) });
    }
  }
  for (const manifest of manifests) {
    if (manifest !== nearest && uses.size > 0) break;
    for (const [name] of dependenciesOf(manifest)) {
      const compiler = compilerOfPackage(name);
      if (compiler && !uses.has(compiler)) uses.set(compiler, { options: {}, origin: undefined });
    }
  }
  const dependencies = manifests.flatMap(dependenciesOf);
  const range = dependencies.find(([name]) => name === reactDirectives.name)?.[1];
  return {
    uses,
    version: majorIn(range) ?? installedVersion(manifests),
    hasAlpine: dependencies.some(([name]) => ALPINE_PACKAGE.test(name)),
    lacksMemberLiterals:
      Boolean(uses.get(reactJsxDirectives)?.origin) && !configs.some(([, config]) => mayQuoteMembers(config)),
    root: nearest && path.dirname(nearest.path),
  };
}

const projects = new Map<string, Project>();

function projectIn(folder: string): Project {
  const files = findProjectFiles(folder);
  const key = [...files.manifests, ...files.babelConfigs].map(({ stamp }) => stamp).join('\n');
  let project = projects.get(key);
  if (!project) projects.set(key, (project = readProject(files)));
  return project;
}

const byFolder = whileTrusted<Project>();

/** Gives the same object for as long as the same files, unchanged, apply. */
export function detectProject(file: string): Project {
  const folder = path.dirname(file);
  return byFolder(folder, () => projectIn(path.resolve(folder)));
}
