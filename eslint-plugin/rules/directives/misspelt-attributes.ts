import { ALPINE_SHARED } from '../../compilers/alpine.js';
import { specNamed } from '../../compilers/dialect.js';
import { prefixMayBeUnseen } from '../../compilers/script-configs.js';
import type { Attribute } from './jsx-tree.js';
import { readLoopHead } from './loop-head.js';
import type { Markup } from './markup.js';
import { showsAlpine, takesTransientProps } from './recognise.js';
import { misspellingOf, type Misspelling } from './spelling.js';

export interface MisspeltAttribute extends Misspelling {
  attribute: Attribute;
}

/** `$shown` and `$hidden` are everyday styling props; `$iff` and `$else-if` are not. */
function mayBeTransientProp({ attribute, kind, role }: MisspeltAttribute, assumed: boolean): boolean {
  const { name, code, element } = attribute;
  if (!name.startsWith('$') || !takesTransientProps(element)) return false;
  if (kind === 'claimed') return assumed;
  if (role === 'for') return !code || !readLoopHead(code);
  return !/^\$-?(iff?|else?-?if|elif|else)$/i.test(name) && role !== 'dynamicProp' && role !== 'dynamicEvent';
}

function find(markup: Markup): MisspeltAttribute[] {
  const { build, tree } = markup;
  const hasAlpine = build.hasAlpine || showsAlpine(tree);
  const declared = new Set(build.custom?.map(({ name }) => name));
  const found = tree.elements
    .flatMap(({ attributes }) => attributes)
    .flatMap((attribute): MisspeltAttribute[] => {
      const { name, element } = attribute;
      if (declared.has(name.replace(/.*:/, '')) || build.dialects.some((it) => specNamed(it, name)))
        return [];
      if (ALPINE_SHARED.test(name) && (hasAlpine || element.tag === 'template')) return [];
      // Alpine.js lets a project add directives of any name.
      if (name.startsWith('x-') && hasAlpine && build.assumed) return [];
      const misspelling = misspellingOf(name, build);
      return misspelling ? [{ ...misspelling, attribute }] : [];
    })
    .filter((misspelt) => !mayBeTransientProp(misspelt, build.assumed));
  // Under a prefix that annolint cannot see, only `$if` for a compiler that always adds a hyphen is surely wrong.
  const isSure = ({ attribute, dialect }: MisspeltAttribute): boolean =>
    attribute.name.startsWith(dialect.prefix) ||
    (dialect.prefix.endsWith('-') && !attribute.name.includes('-'));
  return found.every(isSure) || !prefixMayBeUnseen(build) ? found : found.filter(isSure);
}

const cache = new WeakMap<Markup, MisspeltAttribute[]>();

/** The attributes that were meant as directives, and that the compiler will not take as such. */
export function misspeltAttributes(markup: Markup): MisspeltAttribute[] {
  let found = cache.get(markup);
  if (!found) cache.set(markup, (found = find(markup)));
  return found;
}
