import type * as Oxc from 'oxc-parser';
import { dottedPath, isFunction, keyName } from './expressions.js';
import { attributeNamed, isBlank, type Element, type JsxTree } from './jsx-tree.js';

/* What @wix/babel-plugin-jsx-dynamic-data works out for an element. */

const DYNAMIC = /^(Identifier|(Member|Call|Binary|Conditional|Logical|Array|Object|Chain)Expression)$/;

function isDynamic(node: Oxc.Node): boolean {
  return DYNAMIC.test(node.type) || (node.type === 'TemplateLiteral' && node.expressions.length > 0);
}

function isJsx(node: Oxc.Node | null): boolean {
  return node?.type === 'JSXElement' || node?.type === 'JSXFragment';
}

/** Whether the expression has JSX anywhere in it, and so may give elements and not text. */
export function holdsJsx({ nodes }: JsxTree, node: Oxc.Node): boolean {
  for (let at = nodes.indexOf(node); at < nodes.length && nodes[at]!.start < node.end; at++) {
    if (isJsx(nodes[at]!)) return true;
  }
  return false;
}

export function printedBy({ node }: Element): Oxc.Expression[] {
  return node.children.flatMap((child) =>
    child.type === 'JSXExpressionContainer' && child.expression.type !== 'JSXEmptyExpression'
      ? [child.expression]
      : [],
  );
}

export interface DynamicParts {
  /** What the plugin surely lists in data-dynamic. */
  sure: string[];
  /** Whether a word can be right. */
  allows: (word: string) => boolean;
}

export function dynamicPartsOf(tree: JsxTree, element: Element): DynamicParts {
  const textWord = element.node.children.some((it) => it.type === 'JSXText' && !isBlank(it))
    ? 'text-composition'
    : 'text';
  const printed = printedBy(element).filter(isDynamic);
  const names = element.attributes
    .filter(
      ({ name, code }) =>
        code && isDynamic(code) && !/^(key$|on[A-Z]|data-(collection-|dynamic$))/.test(name),
    )
    .map(({ name }) => (name === 'dangerouslySetInnerHTML' ? 'text' : name));
  // Classes are listed as className or, if they are Tailwind's, as the CSS properties that they set.
  const isClass = (name: string): boolean => name === 'className' || name === 'tw';
  const isCssProperty = (word: string): boolean =>
    /^[a-z]+(-[a-z]+)*$/.test(word) &&
    !/^(text|text-composition|href|src|alt|id|style|title)$/.test(word) &&
    !attributeNamed(element, word);
  return {
    sure: [
      ...names.filter((name) => !isClass(name) && name !== 'data-arr-index'),
      ...(printed.some((it) => !holdsJsx(tree, it)) ? [textWord] : []),
    ],
    allows: (word) =>
      element.spreads.length > 0 ||
      names.includes(word) ||
      word === 'data-arr-index' ||
      (word === textWord && printed.length > 0) ||
      (names.some(isClass) && (word === 'className' || isCssProperty(word))),
  };
}

/** Whether the plugin would give the element a data-dynamic, had it none. */
export function isAnnotated(tree: JsxTree, element: Element): boolean {
  if (/^[A-Z]/.test(element.tag) && element.tag !== 'Image' && element.tag !== 'Link') return false;
  if (['initial', 'animate', 'transition'].some((name) => attributeNamed(element, name))) return false;
  return [...tree.ancestorsOf(element.node)].filter(isFunction).some((above) => {
    const parent = tree.parentOf(above);
    const id =
      above.type === 'FunctionDeclaration'
        ? above.id
        : parent?.type === 'VariableDeclarator'
          ? parent.id
          : null;
    return id?.type === 'Identifier' && /^[A-Z]/.test(id.name);
  });
}

export interface MapCall {
  /** The array's variable, if it has one. */
  array: string | undefined;
  item: string | undefined;
  index: string | undefined;
}

/** The `map` callbacks round an element, nearest first. */
export function mapCallsRound(tree: JsxTree, element: Element): MapCall[] {
  return [...tree.ancestorsOf(element.node)].filter(isFunction).flatMap((callback): MapCall[] => {
    const call = tree.parentOf(callback);
    if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return [];
    const { object, property, computed } = call.callee;
    if (keyName(property, computed) !== 'map') return [];
    const [item, index] = callback.params.map((param) => dottedPath(param)?.[0]);
    return [{ array: object.type === 'Identifier' ? object.name : undefined, item, index }];
  });
}
