import type * as Oxc from 'oxc-parser';
import { Lines } from '../text/lines.js';
import { holdsJsx, printedBy } from './directives/dynamic-parts.js';
import { replace } from './directives/edits.js';
import { dottedPath, stringIn } from './directives/expressions.js';
import {
  attributeNamed,
  isBlank,
  visibleRange,
  type Attribute,
  type Element,
  type JsxTree,
} from './directives/jsx-tree.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  missingSource: 'Live edit skips <{{tag}}> without a written src. Give it one in quotes.',
  computedSource: 'Live edit skips <{{tag}}>, since its {{name}} is not a plain string. Write it in quotes.',
  refusedScheme: 'Live edit refuses a URL that can run script. Use a path or an https URL.',
  tooLong: 'Live edit refuses {{what}} of more than {{limit}} characters. Shorten it.',
  computedText: 'Live edit skips text in braces. Write it as plain text.',
  textInFragment: 'Live edit skips text that is directly in a short fragment. Put it in an element.',
  laterText:
    'Live edit tracks only the first piece of text in <{{tag}}>. Put this piece in an element of its own.',
  paddedText: 'Live edit refuses text that has whitespace round it. Put the text directly against its tags.',
  sharedId: 'Live edit gives two <{{tag}}> on one line the same id. Start this one on a new line.',
};

type Context = RuleContext<keyof typeof messages>;

const SOURCE_NAMES = new Map([
  ['img', ['src']],
  ['Image', ['src']],
  ['video', ['src']],
  ['iframe', ['src', 'srcDoc']],
]);
const TEXT_TAG = /^(h[1-6]|p|span|a|button|label|li|dt|dd|td|th|em|strong|small|blockquote|figcaption)$/;
const LIMITS = { text: 10_000, url: 2000, document: 50 * 1024 };

/** Whether live edit tracks it. */
function checkSource(context: Context, source: Attribute): boolean {
  const { name, quoted, code, value, element } = source;
  const text = quoted ?? (code?.type === 'Literal' ? stringIn(code) : undefined);
  if (text === undefined) {
    const plain = stringIn(code);
    const fix = plain !== undefined && /^[^"&\n]*$/.test(plain) ? replace(value!, `"${plain}"`) : undefined;
    context.report({
      range: value ?? source,
      messageId: 'computedSource',
      data: { tag: element.tag, name },
      fix,
    });
    return false;
  }
  const [what, limit] = name === 'src' ? ['a URL', LIMITS.url] : ['a document', LIMITS.document];
  if (name === 'src' && /^(javascript:|vbscript:|data:text\/html)/i.test(text)) {
    context.report({ range: value!, messageId: 'refusedScheme' });
  } else if (text.length > limit) {
    context.report({ range: value!, messageId: 'tooLong', data: { what, limit } });
  }
  return true;
}

function checkMedia(context: Context, element: Element, names: string[]): boolean {
  const sources = names
    .flatMap((name) => attributeNamed(element, name) ?? [])
    .filter(({ quoted }) => quoted !== '');
  if (sources.length === 0)
    context.report({ range: element.tagRange, messageId: 'missingSource', data: { tag: element.tag } });
  return sources.map((source) => checkSource(context, source)).includes(true);
}

function textsIn({ children }: Oxc.JSXElement | Oxc.JSXFragment): Oxc.JSXText[] {
  return children.filter((child): child is Oxc.JSXText => child.type === 'JSXText' && !isBlank(child));
}

function checkTextInBraces(context: Context, tree: JsxTree, element: Element): void {
  // The visual editor, not live edit, looks after text that has a key.
  if (attributeNamed(element, 'data-text-key')) return;
  for (const code of printedBy(element)) {
    const text = stringIn(code);
    const isText =
      text === undefined
        ? TEXT_TAG.test(element.tag) && !holdsJsx(tree, code) && dottedPath(code)?.at(-1) !== 'children'
        : text.trim() !== '' && element.tag !== 'style' && element.tag !== 'script';
    if (!isText) continue;
    const range = tree.parentOf(code)!;
    const isPlain =
      text !== undefined &&
      element.node.children.length === 1 &&
      /^\S+( \S+)*$/.test(text) &&
      !/[{}<>&]/.test(text);
    context.report({ range, messageId: 'computedText', fix: isPlain ? replace(range, text) : undefined });
  }
}

function checkText(context: Context, tree: JsxTree, element: Element): boolean {
  const [first, ...later] = textsIn(element.node);
  if (!first) {
    checkTextInBraces(context, tree, element);
    return false;
  }
  const range = visibleRange(first);
  if (range.end - range.start > LIMITS.text) {
    context.report({ range, messageId: 'tooLong', data: { what: 'text', limit: LIMITS.text } });
  } else if (later.length === 0 && first.value !== first.value.trim()) {
    context.report({ range, messageId: 'paddedText' });
  }
  for (const text of later)
    context.report({ range: visibleRange(text), messageId: 'laterText', data: { tag: element.tag } });
  return true;
}

export const requireLiveEditable: AnnolintRule = createRule({
  name: 'require-live-editable',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require text and media to be written so that live edit can change them',
      preset: 'strict',
      severity: 'error',
    },
    fixable: 'code',
    schema: [],
    messages,
  },
  create(context) {
    // Live edit reads no other files, and what they hold is not meant for it.
    const file = /[\\/]src[\\/].*\.[jt]sx$/.test(context.path) ? scriptFileOf(context) : undefined;
    const tree = file?.build.liveEdit ? file.markup?.tree : undefined;
    if (!tree) return;
    const lines = new Lines(context.text);
    const ids = new Set<string>();
    for (const element of tree.elements) {
      const { tag, tagRange } = element;
      const names = SOURCE_NAMES.get(tag);
      if (!(names ? checkMedia(context, element, names) : checkText(context, tree, element))) continue;
      const id = `${tag} ${lines.positionAt(element.node.start).line}`;
      if (ids.has(id)) context.report({ range: tagRange, messageId: 'sharedId', data: { tag } });
      ids.add(id);
    }
    for (const text of tree.nodes.flatMap((node) => (node.type === 'JSXFragment' ? textsIn(node) : []))) {
      context.report({ range: visibleRange(text), messageId: 'textInFragment' });
    }
  },
});
