/** Joins an Angular component's class and its template. */
import * as build from '../../template/build.js';
import type { Block, Element, Expression, TemplateNode } from '../../template/tree.js';
import { Lines } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import { UnreadableSource, type ModuleBuilder } from '../module-builder.js';
import { staticText } from '../script/expressions.js';
import { inTemplateOf, type Fields } from '../script/fields.js';
import type { Metadata } from './decorators.js';
import { angular, rangeAt } from './expressions.js';
import { insideHost } from './host.js';
import { TemplateReader } from './template.js';

/** Before version 17, `@` and `}` were plain text. */
const BLOCK_SYNTAX = /@(?:(?:if|for|switch|defer)\s*[({]|let\s+[\w$]+\s*=)/;

function readTemplate(builder: ModuleBuilder, slots: Expression, inString?: Range): TemplateNode[] {
  const start = inString && new Lines(builder.text).positionAt(inString.start);
  const hasBlocks = BLOCK_SYNTAX.test(builder.text);
  const { nodes, errors, commentNodes } = angular().parseTemplate(builder.text, builder.file, {
    preserveWhitespaces: true,
    preserveLineEndings: true,
    leadingTriviaChars: [],
    collectCommentNodes: true,
    enableBlockSyntax: hasBlocks,
    enableLetSyntax: hasBlocks,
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

export function readAngularView(
  builder: ModuleBuilder,
  metadata: Metadata,
  host: Element['attributes'],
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
  return build.markup(insideHost(builder, metadata, host, nodes), range);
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
