/** `paths` and `baseUrl` of a TypeScript config that the resolver refuses, as its base is not installed. */
import path from 'node:path';
import type * as ES from 'oxc-parser';
import { parseScript } from '../../readers/parse-script.js';
import { propertiesOf, staticText } from '../../readers/script/expressions.js';
import { readText, statOf } from './disk.js';

export interface CompilerPaths {
  /** Each pattern's targets, and the folder that they count from where there is no `baseUrl`. */
  paths?: { folder: string; targets: Map<string, string[]> };
  baseUrl?: string;
}

function itemsOf(node: ES.Node | undefined): ES.Node[] {
  if (node?.type === 'ArrayExpression') return node.elements.filter((element) => element !== null);
  return node ? [node] : [];
}

function textsOf(node: ES.Node | undefined): string[] {
  return itemsOf(node).flatMap((item) => staticText(item) ?? []);
}

/** A config may have comments, so it is parsed as a script. */
function readConfig(file: string): Map<string, ES.Node> {
  const [statement] = parseScript(`(${readText(file) ?? ''}\n)`, 'jsx').program.body;
  return propertiesOf(statement?.type === 'ExpressionStatement' ? statement.expression : undefined);
}

function configNamed(from: string, name: string): string {
  const named = path.resolve(path.dirname(from), name);
  if (statOf(named)?.isDirectory()) return path.join(named, 'tsconfig.json');
  return named.endsWith('.json') ? named : `${named}.json`;
}

/** A config's own options, over those of the site's configs that it extends. */
function inherited(file: string, seen: ReadonlySet<string> = new Set()): CompilerPaths {
  if (seen.has(file)) return {};
  const config = readConfig(file);
  const merged: CompilerPaths = {};
  for (const base of textsOf(config.get('extends')).filter((name) => name.startsWith('.')))
    Object.assign(merged, inherited(configNamed(file, base), new Set([...seen, file])));
  const folder = path.dirname(file);
  const options = propertiesOf(config.get('compilerOptions'));
  const baseUrl = staticText(options.get('baseUrl'));
  if (baseUrl !== undefined) merged.baseUrl = path.resolve(folder, baseUrl);
  if (options.has('paths')) {
    const entries = [...propertiesOf(options.get('paths'))];
    merged.paths = { folder, targets: new Map(entries.map(([pattern, list]) => [pattern, textsOf(list)])) };
  }
  return merged;
}

/** Of a config and of those that it lists as references. */
export function compilerPaths(file: string): CompilerPaths[] {
  const references = itemsOf(readConfig(file).get('references')).flatMap((reference) =>
    textsOf(propertiesOf(reference).get('path')),
  );
  return [file, ...references.map((name) => configNamed(file, name))].map((config) => inherited(config));
}

/** What a pattern's `*` stands for in a specifier that it matches. */
function starOf(pattern: string, specifier: string): string | undefined {
  const [before = '', after] = pattern.split('*');
  if (after === undefined) return specifier === before ? '' : undefined;
  const matches = specifier.startsWith(before) && specifier.endsWith(after);
  return matches ? specifier.slice(before.length, specifier.length - after.length) : undefined;
}

/** The paths to try for a specifier. The pattern that leaves the least to its `*` goes first. */
export function candidatesFor({ paths, baseUrl }: CompilerPaths, specifier: string): string[] {
  const matches = [...(paths?.targets ?? [])].flatMap(([pattern, targets]) => {
    const star = starOf(pattern, specifier);
    return star === undefined ? [] : { star, targets };
  });
  const mapped = matches
    .sort((a, b) => a.star.length - b.star.length)
    .flatMap(({ star, targets }) => targets.map((target) => target.replace('*', () => star)))
    .map((target) => path.resolve(baseUrl ?? paths!.folder, target));
  return baseUrl === undefined ? mapped : [...mapped, path.resolve(baseUrl, specifier)];
}
