export type Role = 'header' | 'statement' | 'branch' | 'prefix' | 'infix' | 'continuation' | 'case';

/** The words that bear on how deep a script's tree is. */
export const KEYWORDS: ReadonlyMap<string, Role> = new Map(
  Object.entries({
    header: 'if for while with',
    statement: 'do',
    branch: 'new class export await yield keyof readonly infer',
    prefix: 'typeof void delete return throw',
    infix: 'in instanceof of as satisfies extends',
    continuation: 'else catch finally',
    case: 'case',
  }).flatMap(([role, words]) => words.split(' ').map((word): [string, Role] => [word, role as Role])),
);
