import { ALPINE_ONLY, ALPINE_SHARED } from '../../compilers/alpine.js';
import type { Build } from '../../compilers/build.js';
import { nameFor, specNamed, type Dialect, type DirectiveSpec, type Role } from '../../compilers/dialect.js';
import type { Declarations } from './declarations.js';
import { attributeNamed, isComponent, type Attribute, type Element, type JsxTree } from './jsx-tree.js';
import { readLoopHead } from './loop-head.js';

export interface Directive extends Attribute {
  role: Role;
  spec: DirectiveSpec;
  dialect: Dialect;
}

export function showsAlpine(tree: JsxTree): boolean {
  return tree.elements.some(({ attributes }) => attributes.some(({ name }) => ALPINE_ONLY.test(name)));
}

/** Where styled-components and its kin take props that start with `$`. */
export function takesTransientProps(element: Element): boolean {
  return isComponent(element) || attributeNamed(element, 'css') !== undefined;
}

/** Whether a `$` attribute that might be a transient prop is written as only a directive would be. */
function hasDirectiveShape(directive: Directive, tree: JsxTree, declarations: () => Declarations): boolean {
  const { role, code, element, dialect } = directive;
  const carries = (other: Element | undefined, wanted: Role): boolean =>
    other !== undefined && attributeNamed(other, nameFor(dialect, wanted) ?? '') !== undefined;
  const isSwitch = (other: Element | undefined): boolean =>
    carries(other, 'switch') &&
    (!takesTransientProps(other!) ||
      other!.node.children.some((child) => carries(tree.elementAt(child), 'case')));
  switch (role) {
    case 'if':
    case 'elseIf':
    case 'else':
    case 'dynamicProp':
    case 'dynamicEvent':
      return true;
    case 'for':
      return code !== undefined && readLoopHead(code) !== undefined;
    case 'switch':
      return isSwitch(element);
    case 'case':
    case 'default':
      return isSwitch(tree.elementAt(tree.parentOf(element.node)));
    case 'params':
      return (
        code?.type === 'SequenceExpression' || (code?.type === 'Identifier' && !declarations().find(code))
      );
    default:
      return false;
  }
}

/** Away from any switch the compiler leaves `$case` and `$default` alone, so a styled component can have them. */
function isStylingLabel({ name, role, element, dialect }: Directive, tree: JsxTree): boolean {
  if ((role !== 'case' && role !== 'default') || !name.startsWith('$') || !takesTransientProps(element))
    return false;
  const switchName = nameFor(dialect, 'switch');
  return ![...tree.ancestorsOf(element.node)].some((above) =>
    tree.elementAt(above)?.attributes.some((attribute) => attribute.name === switchName),
  );
}

/** Alpine.js has its code in quotes, and its `x-if` and `x-for` on a template. */
function mayBeAlpine({ name, quoted, element }: Directive): boolean {
  return (
    ALPINE_SHARED.test(name) && (element.tag === 'template' || (name === 'x-show' && quoted !== undefined))
  );
}

/** The attributes that a compiler takes as directives, in source order. */
export function recogniseDirectives(
  build: Build,
  tree: JsxTree,
  declarations: () => Declarations,
): Directive[] {
  const named = tree.elements
    .flatMap(({ attributes }) => attributes)
    .flatMap((attribute): Directive[] => {
      for (const dialect of build.dialects) {
        const spec = specNamed(dialect, attribute.name);
        if (spec) return [{ ...attribute, role: spec.role, spec, dialect }];
      }
      return [];
    });
  if (!build.assumed) return named.filter((directive) => !isStylingLabel(directive, tree));

  // No compiler is known, so whatever can belong to Alpine.js or to a styling library is left to it.
  const isAlpineFile = showsAlpine(tree);
  const usesXDialect = named.some(
    (it) => it.dialect.prefix === 'x-' && it.code && it.element.tag !== 'template',
  );
  return named.filter((directive) => {
    if (directive.dialect.prefix === 'x-') {
      if (isAlpineFile) return false;
      return !mayBeAlpine(directive) || (usesXDialect && directive.element.tag !== 'template');
    }
    return !takesTransientProps(directive.element) || hasDirectiveShape(directive, tree, declarations);
  });
}
