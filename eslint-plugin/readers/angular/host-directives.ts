/** The directives whose host attributes a class takes over: its base class, and its `hostDirectives`. */
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import { HOST_ATTRIBUTES, type Expression, type Spread } from '../../template/tree.js';
import { rangeOf } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, propertiesOf, readExpression, staticText } from '../script/expressions.js';
import type { Metadata } from './decorators.js';

function itemsOf(list: ES.Node | undefined): ES.Node[] {
  return list?.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : [];
}

function attributesFrom(directive: Expression, ...args: Expression[]): Spread {
  const range = rangeOf(directive);
  const value = build.call(build.global(HOST_ATTRIBUTES, range), [directive, ...args], range);
  return { kind: 'spread', value, ...range };
}

/** The fields that a class declares or assigns. */
function ownNames(builder: ModuleBuilder, node: ES.Class): string[] {
  const { start, end } = builder.range(node.body);
  const assigned = builder.text.slice(start, end).match(/(?<=\bthis\.)[\w$]+(?=\s*=(?!=)|\.set\()/g) ?? [];
  const declared = node.body.body.flatMap((member) => ('key' in member && keyName(member)) || []);
  return [...declared, ...assigned].filter((name) => !/^(?:constructor$|ng[A-Z])/.test(name));
}

export function readTakenAttributes(
  builder: ModuleBuilder,
  node: ES.Class,
  metadata: Metadata,
  props: Expression,
): Spread[] {
  const composed = itemsOf(metadata.get('hostDirectives')).map((item) => {
    const options = propertiesOf(item);
    const inputs = itemsOf(options.get('inputs')).map((input): [string, Expression] => {
      const [name = '', alias = name] = staticText(input)?.split(/\s*:\s*/) ?? [];
      return [name, build.member(props, alias, builder.range(input))];
    });
    return attributesFrom(
      readExpression(builder, options.get('directive') ?? item),
      build.object(inputs, builder.range(item)),
    );
  });
  if (!node.superClass) return composed;
  const base = readExpression(builder, node.superClass);
  return [
    attributesFrom(base, props, ...ownNames(builder, node).map((name) => build.literal(name, base))),
    ...composed,
  ];
}
