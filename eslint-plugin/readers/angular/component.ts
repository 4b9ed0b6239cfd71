import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Attribute, Block, Expression, TemplateNode } from '../../template/tree.js';
import { Lines } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import { UnreadableSource, type ModuleBuilder } from '../module-builder.js';
import { importedName } from '../script/create-element.js';
import { keyName, propertiesOf, readExpression, staticText } from '../script/expressions.js';
import { inTemplateOf, type Fields } from '../script/fields.js';
import { angular } from './expressions.js';
import { rangeAt, TemplateReader } from './template.js';

type Metadata = Map<string, ES.Node>;

export function decoratorArguments(
  node: { decorators?: ES.Decorator[] },
  name: string,
): ES.Node[] | undefined {
  for (const { expression: call } of node.decorators ?? []) {
    if (call.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === name) {
      return call.arguments;
    }
  }
  return undefined;
}

export function angularMetadata(node: ES.Class): Metadata | undefined {
  const metadata = propertiesOf(decoratorArguments(node, 'Component')?.[0]);
  return metadata.has('template') || metadata.has('templateUrl') ? metadata : undefined;
}

/** The value of a field that is an input, by `@Input()` or by `input()`. */
export function readInput(
  node: ES.PropertyDefinition | ES.AccessorProperty,
  name: string,
  init: Expression,
  props: Expression,
): Expression | undefined {
  const decorated = decoratorArguments(node, 'Input');
  const [, maker, required] =
    /^@angular\/core\.(input|model)(\.required)?$/.exec(
      (init.kind === 'call' && importedName(init.callee)) || '',
    ) ?? [];
  if (!decorated && !maker) return undefined;
  const optionsNode = decorated
    ? decorated[0]
    : (node.value as ES.CallExpression).arguments[required ? 0 : 1];
  const options = propertiesOf(optionsNode);
  if (options.has('transform')) return build.unknown(init, [init]);
  const given = build.member(props, staticText(options.get('alias') ?? optionsNode) ?? name, init);
  if (decorated) return build.withDefault(given, node.value ? init : undefined);
  const first = init.kind === 'call' && !required ? init.args[0] : undefined;
  return build.unary('box', build.withDefault(given, first?.kind === 'spread' ? undefined : first));
}

function readTemplate(builder: ModuleBuilder, slots: Expression, inString?: Range): TemplateNode[] {
  const start = inString && new Lines(builder.text).positionAt(inString.start);
  const { nodes, errors, commentNodes } = angular().parseTemplate(builder.text, builder.file, {
    preserveWhitespaces: true,
    preserveLineEndings: true,
    leadingTriviaChars: [],
    collectCommentNodes: true,
    ...(start && {
      escapedString: true,
      range: {
        startPos: inString.start,
        endPos: inString.end,
        startLine: start.line - 1,
        startCol: start.column,
      },
    }),
  });
  const error = errors?.find(({ level }) => level === angular().ParseErrorLevel.ERROR);
  if (error) {
    // The message ends with the file's path and position, which the finding gives anyway.
    throw new UnreadableSource({
      message: error.msg.split(` in ${builder.file}`)[0]!,
      ...rangeAt(error.span),
    });
  }
  for (const { value, sourceSpan } of commentNodes ?? []) {
    builder.comments.push({ text: value, isBlock: true, ...rangeAt(sourceSpan) });
  }
  return new TemplateReader(builder, slots).view(nodes);
}

/** What `host: {…}` and `@HostBinding` put on the component's own element. */
function hostAttributes(
  builder: ModuleBuilder,
  node: ES.Class,
  metadata: Metadata,
  self: Expression,
): Attribute[] {
  const attributes: Attribute[] = [];
  const add = (name: string, value: Expression): void => {
    if (name.startsWith('data-'))
      attributes.push({ kind: 'attribute', name, value, start: value.start, end: value.end });
  };
  for (const [name, value] of propertiesOf(metadata.get('host'))) {
    const bound = /^\[attr\.(.+)\]$/.exec(name)?.[1];
    const written = readExpression(builder, value);
    const [, field, called] = /^([\w$]+)(\(\))?$/.exec(staticText(value) ?? '') ?? [];
    const read = field === undefined ? build.unknown(written) : build.member(self, field, written);
    add(bound ?? name, bound ? (called ? build.call(read, []) : read) : written);
  }
  for (const member of node.body.body) {
    if (!('key' in member)) continue;
    const bound = staticText(decoratorArguments(member, 'HostBinding')?.[0]);
    if (bound)
      add(bound.replace(/^attr\./, ''), build.member(self, keyName(member) ?? '', builder.range(member.key)));
  }
  return attributes;
}

export function readAngularView(
  builder: ModuleBuilder,
  node: ES.Class,
  metadata: Metadata,
  fields: Fields,
  slots: Expression,
): Expression {
  const source = (metadata.get('templateUrl') ?? metadata.get('template'))!;
  const range = builder.range(source);
  const text = staticText(source);
  let nodes: TemplateNode[];
  if (text === undefined) {
    nodes = [{ kind: 'opaque', reason: 'the template is computed', ...range }];
  } else if (metadata.has('templateUrl')) {
    fields.instance.templateFile = text.startsWith('.') ? text : `./${text}`;
    const template = builder.importOf(fields.instance.templateFile, 'default', range);
    nodes = [build.output(build.call(template, [fields.self, slots]))];
  } else {
    nodes = fields.inTemplate(() =>
      readTemplate(builder, slots, { start: range.start + 1, end: range.end - 1 }),
    );
  }
  const attributes = hostAttributes(builder, node, metadata, fields.self);
  if (attributes.length === 0) return build.markup(nodes, range);
  const tagRange = { start: range.start, end: range.start };
  return build.markup(
    [
      {
        kind: 'element',
        convention: 'html',
        tag: 'host',
        tagRange,
        component: undefined,
        attributes,
        children: nodes,
        ...range,
      },
    ],
    range,
  );
}

/** A `templateUrl` file: a function of its component's instance and slots. */
export function readAngularTemplate(builder: ModuleBuilder): Block['steps'] {
  const { wholeFile } = builder;
  const template = builder.inFunction(wholeFile, 2, ([self, slots]) =>
    inTemplateOf(builder, build.read(self!, wholeFile), () =>
      build.markup(readTemplate(builder, build.read(slots!, wholeFile)), wholeFile),
    ),
  );
  builder.exportValue('default', template);
  return [];
}
