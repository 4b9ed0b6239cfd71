export type CanEncode = (character: string) => boolean;

export interface ScalarOptions {
  /** Quotes to use even where none are needed. */
  quotes?: 'single' | 'double' | undefined;
  /** Whether the scalar stands between braces, where commas and brackets end plain text. */
  flow?: boolean;
  canEncode?: CanEncode | undefined;
}

// No number or date of YAML 1.1 or 1.2 starts like this; of the words that do, only these have a type.
const PLAIN_START = /^[\p{L}\p{So}/]/u;
const TYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;
const ENDS_PLAIN = /:\s|\s#|[:\s]$/;
const ENDS_PLAIN_IN_FLOW = /[,:?[\]{}]/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  return code > 0xffff
    ? `\\U${code.toString(16).padStart(8, '0')}`
    : `\\u${code.toString(16).padStart(4, '0')}`;
}

function canBePlain(text: string, flow: boolean): boolean {
  if (flow && ENDS_PLAIN_IN_FLOW.test(text)) return false;
  return PLAIN_START.test(text) && !TYPED_WORD.test(text) && !ENDS_PLAIN.test(text);
}

/** Spells text on one line, so that YAML 1.1 and 1.2 readers both give back the same string. */
export function writeScalar(text: string, { quotes, flow = false, canEncode }: ScalarOptions = {}): string {
  const needsEscape = (character: string): boolean =>
    UNPRINTABLE.test(character) || canEncode?.(character) === false;
  if (![...text].some(needsEscape)) {
    if (quotes === 'single') return `'${text.replaceAll("'", "''")}'`;
    if (!quotes && canBePlain(text, flow)) return text;
  }
  // A JSON string is a YAML string, but JSON leaves more characters bare.
  return JSON.stringify(text).replace(/[^ -~]/gu, (character) =>
    needsEscape(character) ? escapeCharacter(character) : character,
  );
}
