import { distance } from 'fastest-levenshtein';
import { dynamicPartsOf, isAnnotated, mapCallsRound, printedBy } from './directives/dynamic-parts.js';
import { replace } from './directives/edits.js';
import { dottedPath, fixedText } from './directives/expressions.js';
import { isComponent, type Attribute, type JsxTree } from './directives/jsx-tree.js';
import { scriptFileOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  unknownName: '{{name}} means nothing to the editor. Did you mean {{meant}}?',
  malformed: '{{name}} must be {{expected}}. The plugin keeps a written value unchecked.',
  notDynamic:
    'data-dynamic lists "{{word}}", which does not describe this element. Remove it, or remove the attribute and let the plugin write it.',
  incomplete:
    'data-dynamic leaves out "{{words}}", and stops the plugin from writing its own. Add it, or remove the attribute.',
  wrongField: '{{name}} is "{{field}}", but the element shows {{shown}}. Name the field that it shows.',
  wrongArray: '{{name}} is "{{array}}", but the element repeats over {{meant}}. Name that array.',
  wrongIndex: "{{name}} is not the index of the loop round it. Pass the callback's second parameter.",
  rename: 'Write {{meant}}.',
};

type Context = RuleContext<keyof typeof messages>;

const FIELD_PATH = {
  pattern: /^[\p{L}$_][\p{L}\d$_-]*(\.[\p{L}\d$_-]+)*$/u,
  expected: 'a field path such as "price.amount"',
};

/** What fixed text each attribute takes. No pattern means that it takes code only. */
const FORMATS = new Map<string, { pattern?: RegExp; expected: string }>([
  [
    'data-dynamic',
    {
      pattern: /^\s*[\w$:-]+(\s+[\w$:-]+)*\s*$/,
      expected: 'names with spaces between them, such as "href text"',
    },
  ],
  ['data-collection-id', { pattern: /^\S+$/, expected: 'the id of one collection, such as "tasks"' }],
  [
    'data-collection-reference',
    { pattern: /^[^\s,]+(,[^\s,]+)*$/, expected: 'field names with only commas between them' },
  ],
  ['data-collection-item-id', { expected: "code that reads the item's id, such as {item._id}" }],
  ['data-collection-item-field', FIELD_PATH],
  ['data-collection-field-reference', { pattern: /^true$/, expected: '"true"' }],
  ['data-arr-index', { expected: "code that gives the item's index, such as {index}" }],
  ['data-arr-variable-name', { pattern: /^[\p{L}$_][\p{L}\d$_]*$/u, expected: 'the name of a variable' }],
  ['data-arr-field', FIELD_PATH],
]);

function checkDynamic(context: Context, tree: JsxTree, { element, value }: Attribute, text: string): void {
  const { sure, allows } = dynamicPartsOf(tree, element);
  const annotated = isAnnotated(tree, element);
  // Another component may pass the attribute on to an element that it does describe.
  if (isComponent(element) && !annotated) return;
  const words = text.trim().split(/\s+/);
  const wrong = words.filter((word) => !allows(word));
  for (const word of new Set(wrong))
    context.report({ range: value!, messageId: 'notDynamic', data: { word } });
  const missing = sure.filter((word) => !words.includes(word));
  if (annotated && wrong.length === 0 && missing.length > 0) {
    context.report({ range: value!, messageId: 'incomplete', data: { words: missing.join(' ') } });
  }
}

function checkField(context: Context, { name, element, value }: Attribute, field: string): void {
  const paths = printedBy(element).map((code) => dottedPath(code));
  // A call or a plain variable may show any field, and so may an image inside.
  if (paths.length === 0 || paths.some((path) => !path || path.length < 2)) return;
  if (element.node.children.some(({ type }) => type === 'JSXElement')) return;
  const shown = paths.map((path) => path!.join('.'));
  if (shown.some((path) => `.${path}.`.includes(`.${field}.`))) return;
  context.report({
    range: value!,
    messageId: 'wrongField',
    data: { name, field, shown: shown.join(' and ') },
  });
}

function checkAgainstElement(
  context: Context,
  tree: JsxTree,
  attribute: Attribute,
  text: string | undefined,
): void {
  const { name, code, value, element } = attribute;
  const loops = name.startsWith('data-arr-') ? mapCallsRound(tree, element) : [];
  if (text === undefined) {
    const isWrong =
      code?.type === 'Literal' ||
      (code?.type === 'Identifier' && loops.some(({ item }) => item === code.name));
    if (name === 'data-arr-index' && loops.length > 0 && isWrong)
      context.report({ range: value!, messageId: 'wrongIndex', data: { name } });
  } else if (name === 'data-dynamic') {
    checkDynamic(context, tree, attribute, text);
  } else if (name.endsWith('-field')) {
    checkField(context, attribute, text);
  } else if (
    name === 'data-arr-variable-name' &&
    loops.length > 0 &&
    loops.every(({ array }) => array && array !== text)
  ) {
    context.report({
      range: value!,
      messageId: 'wrongArray',
      data: { name, array: text, meant: loops[0]!.array! },
    });
  }
}

function checkAttribute(context: Context, tree: JsxTree, attribute: Attribute): void {
  const { name, nameRange, value, code } = attribute;
  const format = FORMATS.get(name);
  if (!format) {
    const meant = [...FORMATS.keys()].find((known) => distance(known, name.toLowerCase()) <= 2);
    if (!meant) return;
    const data = { name, meant };
    return context.report({
      range: nameRange,
      messageId: 'unknownName',
      data,
      suggest: [{ messageId: 'rename', data, fix: replace(nameRange, meant) }],
    });
  }
  // React writes a bare data attribute, and a boolean one, out as text.
  const isBoolean = !value || (code?.type === 'Literal' && typeof code.value === 'boolean');
  const text = fixedText(attribute);
  const isWellFormed = isBoolean
    ? name === 'data-collection-field-reference' && (code?.type !== 'Literal' || code.value === true)
    : text === undefined || format.pattern?.test(text);
  if (isWellFormed) checkAgainstElement(context, tree, attribute, text);
  else
    context.report({
      range: value ?? attribute,
      messageId: 'malformed',
      data: { name, expected: format.expected },
    });
}

export const validDataBinding: AnnolintRule = createRule({
  name: 'valid-data-binding',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require written Wix data attributes to be well formed and true of their element',
      preset: 'recommended',
      severity: 'warn',
    },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const file = scriptFileOf(context);
    const tree =
      file?.build.dataBinding && /data-(dy|col|ar)/i.test(context.text) ? file.markup?.tree : undefined;
    for (const { attributes } of tree?.elements ?? []) {
      for (const attribute of attributes) checkAttribute(context, tree!, attribute);
    }
  },
});
