import type * as ES from 'oxc-parser';
import { parseScript } from '../../readers/parse-script.js';
import { propertiesOf, staticText } from '../../readers/script/expressions.js';
import { readText } from './disk.js';

/** A TypeScript config's own `paths` and `baseUrl`. It may have comments, so it is parsed as a script. */
export function compilerPaths(configFile: string): {
  paths: Record<string, string[]>;
  baseUrl: string | undefined;
} {
  const [statement] = parseScript(`(${readText(configFile) ?? ''}\n)`, 'jsx').program.body;
  const config = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const options = propertiesOf(propertiesOf(config).get('compilerOptions'));
  const texts = (node: ES.Node): string[] =>
    node.type === 'ArrayExpression' ? node.elements.flatMap((element) => staticText(element) ?? []) : [];
  return {
    paths: Object.fromEntries(
      [...propertiesOf(options.get('paths'))].map(([pattern, targets]) => [pattern, texts(targets)]),
    ),
    baseUrl: staticText(options.get('baseUrl')),
  };
}
