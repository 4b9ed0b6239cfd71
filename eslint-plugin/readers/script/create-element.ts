import * as build from '../../template/build.js';
import type { Attribute, Call, Element, Expression, Spread } from '../../template/tree.js';
import { rangeOf } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';

const JSX_FACTORY = /^(?:(?:react|preact|rax)\.createElement|preact\.h)$/;

/** `react.createElement` for both `createElement` and `React.createElement`. */
export function importedName(expression: Expression): string | undefined {
  if (expression.kind === 'member' && expression.property.kind === 'literal') {
    const owner = importedName(expression.object)?.replace(/\.(default|\*)$/, '');
    return owner && `${owner}.${String(expression.property.value)}`;
  }
  const init = expression.kind === 'variable' ? expression.variable.init : undefined;
  return init?.kind === 'import' ? `${init.specifier}.${init.name}` : undefined;
}

function attributesOf(props: Expression): (Attribute | Spread)[] {
  if (props.kind !== 'object') return [{ kind: 'spread', value: props, ...rangeOf(props) }];
  return props.entries.map((entry) => {
    if (entry.kind === 'spread') return entry;
    const range = { start: entry.key.start, end: entry.value.end };
    return entry.key.kind === 'literal'
      ? { kind: 'attribute', name: String(entry.key.value), value: entry.value, ...range }
      : { kind: 'spread', value: build.unknown(range, [entry.value]), ...range };
  });
}

/** Reads Vue's `h(…)` and React's `createElement(…)` as the markup that they make. */
export function readCreateElement(builder: ModuleBuilder, call: Call): Expression | undefined {
  const maker = importedName(call.callee);
  const isVue = maker === 'vue.h';
  if (!isVue && !JSX_FACTORY.test(maker ?? '')) return undefined;
  const [type, ...rest] = call.args.map((argument) =>
    argument.kind === 'spread' ? argument.value : argument,
  );
  if (!type) return undefined;
  const omitsProps =
    isVue && rest.length === 1 && /^(array|function|literal|markup|call)$/.test(rest[0]!.kind);
  const props = omitsProps ? undefined : rest.shift();
  const element: Element = {
    kind: 'element',
    convention: isVue ? 'vue' : 'jsx',
    tag: builder.text.slice(type.start, type.end),
    // Empty, since no attribute can be written after this tag.
    tagRange: { start: type.start, end: type.start },
    component: type,
    attributes: props ? attributesOf(props) : [],
    children: [],
    ...rangeOf(call),
  };
  const [content] = rest;
  if (isVue && content?.kind === 'function') {
    element.slots = [{ name: build.literal('default', content), content }];
  } else if (isVue && content?.kind === 'object') {
    element.slots = content.entries.flatMap((entry) =>
      entry.kind === 'property' && entry.value.kind === 'function'
        ? { name: entry.key, content: entry.value }
        : [],
    );
  } else {
    element.children = rest.map(build.output);
  }
  return build.markup([element], call);
}
