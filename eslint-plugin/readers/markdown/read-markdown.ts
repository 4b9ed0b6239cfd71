/** Markdown as VitePress reads it: a Vue component whose template is the page. */
import type * as Vue from '@vue/compiler-dom';
import { FRONT_MATTER, type Block, type Comment, type TemplateNode } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { parseScript } from '../parse-script.js';
import { blockAttribute, gatherComments } from '../vue/blocks.js';
import { readComponent } from '../vue/component.js';
import { rangeAt } from '../vue/embedded.js';
import { unreadable } from '../vue/single-file.js';
import { isElement, vueCompiler } from '../vue/template.js';
import { readFrontMatter } from './front-matter.js';
import { maskCode } from './mask-code.js';

/** Prose is full of things like `Array<String>`, so only a tag that is annotated, or seems a wrapper, must be sound. */
const ANNOTATED_TAG = /^<[^<>]*\sdata-(?:text-key|section)/;
const WRAPPER_TAG = /^<[A-Z][a-z][^<>]*\s:?(?:label|section-?(?:[iI]d)?|text-?[kK]ey)=["']/;
const LONGEST_TAG = 500;

function parseMarkup(masked: string): Vue.TemplateChildNode[] {
  const onError = (error: Vue.CompilerError): void => {
    const start = error.loc?.start.offset ?? masked.length;
    const tag = masked.slice(start, start + LONGEST_TAG);
    if (ANNOTATED_TAG.test(tag) || WRAPPER_TAG.test(tag)) throw unreadable(error);
  };
  return vueCompiler().parse(masked, { parseMode: 'html', comments: true, onError }).children;
}

/** An ordinary document may hold a script for the browser, or the sketch of one. */
function isComponentScript(text: string, block: Vue.ElementNode): boolean {
  const has = (attribute: string): boolean => blockAttribute(block, attribute) !== undefined;
  if (block.tag !== 'script' || has('type') || has('src') || !block.loc.source.endsWith('</script>'))
    return false;
  const { start, end } = rangeAt(block.children[0]?.loc ?? block.loc);
  return has('setup') || !parseScript(text.slice(start, end), 'ts').error;
}

function includedFiles(comments: Comment[]): TemplateNode[] {
  return comments
    .filter(({ text }) => /^\s*@include:/.test(text))
    .map(({ start, end }) => ({ kind: 'opaque', reason: 'another file is included here', start, end }));
}

export function readMarkdown(builder: ModuleBuilder): Block['steps'] {
  const { text } = builder;
  const frontMatter = readFrontMatter(text);
  builder.exportValue(FRONT_MATTER, frontMatter.value);
  const blankedFrontMatter = text.slice(0, frontMatter.end).replace(/\S/g, ' ');
  const body = text.slice(frontMatter.end);
  const mayHaveMarkup = /<|\{\{/.test(body);
  const nodes = mayHaveMarkup ? parseMarkup(blankedFrontMatter + maskCode(body)) : [];

  gatherComments(builder, nodes);
  const scripts = nodes.filter(isElement).filter((block) => isComponentScript(text, block));
  const template = { nodes, unread: includedFiles(builder.comments) };
  return readComponent(builder, { scripts, template, lenient: true });
}
