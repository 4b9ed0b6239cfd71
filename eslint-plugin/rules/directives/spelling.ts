import { distance } from 'fastest-levenshtein';
import { ALPINE_ONLY } from '../../compilers/alpine.js';
import type { Build } from '../../compilers/build.js';
import { nameFor, type Dialect, type Role } from '../../compilers/dialect.js';
import { JSX_PLUS } from '../../compilers/jsx-plus.js';
import { reactDirectivesDialect } from '../../compilers/react-directives.js';
import { reactJsxDirectivesDialect } from '../../compilers/react-jsx-directives.js';

export interface Misspelling {
  /**
   * `typo`: nearly one of the dialect's names. `foreign`: another prefix. `unsupported`: only another dialect
   * has it. `retired`: only another version has it. `claimed`: the compiler mistakes it for a directive.
   */
  kind: 'typo' | 'foreign' | 'unsupported' | 'retired' | 'claimed';
  dialect: Dialect;
  role?: Role;
  /** The name that was meant. */
  meant?: string;
}

const COMMON_PREFIX = /^(?:[xv]-|\$-?)/;
/** English words that lie one slip from a directive's name. */
const WORDS = new Set(
  'base cast clash ease far fog form fox glass id in is it modal mode of or shop shot side slow snow wide'.split(
    ' ',
  ),
);

function squash(name: string): string {
  return name.toLowerCase().replace(/[-:_]/g, '');
}

/** What each name of any dialect means, without its prefix and separators. */
const ROLES = new Map<string, Role>([
  ...[reactJsxDirectivesDialect(), reactDirectivesDialect({ version: 1 }), JSX_PLUS].flatMap(
    ({ prefix, directives }) =>
      directives.flatMap(({ name, role, takesSuffix }): [string, Role][] =>
        takesSuffix ? [] : [[squash(name.slice(prefix.length)), role]],
      ),
  ),
  ['elif', 'elseIf'],
  ['foreach', 'for'],
  ['classname', 'classes'],
]);

export function isSwapOf(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

/** One letter added, left out, changed, or swapped with its neighbour. */
export function isOneSlipFrom(written: string, meant: string): boolean {
  return distance(written, meant) === 1 || isSwapOf(written, meant);
}

function spelledIn(
  dialect: Dialect,
  stem: string,
  allowsSlip: boolean,
): Omit<Misspelling, 'kind'> | undefined {
  const word = squash(stem);
  const stemOf = (name: string): string => squash(name.slice(dialect.prefix.length));
  const plain = dialect.directives.filter(({ takesSuffix }) => !takesSuffix);
  const spec =
    plain.find(({ name }) => stemOf(name) === word) ??
    plain.find(({ role }) => role === ROLES.get(word)) ??
    (allowsSlip && word.length > 1 && !WORDS.has(word)
      ? plain.find(({ name }) => isOneSlipFrom(word, stemOf(name)))
      : undefined);
  if (spec) return { dialect, role: spec.role, meant: spec.name };

  const [, first = '', suffix] = /^([^-:]+)[-:](.+)$/.exec(stem) ?? [];
  const family = dialect.directives.find(
    ({ name, takesSuffix }) =>
      takesSuffix && (stemOf(name) === squash(first) || (allowsSlip && isOneSlipFrom(first, stemOf(name)))),
  );
  return family && { dialect, role: family.role, meant: family.name + suffix };
}

/** The rest of a name that starts with the dialect's prefix, in any case and with any separator. */
function stemAfterPrefix(name: string, { prefix }: Dialect): string | undefined {
  const letters = prefix.replace(/-$/, '');
  if (!name.toLowerCase().startsWith(letters.toLowerCase())) return undefined;
  const rest = name.slice(letters.length);
  if (/^[-:_]/.test(rest)) return rest.slice(1);
  return letters === prefix || letters === '$' ? rest : undefined;
}

function underOwnPrefix(name: string, dialect: Dialect): Misspelling | undefined {
  const stem = stemAfterPrefix(name, dialect);
  if (stem === undefined) return undefined;
  if (dialect.retired?.names.includes(name)) return { kind: 'retired', dialect };
  if (
    dialect.quirks.includes('claimsLongerNames') &&
    name.startsWith(dialect.prefix) &&
    /^(class|style)./.test(stem)
  ) {
    return { kind: 'claimed', dialect };
  }
  // Glued to a prefix of letters, a slip may be an ordinary word: with `v`, `vie` is no `vif`.
  const allowsSlip = /[$-]$/.test(dialect.prefix) || /^(if|else)/.test(stem);
  const spelled = spelledIn(dialect, stem, allowsSlip);
  if (spelled) return { kind: 'typo', ...spelled };
  if (stem === 'style' && nameFor(dialect, 'styleProperty')) return { kind: 'unsupported', dialect };
  return ROLES.has(stem.replace('-', '')) ? { kind: 'unsupported', dialect } : undefined;
}

function underOtherPrefix(name: string, dialect: Dialect): Misspelling | undefined {
  const stem = name.replace(COMMON_PREFIX, '');
  if (stem === name) return undefined;
  const spelled = spelledIn(dialect, stem, false);
  if (spelled) return { kind: 'foreign', ...spelled };
  return ROLES.has(squash(stem)) ? { kind: 'unsupported', dialect } : undefined;
}

/** Judges by the name alone, which must not be a directive of the build. */
export function misspellingOf(name: string, { dialects, assumed }: Build): Misspelling | undefined {
  if (ALPINE_ONLY.test(name)) return undefined;
  for (const find of assumed ? [underOwnPrefix] : [underOwnPrefix, underOtherPrefix]) {
    for (const dialect of dialects) {
      const found = find(name, dialect);
      // With no compiler known, a name from another dialect or version may be just right.
      if (found && !(assumed && (found.kind === 'unsupported' || found.kind === 'retired'))) return found;
    }
  }
  return undefined;
}
