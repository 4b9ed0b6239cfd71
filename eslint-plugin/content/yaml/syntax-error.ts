import type { Range } from '../../text/range.js';
import { fatalProblem, type FatalProblem, type Repair, type YamlProblemKind } from '../problem.js';
import { TOO_DEEP } from './build-tree.js';
import { parse, type ParseFailure } from './parse.js';
import type { YamlSource } from './source.js';
import { writeScalar } from './write-scalar.js';

type Explanation = FatalProblem<YamlProblemKind> | undefined;

const KEY_AND_COLON = /^ *(?:- +)?(?:"[^"]*"|'[^']*'|[^\s"'#:[{-][^:]*): +(?=\S)/;
const INDENTATION = /^[ \t]+/gm;

/** The parser's complaint about some text, if it has one. */
function complaintAbout(text: string): string | undefined {
  const parsed = parse(text);
  return Array.isArray(parsed) ? undefined : parsed.reason;
}

function lineAt(source: YamlSource, offset: number): Range {
  return source.restOfLine(source.lineStart(offset));
}

function visibleLineAbove(source: YamlSource, offset: number): Range {
  return lineAt(source, source.text.slice(0, source.lineStart(offset)).trimEnd().length);
}

/** What follows `key: ` on a line. */
function valueOn(source: YamlSource, line: Range): Range | undefined {
  const key = KEY_AND_COLON.exec(source.slice(line));
  return key ? { start: line.start + key[0].length, end: line.end } : undefined;
}

function explainTabs(source: YamlSource, position: number): Explanation {
  const { text } = source;
  const start = source.lineStart(position);
  const indentation = /^[ \t]*/.exec(text.slice(start))![0];
  if (!indentation.includes('\t')) return undefined;
  const spaced = text.replace(INDENTATION, (blanks) => blanks.replaceAll('\t', '  '));
  const repair: Repair = { kind: 'useSpaces', edit: { start: 0, end: text.length, text: spaced } };
  const cause = `is indented with a tab on line ${source.lineNumber(start)}`;
  const range = { start, end: start + indentation.length };
  return fatalProblem('tabs', range, cause, complaintAbout(spaced) ? undefined : repair);
}

/** The parser notices an open quote only on a later line. */
function explainOpenQuote(source: YamlSource, position: number, reason: string): Explanation {
  if (!/deficient indentation|within a \w+ quoted scalar/.test(reason)) return undefined;
  for (const line of [visibleLineAbove(source, position), lineAt(source, position)]) {
    const value = valueOn(source, line);
    if (value && complaintAbout(source.slice(line))?.endsWith('quoted scalar')) {
      const cause = `has a quote on line ${source.lineNumber(line.start)} that is not closed`;
      return fatalProblem('unclosedQuote', value, cause);
    }
  }
  return undefined;
}

/** Text such as `Note: soon` or `@name`, for which the parser blames the indentation. */
function explainUnquotedText(source: YamlSource, position: number, reason: string): Explanation {
  const line = lineAt(source, position);
  const value = valueOn(source, line);
  if (!value || position < value.start || !reason.startsWith('bad indentation')) return undefined;
  if (!complaintAbout(source.slice(line))) return undefined;
  const written = source.slice(value);
  // With an apostrophe or a quote inside its own quotes, the outer pair is not part of the text.
  const text = /^(["']).*\1$/.test(written) ? written.slice(1, -1) : written;
  const edit = { ...value, text: writeScalar(text, { quotes: 'double' }) };
  const cause = `has text on line ${source.lineNumber(line.start)} that YAML reads as syntax`;
  return fatalProblem('unquotedText', value, cause, { kind: 'quote', edit });
}

/** A line without `: ` runs on into the next, where the parser then stops. */
function explainMissingColon(source: YamlSource, position: number, reason: string): Explanation {
  const runsOn = reason.includes('multiline key') || source.text[position] === ':';
  const line = runsOn ? visibleLineAbove(source, position) : lineAt(source, position);
  if (!runsOn && !reason.startsWith("expected ':'")) return undefined;
  const text = source.slice(line).trimStart();
  if (!/^\w/.test(text) || /:(?:[ \t]|$)/.test(text)) return undefined;
  const fault = text.includes(':\u00a0')
    ? 'a no-break space after the colon'
    : 'no colon and space after the key';
  const cause = `has ${fault} on line ${source.lineNumber(line.start)}`;
  return fatalProblem('missingColon', { start: line.end - text.length, end: line.end }, cause);
}

/** Names what the author did, where the parser's own words or place would mislead. */
export function explainSyntaxError(
  source: YamlSource,
  { reason, position }: ParseFailure,
): FatalProblem<YamlProblemKind> {
  const range = source.restOfLine(position);
  const line = source.lineNumber(position);
  if (reason.includes('maxDepth')) return fatalProblem('pastLimit', range, `${TOO_DEEP} on line ${line}`);
  if (source.text.startsWith('```', source.lineStart(position))) {
    return fatalProblem('codeFence', lineAt(source, position), `has a Markdown code fence on line ${line}`);
  }
  return (
    explainTabs(source, position) ??
    explainOpenQuote(source, position, reason) ??
    explainUnquotedText(source, position, reason) ??
    explainMissingColon(source, position, reason) ??
    fatalProblem('syntax', range, `has a YAML syntax error on line ${line} (${reason})`)
  );
}
