import type * as Vue from '@vue/compiler-dom';
import type { Block } from '../../template/tree.js';
import { UnreadableSource, type ModuleBuilder } from '../module-builder.js';
import { blockAttribute, gatherComments } from './blocks.js';
import { readComponent, type ComponentSource } from './component.js';
import { rangeAt } from './embedded.js';
import { isElement, vueCompiler } from './template.js';

export function unreadable({ message, loc }: Vue.CompilerError): UnreadableSource {
  return new UnreadableSource({ message, ...(loc ? rangeAt(loc) : { start: 0, end: 0 }) });
}

function templateOf(block: Vue.ElementNode): ComponentSource['template'] {
  const lang = blockAttribute(block, 'lang') ?? 'html';
  const source = blockAttribute(block, 'src');
  if (lang === 'html' && source === undefined) return { nodes: block.children, unread: [] };
  const reason = source === undefined ? `the template is written in ${lang}` : `the template is in ${source}`;
  return { nodes: [], unread: [{ kind: 'opaque', reason, ...rangeAt(block.loc) }] };
}

export function readVue(builder: ModuleBuilder): Block['steps'] {
  const root = vueCompiler().parse(builder.text, {
    parseMode: 'sfc',
    comments: true,
    onError(error) {
      throw unreadable(error);
    },
  });
  gatherComments(builder, root.children);
  const blocks = root.children.filter(isElement);
  const template = blocks.find(({ tag }) => tag === 'template');
  const scripts = blocks.filter(({ tag }) => tag === 'script');
  return readComponent(builder, { scripts, template: template && templateOf(template), lenient: false });
}
