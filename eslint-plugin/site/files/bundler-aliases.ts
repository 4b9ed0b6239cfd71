/** The aliases in the config of a bundler, or of a framework that has one inside. */
import path from 'node:path';
import type { Expression, SourceModule, Spread } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import type { Alias } from './resolver.js';

export const BUNDLER_CONFIG =
  /[\\/](?:(?:vite|astro|nuxt|vue|webpack|craco|rsbuild)\.config|\.vitepress[\\/]config)\.[cm]?[jt]s$/;
const MAX_VARIABLE_DEPTH = 8;

type Part = Expression | Spread;

function everyPart(root: Expression): Set<Part> {
  const parts = new Set<Part>([root]);
  for (const part of parts) {
    for (const inner of partsOf(part)) parts.add(inner);
    if (part.kind === 'variable' && part.variable.init) parts.add(part.variable.init);
  }
  return parts;
}

function entriesOf(part: Part | undefined): [string, Expression][] {
  return (part?.kind === 'object' ? part.entries : []).flatMap((entry): [string, Expression][] =>
    entry.kind === 'property' && entry.key.kind === 'literal' ? [[String(entry.key.value), entry.value]] : [],
  );
}

/** A target is built from the config's folder and some literals, however it is spelt: `resolve(__dirname, 'src')`. */
function literalsOf(part: Part | undefined, depth = 0): string[] {
  if (!part || depth > MAX_VARIABLE_DEPTH) return [];
  if (part.kind === 'literal') return typeof part.value === 'string' ? [part.value] : [];
  if (part.kind === 'variable') return literalsOf(part.variable.init, depth + 1);
  if (part.kind === 'member') return literalsOf(part.object, depth);
  return (part.kind === 'call' ? part.args : partsOf(part)).flatMap((inner) => literalsOf(inner, depth));
}

/** A text, or a regular expression that only anchors one, such as `/^~\//`. */
function prefixOf(find: Expression | undefined, { text }: SourceModule): string | undefined {
  if (!find) return undefined;
  if (find.kind === 'literal' && typeof find.value === 'string') return find.value;
  return /^\/\^?((?:[\w@~#-]|\\.)+)\/$/.exec(text.slice(find.start, find.end))?.[1]?.replaceAll('\\', '');
}

/** A table is an object, or a list of `{ find, replacement }`. */
function pairsOf(written: Expression, config: SourceModule): [string, Expression][] {
  const table = written.kind === 'variable' ? written.variable.init : written;
  if (table?.kind !== 'array') return entriesOf(table);
  return table.items.flatMap((item): [string, Expression][] => {
    const row = new Map(entriesOf(item));
    const [prefix, replacement] = [prefixOf(row.get('find'), config), row.get('replacement')];
    return prefix !== undefined && replacement ? [[prefix, replacement]] : [];
  });
}

export function bundlerAliases(config: SourceModule): Alias[] {
  const folder = path.dirname(config.file);
  const scope = path.basename(folder) === '.vitepress' ? path.dirname(folder) : folder;
  const options = [...everyPart(config.body)].flatMap(entriesOf);
  const named = (wanted: string): Expression[] =>
    options.filter(([name]) => name === wanted).map(([, value]) => value);
  const written = named('alias')
    .flatMap((table) => pairsOf(table, config))
    .map(([prefix, target]) => ({ scope, prefix, target: path.join(folder, ...literalsOf(target)) }));
  // In Nuxt, `~` and `@` stand for the source folder.
  const sourceFolders = path.basename(config.file).startsWith('nuxt.') ? named('srcDir') : [];
  const implied = sourceFolders.flatMap((source) =>
    ['~', '@'].map((prefix) => ({ scope, prefix, target: path.join(folder, ...literalsOf(source)) })),
  );
  return [...written, ...implied];
}
