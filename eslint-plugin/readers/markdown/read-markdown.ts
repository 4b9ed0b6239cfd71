/** Markdown as VitePress reads it: a Vue component whose template is the page. */
import type * as Vue from '@vue/compiler-dom';
import { FRONT_MATTER, type Block } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { gatherComments, readComponent } from '../vue/component.js';
import { unreadable } from '../vue/single-file.js';
import { isElement, vueCompiler } from '../vue/template.js';
import { readFrontMatter } from './front-matter.js';
import { maskCode } from './mask-code.js';

/** Prose is full of things like `Array<String>`. Only a component with props, or a tag with data, is surely markup. */
const SURELY_MARKUP = /^<(?:[A-Z]\w*\s+[:@]?[\w-]+=["']|[^<>]*\sdata-(?:text-key|section))/;

export function readMarkdown(builder: ModuleBuilder): Block['steps'] {
  const frontMatter = readFrontMatter(builder.text);
  builder.exportValue(FRONT_MATTER, frontMatter.value);
  const body = builder.text.slice(frontMatter.end);
  const masked =
    builder.text.slice(0, frontMatter.end).replace(/\S/g, ' ') + (/<|\{\{/.test(body) ? maskCode(body) : '');

  const errors: Vue.CompilerError[] = [];
  const root = vueCompiler().parse(masked, {
    parseMode: 'html',
    comments: true,
    onError: (error) => errors.push(error),
  });
  const error = errors.find(
    ({ loc }) => loc && SURELY_MARKUP.test(masked.slice(loc.start.offset, loc.start.offset + 500)),
  );
  if (error) throw unreadable(error);

  gatherComments(builder, root.children);
  const scripts = root.children
    .filter(isElement)
    .filter(
      ({ tag, props }) => tag === 'script' && !props.some(({ name }) => name === 'type' || name === 'src'),
    );
  return readComponent(builder, { scripts, template: { nodes: root.children }, lenient: true });
}
