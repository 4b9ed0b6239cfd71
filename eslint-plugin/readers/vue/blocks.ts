/** The top-level blocks of a Vue file. */
import type * as Vue from '@vue/compiler-dom';
import type * as ES from 'oxc-parser';
import type { ModuleBuilder } from '../module-builder.js';
import type { ScriptLanguage } from '../parse-script.js';
import { parseProgram } from '../script/read-script.js';
import { rangeAt } from './embedded.js';
import { isElement, vueCompiler } from './template.js';

export interface Script {
  statements: ES.Node[];
  /** Runs `work` with the block's offsets in force. */
  within<Result>(work: () => Result): Result;
}

const LANGUAGES = new Map<string, ScriptLanguage>([
  ['js', 'jsx'],
  ['jsx', 'jsx'],
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
]);

/** A block's attribute; the empty string if it has no value. */
export function blockAttribute(block: Vue.ElementNode, name: string): string | undefined {
  const found = block.props.find((prop) => prop.name === name);
  return found && 'nameLoc' in found ? (found.value?.content ?? '') : undefined;
}

export function gatherComments(builder: ModuleBuilder, nodes: Vue.TemplateChildNode[]): void {
  for (const node of nodes) {
    if (isElement(node)) gatherComments(builder, node.children);
    else if (node.type === vueCompiler().NodeTypes.COMMENT) {
      builder.comments.push({ text: node.content, isBlock: true, ...rangeAt(node.loc) });
    }
  }
}

/** A block that is absent, or in a language with no parser, has no statements. */
export function parseBlock(builder: ModuleBuilder, block: Vue.ElementNode | undefined): Script {
  const content = block?.children[0];
  const { start, end } = content ? rangeAt(content.loc) : { start: 0, end: 0 };
  const within: Script['within'] = (work) => builder.with({ toOffset: (offset) => start + offset }, work);
  const language = block && content && LANGUAGES.get(blockAttribute(block, 'lang') || 'js');
  const statements = language
    ? within(() => parseProgram(builder, builder.text.slice(start, end), language))
    : [];
  return { statements, within };
}
