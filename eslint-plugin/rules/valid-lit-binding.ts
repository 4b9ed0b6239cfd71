import { LIT_BINDING } from '../compilers/litsx.js';
import { mayHaveLitBindings } from '../readers/lit-bindings.js';
import { replace } from './directives/edits.js';
import { isExpressionText } from './directives/expressions.js';
import { decodeEntities, type Attribute, type Element } from './directives/jsx-tree.js';
import type { Markup } from './directives/markup.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  notInUse:
    '{{name}} is LitSX syntax, which no compiler of this project reads. Write an ordinary attribute, or add LitSX to settings.annolint.compilers.',
  missingValue: '{{name}} has no value, so it is bound to true. Write {{name}}={…}.',
  quotedValue: '{{name}} is bound to this text as a string. Write {{name}}={…}.',
  dottedName: 'LitSX has no modifiers or paths, and garbles the name {{name}}. Bind one plain name.',
  colonName: 'LitSX turns the name {{name}} into "[object Object]". Use a name with no colon.',
  repeated: '{{name}} is already bound on this element. Keep one.',
  spread: 'LitSX cannot compile a spread here. Write out what it holds.',
  backtick:
    'LitSX does not escape a backtick, so this ends the template. Put the text in braces, as a string.',
  mismatchedTag: 'This plugin opens <{{tag}}> as <{{kebab}}> and closes it unchanged. Write <{{kebab}}>.',
  reactListener: 'This plugin does not turn {{name}} into a listener. Write {{meant}}.',
  write: 'Write {{meant}}.',
};

type Context = RuleContext<keyof typeof messages>;

const OTHER_JSX_RUNTIME = /\bfrom\s*['"](react|preact|solid-js)['"]/;

function checkBinding(context: Context, binding: Attribute): void {
  const { name, nameRange, value, code, quoted, element } = binding;
  const data = { name };
  if (name.includes('.', 1)) context.report({ range: nameRange, messageId: 'dottedName', data });
  if (element.attributes.some((other) => other.name === name && other.start < binding.start)) {
    context.report({ range: binding, messageId: 'repeated', data });
  }
  if (quoted !== undefined) {
    const text = decodeEntities(quoted);
    // `@click="go()"` is a statement to run later, and `.title="Hi"` is a string.
    const handler = text.endsWith(')') && !text.includes('=>') ? `() => ${text}` : text;
    const meant = `{${name.startsWith('.') ? JSON.stringify(text) : name.startsWith('@') ? handler : text}}`;
    const fix = isExpressionText(meant.slice(1, -1)) ? replace(value!, meant) : undefined;
    context.report({
      range: value!,
      messageId: 'quotedValue',
      data,
      suggest: fix && [{ messageId: 'write', data: { meant }, fix }],
    });
  } else if (!code && (value || !name.startsWith('?'))) {
    context.report({ range: binding, messageId: 'missingValue', data });
  }
}

function checkTemplateElement(context: Context, element: Element): void {
  for (const spread of element.spreads) context.report({ range: spread, messageId: 'spread' });
  for (const attribute of element.attributes) {
    const { name, nameRange, quoted, value } = attribute;
    if (name.includes(':')) context.report({ range: nameRange, messageId: 'colonName', data: { name } });
    if (LIT_BINDING.test(name)) {
      checkBinding(context, attribute);
    } else if (quoted?.includes('`')) {
      const fix = replace(value!, `{${JSON.stringify(decodeEntities(quoted))}}`);
      context.report({ range: value!, messageId: 'backtick', fix });
    }
  }
}

/** What LitSX's presets prepare, and the template plugin alone leaves broken. */
function checkWithoutPreset(context: Context, { tag, tagRange, kind, node, attributes }: Element): void {
  // HTML ignores case, so only a tag that gains a hyphen ends up unclosed.
  const kebab = tag.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
  if (kind === 'component' && node.closingElement && kebab.length > tag.length) {
    const fix = [replace(tagRange, kebab), replace(node.closingElement.name, kebab)];
    const suggest = [{ messageId: 'write' as const, data: { meant: `<${kebab}>` }, fix }];
    context.report({ range: tagRange, messageId: 'mismatchedTag', data: { tag, kebab }, suggest });
  }
  for (const { name, nameRange, code } of kind === 'host' ? attributes : []) {
    if (!code || !/^on[A-Z]/.test(name)) continue;
    const data = {
      name,
      meant: `@${name
        .slice(2)
        .toLowerCase()
        .replace('doubleclick', 'dblclick')
        .replace(/(?<!pointer)capture$/, '')}`,
    };
    const suggest = name.endsWith('Capture')
      ? []
      : [{ messageId: 'write' as const, data, fix: replace(nameRange, data.meant) }];
    context.report({ range: nameRange, messageId: 'reactListener', data, suggest });
  }
}

function checkChildren(context: Context, { tree }: Markup): void {
  for (const node of tree.nodes) {
    if (node.type === 'JSXSpreadChild') context.report({ range: node, messageId: 'spread' });
    if (node.type !== 'JSXText') continue;
    for (const { index, 0: written } of node.value.matchAll(/`|&#96;|&#x60;/gi)) {
      const range = { start: node.start + index, end: node.start + index + written.length };
      context.report({ range, messageId: 'backtick', fix: replace(range, "{'`'}") });
    }
  }
}

export const validLitBinding: AnnolintRule = createRule({
  name: 'valid-lit-binding',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require LitSX bindings and templates that compile to what they say',
      preset: 'recommended',
      severity: 'error',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const file = scriptFileOf(context);
    const markup = file && (file.build.litsx || mayHaveLitBindings(context.text)) ? file.markup : undefined;
    if (!markup) return;
    const { build, tree } = markup;
    const bindings = tree.elements.flatMap(({ attributes }) =>
      attributes.filter(({ name }) => LIT_BINDING.test(name)),
    );
    if (!build.litsx) {
      for (const { name, nameRange } of bindings)
        context.report({ range: nameRange, messageId: 'notInUse', data: { name } });
      return;
    }
    // One project may hold files for both runtimes.
    if (bindings.length === 0 && OTHER_JSX_RUNTIME.test(context.text)) return;
    // A dotted tag becomes a call with an object of props, not part of the template.
    for (const element of tree.elements.filter(({ kind }) => kind === 'host' || kind === 'component')) {
      checkTemplateElement(context, element);
      if (!build.litsxPreset) checkWithoutPreset(context, element);
    }
    checkChildren(context, markup);
  },
});
