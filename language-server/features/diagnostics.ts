import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic,
  type DiagnosticRelatedInformation,
} from 'vscode-languageserver';
import { rules } from '../../eslint-plugin/index.js';
import type { Located } from '../../eslint-plugin/site/facts/by-file.js';
import { clashesIn } from '../../eslint-plugin/site/facts/clashes.js';
import type { Showing } from '../../eslint-plugin/site/facts/model.js';
import type { Place } from '../../eslint-plugin/text/range.js';
import type { FileContext } from '../workspace/context.js';
import { findingsOf, type Finding } from './findings.js';

const ESLINT_ERROR = 2;

/** The places that the message of a duplicate names. */
function rivalsOf({ site, document }: FileContext, { rule, range, message }: Finding): Place[] {
  if (rule !== 'no-duplicate-key' && rule !== 'no-duplicate-section') return [];
  const facts = site.factsIn(document.file);
  const showings: Located<Showing>[] = rule === 'no-duplicate-key' ? facts.markers : facts.sections;
  for (const { fact, view } of showings) {
    if (fact.blame.place.start !== range.start || !message.includes(`"${fact.key.text}"`)) continue;
    const clash = clashesIn(view, site.readableContent).get(fact);
    if (clash) return clash.kind === 'other' ? [clash.place] : clash.kind === 'uses' ? clash.places : [];
  }
  return [];
}

/** Of a key or a slug that a YAML file has twice, the message gives only the line of the first. */
function firstSpelling({ document }: FileContext, { rule, range, message }: Finding): Place[] {
  const line =
    rule === 'valid-content' || rule === 'valid-pages' ? /already .*line (\d+)\./.exec(message) : null;
  if (!line) return [];
  const lineStart = document.offsetAt({ line: Number(line[1]) - 1, character: 0 });
  const written = document.text.slice(range.start, range.end);
  const start = document.text.indexOf(written, lineStart);
  return start < range.start ? [{ file: document.file, start, end: start + written.length }] : [];
}

function relatedTo(context: FileContext, finding: Finding): DiagnosticRelatedInformation[] {
  const at = (message: string) => (place: Place) => ({
    location: context.documents.locate(context.site, place),
    message,
  });
  const rivals = rivalsOf(context, finding);
  return [
    ...rivals.map(at(rivals.length > 1 ? 'The component is used here.' : 'It also shows here.')),
    ...firstSpelling(context, finding).map(at('It is first written here.')),
  ];
}

export function toDiagnostic(context: FileContext, finding: Finding): Diagnostic {
  const { rule, ruleId, range, severity, message } = finding;
  const href = rules[rule ?? '']?.meta?.docs?.url;
  const relatedInformation = relatedTo(context, finding);
  return {
    range: context.document.rangeOf(range),
    severity: severity === ESLINT_ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'annolint',
    message,
    ...(ruleId !== null && { code: ruleId }),
    ...(href !== undefined && { codeDescription: { href } }),
    ...(relatedInformation.length > 0 && { relatedInformation }),
    ...(rule === 'no-unused-key' && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

export function diagnostics(context: FileContext): Diagnostic[] {
  const { document, config, showsFindings } = context;
  return showsFindings
    ? findingsOf(document.file, document.text, config).map((finding) => toDiagnostic(context, finding))
    : [];
}
