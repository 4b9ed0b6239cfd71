import type * as Oxc from 'oxc-parser';
import type { Role } from '../../../compilers/dialect.js';
import type { RuleContext } from '../../support/create-rule.js';
import { surround } from '../edits.js';
import { attributeNamed, type Element } from '../jsx-tree.js';
import { readLoopHead } from '../loop-head.js';
import type { Markup } from '../markup.js';
import type { Directive } from '../recognise.js';
import { CLASS_ROLES, PAIR_ROLES, STYLE_ROLES } from '../roles.js';

/* The `$` compiler rebuilds each element with Babel 6's builders, which refuse newer kinds of node. */

export const builderMessages = {
  dottedTag:
    '{{name}} crashes the compiler on <{{tag}}>. Give the tag a plain name, or move {{name}} to a wrapper.',
  shortFragment:
    'A short fragment directly inside an element with {{name}} crashes the compiler. Remove it, or write <Fragment>.',
  optionalChain: 'An optional chain as a whole value crashes the compiler at {{name}}. Write {{instead}}.',
  useInstead: 'Write {{instead}}.',
};

type Context = RuleContext<keyof typeof builderMessages>;

type Wrapping = readonly [before: string, after: string];

const AS_CONDITION: Wrapping = ['Boolean(', ')'];
const AS_OBJECT: Wrapping = ['', ' ?? {}'];
const AS_VALUE: Wrapping = ['', ' ?? undefined'];
const CONDITION_ROLES: readonly Role[] = ['if', 'elseIf', 'show', 'hide', 'hidden', 'classToggle'];

/** The expressions that the compiler hands to a builder, each with a way to write it that the builder takes. */
function builtValues(markup: Markup, directive: Directive): [Oxc.Node | null | undefined, Wrapping][] {
  const { role, code, element } = directive;
  if (!code || role === 'params') return [];
  if (role === 'for') return [[readLoopHead(code)?.source, ['(', ' ?? [])']]];
  if (PAIR_ROLES.includes(role)) {
    return code.type === 'ArrayExpression' ? code.elements.slice(0, 2).map((item) => [item, AS_VALUE]) : [];
  }
  const own = (roles: readonly Role[], name: string): Oxc.Node | undefined =>
    markup.on(element, ...roles)[0] === directive ? attributeNamed(element, name)?.code : undefined;
  return [
    [code, CONDITION_ROLES.includes(role) ? AS_CONDITION : role === 'classes' ? AS_OBJECT : AS_VALUE],
    [own(STYLE_ROLES, 'style'), ['{ ...', ' }']],
    [own(CLASS_ROLES, 'className'), AS_VALUE],
  ];
}

export function checkOptionalChains(context: Context, markup: Markup, directive: Directive): void {
  for (const [node, [before, after]] of builtValues(markup, directive)) {
    if (node?.type !== 'ChainExpression') continue;
    const data = { name: directive.name, instead: before + markup.sourceOf(node) + after };
    const suggest = [{ messageId: 'useInstead' as const, data, fix: surround(node, before, after) }];
    context.report({ range: node, messageId: 'optionalChain', data, suggest });
  }
}

export function checkRebuiltElement(context: Context, markup: Markup, element: Element): void {
  const rebuilding = markup
    .on(element)
    .filter(
      ({ role, dialect }) =>
        dialect.quirks.includes('buildsWithBabel6') && role !== 'switch' && role !== 'default',
    );
  const needsPlainTag = rebuilding.find(({ role }) => role !== 'params');
  if (needsPlainTag && (element.kind === 'dotted' || element.kind === 'namespaced')) {
    context.report({
      range: element.tagRange,
      messageId: 'dottedTag',
      data: { name: needsPlainTag.name, tag: element.tag },
    });
  }
  for (const child of element.node.children) {
    if (!rebuilding[0] || child.type !== 'JSXFragment') continue;
    context.report({
      range: child.openingFragment,
      messageId: 'shortFragment',
      data: { name: rebuilding[0].name },
    });
  }
}
