import type * as Parse5 from 'parse5';
import * as build from '../template/build.js';
import type { Attribute, Block, Expression, TemplateNode } from '../template/tree.js';
import { onDemand } from '../text/on-demand.js';
import type { Range } from '../text/range.js';
import type { ModuleBuilder } from './module-builder.js';

const parse5 = onDemand<typeof Parse5>('parse5');

type HtmlNode = Parse5.DefaultTreeAdapterTypes.ChildNode;
type HtmlElement = Parse5.DefaultTreeAdapterTypes.Element;

/** A hole that a server or a script fills in. */
const PLACEHOLDER = /\{\{|\{%|<%|<\?|\$\{/;
/** An attribute that a script binds: Alpine.js, petite-vue, Thymeleaf, or Angular away from its component. */
const BINDING = /^(?:(?:x-bind|v-bind|th)?:|\[?attr\.)([^\]]+)\]?$/;
const SETS_TEXT = /^(?:[xv]-(?:text|html)|th:u?text|\[(?:innerhtml|innertext|textcontent)\])$/;
const FOREIGN_LOGIC =
  /\{%|<%|<\?php|\{\{-?\s*(?:[#^]|if\b|range\b)|\s(?:v-if|\*ngIf|th:if)=|@(?:if|switch)\s*\(/;

export function hasForeignLogic(text: string): boolean {
  return FOREIGN_LOGIC.test(text);
}

function rangeAt({ startOffset, endOffset }: Parse5.Token.Location): Range {
  return { start: startOffset, end: endOffset };
}

function valueRange(text: string, { start, end }: Range): Range {
  const opening = /^[^=]*=\s*(["']?)/.exec(text.slice(start, end));
  return opening ? { start: start + opening[0].length, end: end - opening[1]!.length } : { start: end, end };
}

function readAttributes({ text }: ModuleBuilder, node: HtmlElement): Attribute[] {
  return node.attrs.flatMap(({ name, value }) => {
    const location = node.sourceCodeLocation?.attrs?.[name];
    if (!location) return [];
    const range = rangeAt(location);
    const inside = valueRange(text, range);
    const bound = SETS_TEXT.test(name) ? 'innerHTML' : BINDING.exec(name)?.[1];
    const read: Expression =
      bound || PLACEHOLDER.test(value) ? build.unknown(inside) : build.literal(value, inside);
    return { kind: 'attribute', name: bound ?? name, value: read, ...range };
  });
}

function readNodes(builder: ModuleBuilder, nodes: HtmlNode[], seenTags: Set<number>): TemplateNode[] {
  return nodes.flatMap((node): TemplateNode | TemplateNode[] => {
    const location = node.sourceCodeLocation;
    if ('value' in node) return build.text(node.value);
    if ('data' in node && location) {
      builder.comments.push({ text: node.data, isBlock: true, ...rangeAt(location) });
      // parse5 takes `<?php … ?>` for a comment.
      return node.data.startsWith('?') ? build.output(build.unknown(rangeAt(location))) : [];
    }
    if (!('tagName' in node)) return [];
    // The parser makes up some tags, and repeats an inline tag that was left open.
    const isWritten = location && !seenTags.has(location.startOffset);
    if (!isWritten) return readNodes(builder, node.childNodes, seenTags);
    seenTags.add(location.startOffset);

    const range = rangeAt(location);
    if ('content' in node) {
      // A template's content shows only if a script copies it.
      return build.when(build.literal(false, range), readNodes(builder, node.content.childNodes, seenTags));
    }
    const source = node.tagName === 'script' && node.attrs.find(({ name }) => name === 'src');
    if (source) builder.imports.add(source.value);
    return {
      kind: 'element',
      convention: 'html',
      tag: node.tagName,
      tagRange: { start: range.start + 1, end: range.start + 1 + node.tagName.length },
      component: undefined,
      attributes: readAttributes(builder, node),
      children: readNodes(builder, node.childNodes, seenTags),
      ...range,
    };
  });
}

export function readHtml(builder: ModuleBuilder): Block['steps'] {
  const { text, wholeFile } = builder;
  const options = { sourceCodeLocationInfo: true };
  // As a document, a partial would lose table rows and cells that stand outside a table.
  const isDocument = /<(?:!doctype|html|body)\b/i.test(text);
  const root = isDocument ? parse5().parse(text, options) : parse5().parseFragment(text, options);
  const nodes = readNodes(builder, root.childNodes, new Set());
  builder.exportValue(
    'default',
    builder.inFunction(wholeFile, 0, () => build.markup(nodes, wholeFile)),
  );
  return [];
}
