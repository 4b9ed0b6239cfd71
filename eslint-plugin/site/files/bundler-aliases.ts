/** `resolve.alias` in a Vite, Astro or Nuxt config. */
import path from 'node:path';
import type { Expression, SourceModule, Spread } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import type { Alias } from './resolver.js';

export const BUNDLER_CONFIG = /[\\/](?:vite|astro|nuxt)\.config\.[cm]?[jt]s$/;

function everyPart(root: Expression): Set<Expression | Spread> {
  const parts = new Set<Expression | Spread>([root]);
  for (const part of parts) {
    for (const inner of partsOf(part)) parts.add(inner);
    if (part.kind === 'variable' && part.variable.init) parts.add(part.variable.init);
  }
  return parts;
}

function entriesOf(expression: Expression | Spread | undefined): [string, Expression][] {
  return (expression?.kind === 'object' ? expression.entries : []).flatMap((entry): [string, Expression][] =>
    entry.kind === 'property' && entry.key.kind === 'literal' ? [[String(entry.key.value), entry.value]] : [],
  );
}

/** A target is built from the config's folder and some literals, however it is spelt: `resolve(__dirname, 'src')`. */
function literalsOf(expression: Expression | Spread): string[] {
  if (expression.kind === 'literal') return typeof expression.value === 'string' ? [expression.value] : [];
  if (expression.kind === 'member') return literalsOf(expression.object);
  return (expression.kind === 'call' ? expression.args : partsOf(expression)).flatMap(literalsOf);
}

export function bundlerAliases(config: SourceModule): Alias[] {
  const scope = path.dirname(config.file);
  const tables = [...everyPart(config.body)].flatMap(entriesOf).filter(([name]) => name === 'alias');
  return tables.flatMap(([, table]) => {
    const rows = table.kind === 'array' ? table.items.map((item) => new Map(entriesOf(item))) : [];
    const pairs = rows.flatMap((row): [string, Expression][] => {
      const [find, replacement] = [row.get('find'), row.get('replacement')];
      return find?.kind === 'literal' && replacement ? [[String(find.value), replacement]] : [];
    });
    return [...entriesOf(table), ...pairs].map(([prefix, target]) => ({
      scope,
      prefix,
      target: path.join(scope, ...literalsOf(target)),
    }));
  });
}
