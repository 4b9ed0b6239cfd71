import type { CustomDirective } from '../../compilers/compiler.js';
import { isComponent, type Attribute, type Element } from './jsx-tree.js';
import { isOneSlipFrom, isSwapOf } from './spelling.js';
import { STANDARD_ATTRIBUTES, STANDARD_TAGS } from './standard-names.js';

/** The compiler matches `onClick:alert` by the part after the colon. */
export function localName({ name }: Attribute): string {
  return name.slice(name.indexOf(':') + 1);
}

function namesOf(declared: readonly CustomDirective[], type: CustomDirective['type']): string[] {
  return declared.filter((directive) => directive.type === type).map(({ name }) => name);
}

export function customAttributes(element: Element, declared: readonly CustomDirective[]): Attribute[] {
  const names = namesOf(declared, 'attribute');
  return element.attributes.filter((attribute) => names.includes(localName(attribute)));
}

export function isCustomElement({ tag }: Element, declared: readonly CustomDirective[]): boolean {
  return namesOf(declared, 'element').includes(tag);
}

function looksLike(written: string, meant: string, mayBeAnyName: boolean): boolean {
  const [a, b] = [written, meant].map((name) => name.toLowerCase().replace(/[-_]/g, '')) as [string, string];
  const undoubled = (name: string): string => name.replace(/(.)\1+/g, '$1');
  if (a === b || (b.length >= 3 && (isSwapOf(a, b) || undoubled(a) === undoubled(b)))) return true;
  if (!mayBeAnyName) return b.length >= 4 && isOneSlipFrom(a, b);
  // A component's `actions` or `toggled` is a prop of its own, not a slip for `action` or `toggle`.
  return b.length >= 6 && isOneSlipFrom(a, b) && !a.startsWith(b) && !/^[sd]$/.test(b.replace(a, ''));
}

export function meantAttribute(
  attribute: Attribute,
  declared: readonly CustomDirective[],
): string | undefined {
  const names = namesOf(declared, 'attribute');
  const written = localName(attribute);
  const { element, name } = attribute;
  if (names.includes(written) || STANDARD_ATTRIBUTES.has(written.toLowerCase())) return undefined;
  if (/^(data-|aria-|on[A-Z]|xml|xlink:)/.test(name) && !/^on[A-Z].*:/.test(name)) return undefined;
  const mayBeAnyName = name === written && (isComponent(element) || element.tag.includes('-'));
  return names.find((meant) => looksLike(written, meant, mayBeAnyName));
}

/** A capitalised tag is a variable, which other tools check. */
export function meantTag({ tag, kind }: Element, declared: readonly CustomDirective[]): string | undefined {
  const names = namesOf(declared, 'element');
  if (kind !== 'host' || names.includes(tag) || STANDARD_TAGS.has(tag.toLowerCase())) return undefined;
  return names.find((meant) => looksLike(tag, meant, tag.includes('-')));
}
