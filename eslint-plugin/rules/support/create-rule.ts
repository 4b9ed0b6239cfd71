import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rule } from 'eslint';
import { PACKAGE_ROOT } from '../../manifest.js';
import { readSettings, type Settings } from '../../settings.js';
import { Lines, type Position } from '../../text/lines.js';
import { printable } from '../../text/printable.js';
import type { Edit, Range } from '../../text/range.js';

type MessageData = Record<string, string | number>;

export interface Suggestion<MessageId extends string> {
  messageId: MessageId;
  data?: MessageData;
  fix: Edit | Edit[];
}

export interface Finding<MessageId extends string> {
  range: Range;
  messageId: MessageId;
  data?: MessageData;
  fix?: Edit | Edit[] | undefined;
  suggest?: Suggestion<MessageId>[];
}

/** The file under lint, as text: rules work under any parser or language. */
export interface LintedFile {
  path: string;
  text: string;
  settings: Settings;
  host: Rule.RuleContext;
}

export interface RuleContext<MessageId extends string> extends LintedFile {
  report(finding: Finding<MessageId>): void;
}

export interface RuleDocs {
  description: string;
  /** The first preset that turns the rule on. */
  preset: 'recommended' | 'strict';
  severity: 'error' | 'warn';
}

interface RuleDefinition<MessageId extends string> {
  name: string;
  meta: {
    type: 'problem' | 'suggestion';
    docs: RuleDocs;
    fixable?: 'code';
    hasSuggestions?: boolean;
    schema: [];
    messages: Record<MessageId, string>;
  };
  create(context: RuleContext<NoInfer<MessageId>>): void;
}

export interface AnnolintRule extends Rule.RuleModule {
  name: string;
  meta: Rule.RuleMetaData & { docs: RuleDocs & { url: string } };
}

function printableData(data: MessageData = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, printable(String(value))]));
}

function toFixer(edits: Edit | Edit[]): Rule.ReportFixer {
  return () => [edits].flat().map(({ start, end, text }) => ({ range: [start, end], text }));
}

/** The host's own line count where it has one, since its disable comments go by that. */
function positionAt({ sourceCode }: Rule.RuleContext, offset: number): Position {
  const inText = Math.min(offset, sourceCode.text.length);
  return sourceCode.ast.type === 'Program' && 'getLocFromIndex' in sourceCode
    ? sourceCode.getLocFromIndex(inText)
    : new Lines(sourceCode.text).positionAt(inText);
}

function report(host: Rule.RuleContext, { range, messageId, data, fix, suggest }: Finding<string>): void {
  // ESLint adds 1 to a column unless the language, as Markdown does, counts from 1 itself.
  const firstColumn = host.sourceCode.ast.type === 'Program' ? 0 : 1;
  const locate = (offset: number): Position => {
    const { line, column } = positionAt(host, offset);
    return { line, column: column + firstColumn };
  };
  host.report({
    loc: { start: locate(range.start), end: locate(range.end) },
    messageId,
    data: printableData(data),
    fix: fix && toFixer(fix),
    suggest: suggest?.map((suggestion) => ({
      messageId: suggestion.messageId,
      data: printableData(suggestion.data),
      fix: toFixer(suggestion.fix),
    })),
  });
}

export function createRule<MessageId extends string>(definition: RuleDefinition<MessageId>): AnnolintRule {
  const { name, meta } = definition;
  const url = pathToFileURL(path.join(PACKAGE_ROOT, 'docs', 'rules', `${name}.md`)).href;
  return {
    name,
    meta: { ...meta, docs: { ...meta.docs, url } },
    create(host: Rule.RuleContext): Rule.RuleListener {
      // A processor's virtual file repeats part of a real one, and would clash with it.
      if (host.filename !== host.physicalFilename) return {};
      // Languages share no node type to listen for, so a rule does its work at once.
      definition.create({
        path: path.resolve(host.cwd, host.filename),
        text: host.sourceCode.text,
        settings: readSettings(host.settings.annolint),
        host,
        report: (finding) => report(host, finding),
      });
      return {};
    },
  };
}
