import type { Role } from '../../../compilers/dialect.js';
import type { RuleContext } from '../../support/create-rule.js';
import { removeAttribute, replace } from '../edits.js';
import { attributeNamed, type Attribute, type Element } from '../jsx-tree.js';
import type { Markup } from '../markup.js';
import type { Directive } from '../recognise.js';
import { CLASS_ROLES, MODEL_ROLES, STYLE_ROLES } from '../roles.js';

export const clashMessages = {
  repeated: '{{name}} is already on this element. Keep one, or nest two elements.',
  rivals: '{{name}} cannot share an element with {{other}}: only one of them takes effect. Keep one.',
  onFragment: '{{name}} has no effect on a Fragment, which takes no props. Move it to an element.',
  styleNotObject: '{{name}} needs style to be an object. Write style={{example}}.',
  miscasedStyle: '{{name}} makes the compiler throw {{other}} away. Write style.',
  bareClassName:
    'A className with no value crashes the compiler beside {{name}}. Give it a value or remove it.',
  removeAttribute: 'Remove this {{name}}.',
  renameToStyle: 'Write style.',
};

type Context = RuleContext<keyof typeof clashMessages>;

const RIVALS: readonly (readonly Role[])[] = [
  ['elseIf', 'else'],
  ['case', 'default'],
  ['show', 'hide'],
  ['statePath', 'hookPath'],
];

export function reportRepeat(context: Context, attribute: Attribute): void {
  const data = { name: attribute.name };
  const fix = removeAttribute(context.text, attribute);
  context.report({
    range: attribute,
    messageId: 'repeated',
    data,
    suggest: [{ messageId: 'removeAttribute', data, fix }],
  });
}

function isFragment({ tree }: Markup, { tag }: Element): boolean {
  if (/^(React\.|Rax\.)?Fragment$/.test(tag)) return true;
  const imports = tree.program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' ? node.specifiers : [],
  );
  return imports.some(
    (node) =>
      node.type === 'ImportSpecifier' &&
      node.local.name === tag &&
      node.imported.type === 'Identifier' &&
      node.imported.name === 'Fragment',
  );
}

function checkStyleProp(context: Context, { name, element, dialect }: Directive): void {
  for (const attribute of element.attributes) {
    const { code, nameRange } = attribute;
    if (attribute.name === 'style') {
      const isText = !code || (code.type === 'Literal' && typeof code.value === 'string');
      if (!isText || !dialect.quirks.includes('rejectsStringStyle')) continue;
      context.report({ range: attribute, messageId: 'styleNotObject', data: { name, example: '{{ … }}' } });
    } else if (/^style$/i.test(attribute.name) && dialect.quirks.includes('dropsMiscasedStyle')) {
      context.report({
        range: nameRange,
        messageId: 'miscasedStyle',
        data: { name, other: attribute.name },
        suggest: [{ messageId: 'renameToStyle', fix: replace(nameRange, 'style') }],
      });
    }
  }
}

/** Whether the directive gets along with its element and with the other attributes there. */
export function checkClashes(context: Context, markup: Markup, directive: Directive): void {
  const { name, role, spec, element, dialect } = directive;
  const earlier = markup.on(element).filter(({ start }) => start < directive.start);
  if (!spec.repeats && earlier.some((other) => other.name === name)) return reportRepeat(context, directive);

  const rivals = RIVALS.find((roles) => roles.includes(role));
  const rival = earlier.find((other) => rivals?.includes(other.role));
  if (rival) context.report({ range: directive, messageId: 'rivals', data: { name, other: rival.name } });

  const setsProps = [...STYLE_ROLES, ...CLASS_ROLES, ...MODEL_ROLES].includes(role);
  if (setsProps && element.kind !== 'host' && isFragment(markup, element)) {
    context.report({ range: directive, messageId: 'onFragment', data: { name } });
  }
  if (directive === markup.on(element, ...STYLE_ROLES)[0]) checkStyleProp(context, directive);

  const className = role === 'classes' ? attributeNamed(element, 'className') : undefined;
  if (className && !className.value && dialect.quirks.includes('rejectsBareClassName')) {
    context.report({ range: className, messageId: 'bareClassName', data: { name } });
  }
}
