import type * as Oxc from 'oxc-parser';
import { applyEdits, type Range } from '../text/range.js';
import type { ParsedScript } from './parse-script.js';

/*
 * LitSX's `.prop`, `?attr` and `@event` are not JSX. Each is masked as a legal name of the same length, and
 * gets its own name back in the tree. The parser has the last word on what is an attribute, so no lexer is needed.
 */

const NAME = String.raw`[A-Za-z_$][\w$-]*(?:[.:][\w$-]+)*`;
const BINDING = new RegExp(String.raw`(?<=[\s"'}/])[.?@]${NAME}`, 'y');
const LIKELY_BINDING = new RegExp(
  String.raw`[.?@](?<=[\s"'}].)${NAME}(?=(?:\s+[.?@]?[\w-]+){0,8}(?:\s?=\s?[{"']|\s*/?>))`,
  'g',
);
// Straight after the tag, `.prop` reads as the rest of a dotted tag name, so the parser does not stop at it.
const LEADING_PROPERTY = new RegExp(String.raw`<[A-Za-z][\w.-]*\s+(\.${NAME})`, 'g');

/** Each unlikely binding costs a parse. */
const MAX_PARSES = 200;

type Parse = (text: string) => ParsedScript;
type VisitAttributes = (program: Oxc.Program, visit: (attribute: Oxc.JSXAttribute) => void) => void;

function leadingProperties(text: string): Range[] {
  return [...text.matchAll(LEADING_PROPERTY)].map((match) => {
    const end = match.index + match[0].length;
    return { start: end - match[1]!.length, end };
  });
}

function likelyBindings(text: string): Range[] {
  return [...text.matchAll(LIKELY_BINDING)].map(({ index, 0: name }) => ({
    start: index,
    end: index + name.length,
  }));
}

function bindingAt(text: string, start: number): Range | undefined {
  BINDING.lastIndex = start;
  return BINDING.test(text) ? { start, end: BINDING.lastIndex } : undefined;
}

function masked(text: string, bindings: Iterable<Range>): string {
  return applyEdits(
    text,
    [...bindings].map(({ start, end }) => ({ start, end, text: '_'.repeat(end - start) })),
  );
}

/** Whether the text can hold a binding that an ordinary parser would take for something else. */
export function hasLeadingProperty(text: string): boolean {
  return text.search(LEADING_PROPERTY) >= 0;
}

export function mayHaveLitBindings(text: string): boolean {
  return text.search(LIKELY_BINDING) >= 0 || hasLeadingProperty(text);
}

function parseMasking(text: string, guesses: Range[], parse: Parse, visit: VisitAttributes): ParsedScript {
  const bindings = new Map(guesses.map((range) => [range.start, range]));
  let parsed = parse(masked(text, bindings.values()));
  for (let count = 1; parsed.error && count < MAX_PARSES; count++) {
    const binding = bindingAt(text, parsed.error.start);
    if (!binding || bindings.has(binding.start)) break;
    bindings.set(binding.start, binding);
    parsed = parse(masked(text, bindings.values()));
  }
  if (parsed.program.body.length === 0) return parsed;

  const restoreNames = ({ program }: ParsedScript): Range[] => {
    const restored: Range[] = [];
    visit(program, ({ name }) => {
      if (name.type !== 'JSXIdentifier' || !bindings.has(name.start)) return;
      name.name = text.slice(name.start, name.end);
      restored.push(bindings.get(name.start)!);
    });
    return restored;
  };
  const attributes = restoreNames(parsed);
  if (attributes.length === bindings.size) return parsed;
  // The other guesses lie in strings, comments or code, which must keep their text.
  parsed = parse(masked(text, attributes));
  restoreNames(parsed);
  return parsed;
}

/** Reads a script again as LitSX. `ordinary` is what parsing it as it stands gave. */
export function parseLitScript(
  text: string,
  ordinary: ParsedScript,
  parse: Parse,
  visit: VisitAttributes,
): ParsedScript {
  const leading = leadingProperties(text);
  const guesses = [...leading, ...likelyBindings(text)];
  if (guesses.length === 0 && !bindingAt(text, ordinary.error?.start ?? 0)) return ordinary;
  const attempts = [parseMasking(text, guesses, parse, visit)];
  // A wrong guess in code, such as a chained `.field = {`, breaks the parse; then go by the errors alone.
  if (attempts[0]!.error && guesses.length > leading.length) {
    attempts.push(parseMasking(text, leading, parse, visit));
  }
  // Whichever got furthest has the error that the author must mend.
  const reach = ({ error }: ParsedScript): number => error?.start ?? Infinity;
  return [...attempts, ordinary].reduce((best, next) => (reach(next) > reach(best) ? next : best));
}
