/** Characters in content.yaml or pages.yaml. */
export const MAX_CHARACTERS = 16_000_000;

/**
 * Characters that can open a key or a value: `:`, `,`, `?`, `[`, `{`, and a dash or dots that end a word.
 * The parser's memory grows with these, and they can be counted before it runs.
 */
export const MAX_SEPARATORS = 400_000;

/** Maps and lists inside each other, through aliases too. */
export const MAX_DEPTH = 100;

/** Characters that writing out every alias would add. */
export const MAX_ALIAS_EXPANSION = 4_000_000;

/** Findings for one file. */
export const MAX_PROBLEMS = 1_000;
