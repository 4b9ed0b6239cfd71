import type * as Oxc from 'oxc-parser';
import type { RuleContext } from '../../support/create-rule.js';
import { dottedPath, isFunction } from '../expressions.js';
import { attributeNamed } from '../jsx-tree.js';
import type { Markup } from '../markup.js';
import type { Directive } from '../recognise.js';
import { setterIn, statePathOf } from '../state-path.js';

export const modelMessages = {
  notState: '{{name}} needs a field of this.state, such as this.state.text.',
  notHookState: '{{name}} needs the first result of useState, or a field of it.',
  noSetter: '{{name}} finds no setter to call. Write const [value, setValue] = useState(…).',
  unmergeable: '{{name}} cannot update a field of a state that is destructured. Give the whole state a name.',
  notStateKey: '{{name}} takes one plain key of this.state, and "{{key}}" compiles to a syntax error.',
  noInstance: '{{name}} reads this.state, which only a class component has. Use value and onChange.',
  overridden: '{{name}} replaces this {{other}}. Remove one of them.',
  bareHandler:
    'An onChange with no value crashes the compiler beside {{name}}. Give it a handler or remove it.',
};

type Id = keyof typeof modelMessages;

function statePathFault(markup: Markup, code: Oxc.Expression): Id | undefined {
  const path = statePathOf(markup, code);
  const isField = path?.root.type === 'ThisExpression' && path.keys[0] === 'state' && path.keys.length > 1;
  return isField && !/^\d+$/.test(path.keys[1] ?? '') ? undefined : 'notState';
}

function hookPathFault(markup: Markup, code: Oxc.Expression, owner: string | undefined): Id | undefined {
  const { root, keys = [], declarator } = statePathOf(markup, code) ?? {};
  const callee = root?.type === 'CallExpression' ? dottedPath(root.callee)?.join('.') : undefined;
  const isState = (callee === 'useState' || callee === `${owner}.useState`) && keys[0] === '0';
  if (!isState || !declarator || declarator.init !== root) return 'notHookState';
  if (!setterIn(declarator)) return 'noSetter';
  const { id } = declarator;
  return keys.length > 1 && id.type === 'ArrayPattern' && id.elements[0]?.type !== 'Identifier'
    ? 'unmergeable'
    : undefined;
}

/** False only where `this` is surely no component: a function that is not a method could still be bound to one. */
function mayHaveInstance({ tree }: Markup, node: Oxc.Node): boolean {
  for (const above of tree.ancestorsOf(node)) {
    if (above.type === 'ClassBody') return true;
    if (!isFunction(above) || above.type === 'ArrowFunctionExpression') continue;
    const parent = tree.parentOf(above);
    const id = above.id ?? (parent?.type === 'VariableDeclarator' ? parent.id : undefined);
    const isComponent =
      (id?.type === 'Identifier' && /^[A-Z]/.test(id.name)) || parent?.type === 'ExportDefaultDeclaration';
    return !isComponent;
  }
  return false;
}

export function checkModel(context: RuleContext<Id>, markup: Markup, directive: Directive): void {
  const { name, role, code, quoted, value, element, dialect } = directive;
  if (role === 'stateKey') {
    if (quoted === undefined) return;
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(quoted)) {
      context.report({ range: value!, messageId: 'notStateKey', data: { name, key: quoted } });
    }
    if (!mayHaveInstance(markup, element.node))
      context.report({ range: directive, messageId: 'noInstance', data: { name } });
  } else {
    if (!code) return;
    const fault =
      role === 'statePath' ? statePathFault(markup, code) : hookPathFault(markup, code, dialect.hookOwner);
    if (fault) context.report({ range: code, messageId: fault, data: { name } });
    const handler = attributeNamed(element, 'onChange');
    if (handler && !handler.value)
      context.report({ range: handler, messageId: 'bareHandler', data: { name } });
  }
  const isCheckbox = attributeNamed(element, 'type')?.quoted === 'checkbox';
  const written = role === 'stateKey' ? [isCheckbox ? 'checked' : 'value', 'onChange'] : ['value'];
  for (const attribute of element.attributes.filter((it) => written.includes(it.name))) {
    context.report({ range: attribute, messageId: 'overridden', data: { name, other: attribute.name } });
  }
}
