import type { Content } from '../../content/model.js';
import type { KeyUse } from '../../site/facts/model.js';
import { isMissing } from '../../site/facts/usage.js';

export type KeyFault = 'empty' | 'malformed' | 'oneSegment';

const NOT_DOT_NOTATION = /[^\p{L}\p{M}\p{N}_$.-]|^\.|\.\.|\.$/u;

/** What is wrong with a marker's key as dot notation. */
export function keyFault(use: KeyUse, content: Content | undefined): KeyFault | undefined {
  const { pieces, isExact } = use.key;
  const text = isExact ? use.key.text : pieces.join('x');
  if (text.trim() === '') return 'empty';
  if (NOT_DOT_NOTATION.test(text)) return 'malformed';
  return isExact && !text.includes('.') && content && isMissing(content, use) ? 'oneSegment' : undefined;
}

/** The nearest spelling that is dot notation. Empty for code that lacks its binding, as in `{{ key }}`. */
export function wellFormed(key: string): string {
  if (/[{}()`+]/.test(key)) return '';
  return key
    .split(/[\s./:\\|[\]]+/)
    .map((segment) => segment.replace(/[^\p{L}\p{M}\p{N}_$-]/gu, ''))
    .filter(Boolean)
    .join('.');
}

/** `home.hero.title` on the home page gives `hero.title`. */
export function withoutPage(key: string, slug: string | undefined): string {
  return slug !== undefined && key.startsWith(`${slug}.`) ? key.slice(slug.length + 1) : key;
}
