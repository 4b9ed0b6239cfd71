import type * as Parse5 from 'parse5';
import * as build from '../template/build.js';
import type { Attribute, Block, Element, TemplateNode } from '../template/tree.js';
import { onDemand } from '../text/on-demand.js';
import type { Range } from '../text/range.js';
import { unknownAttributes, withForeignBinding } from './foreign-bindings.js';
import { MAX_NODES, tooManyNodes } from './limits.js';
import { UnreadableSource, type ModuleBuilder } from './module-builder.js';
import { canHoldText } from './text-holders.js';

const parse5 = onDemand<typeof Parse5>('parse5');

type HtmlNode = Parse5.DefaultTreeAdapterTypes.ChildNode;
type HtmlElement = Parse5.DefaultTreeAdapterTypes.Element;

/** A hole that a server or a build fills in. */
const PLACEHOLDER = /\{\{|\{%|<%|<\?|\$\{|\[\[|@@|%[A-Z_]+%/;
const FOREIGN_LOGIC =
  /\{%|<%|<\?php|\{\{-?\s*(?:[#^]|if\b|range\b)|\s(?:v-if|\*ngIf|th:if)=|@(?:if|switch)\s*\(/;
const INCLUDE = /<!--#include\s|@@include\(|\{\{-?\s*(?:>|(?:partial|template)\s)|<(?:include|load)\s/;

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

class HtmlReader {
  private readonly seenTags = new Set<number>();
  private readonly hasScript: boolean;

  constructor(private readonly builder: ModuleBuilder) {
    this.hasScript = /<script\b/i.test(builder.text);
  }

  nodes(nodes: HtmlNode[]): TemplateNode[] {
    return nodes.flatMap((node) => {
      if ('value' in node) return build.text(node.value);
      if ('data' in node) return this.comment(node);
      return 'tagName' in node ? this.element(node) : [];
    });
  }

  private comment({ data, sourceCodeLocation }: Parse5.DefaultTreeAdapterTypes.CommentNode): TemplateNode[] {
    const range = rangeAt(sourceCodeLocation!);
    this.builder.comments.push({ text: data, isBlock: true, ...range });
    // parse5 takes `<?php … ?>` for a comment, and `<!--#echo … -->` is one until a server fills it in.
    return /^[?#]/.test(data) ? [build.output(build.unknown(range))] : [];
  }

  private element(node: HtmlElement): TemplateNode[] {
    const { tagName: tag, sourceCodeLocation: location } = node;
    // The parser makes up some tags, and repeats an inline tag that was left open.
    if (!location || this.seenTags.has(location.startOffset)) return this.nodes(node.childNodes);
    this.seenTags.add(location.startOffset);

    const range = rangeAt(location);
    if ('content' in node) {
      // A template's content shows only if a script copies it.
      const { content } = node as Parse5.DefaultTreeAdapterTypes.Template;
      return [build.when(build.literal(false, range), this.nodes(content.childNodes))];
    }
    const source = tag === 'script' && node.attrs.find(({ name }) => name === 'src');
    if (source) this.builder.imports.add(source.value);
    const children = this.nodes(node.childNodes);
    const mayBeFilled = children.length === 0 && this.hasScript && canHoldText(tag);
    return [
      {
        kind: 'element',
        convention: 'html',
        tag,
        tagRange: { start: range.start + 1, end: range.start + 1 + tag.length },
        component: undefined,
        attributes: this.attributes(node),
        children: mayBeFilled ? [build.output(build.unknown(range))] : children,
        ...range,
      },
    ];
  }

  private attributes(node: HtmlElement): Element['attributes'] {
    return node.attrs.flatMap(({ name, value }) => {
      const location = node.sourceCodeLocation?.attrs?.[name];
      if (!location) return [];
      const range = rangeAt(location);
      const inside = valueRange(this.builder.text, range);
      const read = PLACEHOLDER.test(value) ? build.unknown(inside) : build.literal(value, inside);
      const attribute: Attribute = { kind: 'attribute', name, value: read, ...range };
      return PLACEHOLDER.test(name) ? unknownAttributes(attribute) : withForeignBinding(attribute);
    });
  }
}

function addedMarkup(text: string): TemplateNode[] {
  const found = FOREIGN_LOGIC.exec(text) ?? INCLUDE.exec(text);
  if (!found) return [];
  const reason = 'a template language may add markup';
  return [{ kind: 'opaque', reason, start: found.index, end: found.index + found[0].length }];
}

/** The parser opens an unclosed `<b>` again in each later paragraph, so it may make far more elements than there are tags. */
function countingAdapter(): typeof Parse5.defaultTreeAdapter {
  const { defaultTreeAdapter } = parse5();
  let elements = 0;
  return {
    ...defaultTreeAdapter,
    createElement(...parts): HtmlElement {
      // The scan has counted the written ones. As many again may be implied, such as a table's body.
      if (++elements > 2 * MAX_NODES) throw new UnreadableSource(tooManyNodes());
      return defaultTreeAdapter.createElement(...parts);
    },
  };
}

export function readHtml(builder: ModuleBuilder): Block['steps'] {
  const { text, wholeFile } = builder;
  const options = { sourceCodeLocationInfo: true, treeAdapter: countingAdapter() };
  // As a document, a partial would lose table rows and cells that stand outside a table.
  const isDocument = /<(?:!doctype|html|body)\b/i.test(text);
  const root = isDocument ? parse5().parse(text, options) : parse5().parseFragment(text, options);
  const nodes = [...new HtmlReader(builder).nodes(root.childNodes), ...addedMarkup(text)];
  builder.exportValue(
    'default',
    builder.inFunction(wholeFile, 0, () => build.markup(nodes, wholeFile)),
  );
  return [];
}
