import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rule } from 'eslint';
import { PACKAGE_ROOT } from '../../manifest.js';
import { printable } from '../../text/printable.js';
import type { Edit, Range } from '../../text/range.js';
import type { LintedFile } from './linted-file.js';
import { lintOf, type Lint } from './lint.js';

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
  /** The rule's work, apart from ESLint. */
  check: (context: RuleContext<string>) => void;
}

function printableData(data: MessageData = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, printable(String(value))]));
}

function toFixer(edits: Edit | Edit[]): Rule.ReportFixer {
  return () => [edits].flat().map(({ start, end, text }) => ({ range: [start, end], text }));
}

function report(host: Rule.RuleContext, lint: Lint, finding: Finding<string>): void {
  const { range, messageId, data } = finding;
  const { fix, suggest } = lint.isRedecoded ? {} : finding;
  host.report({
    loc: { start: lint.positionAt(range.start), end: lint.positionAt(range.end) },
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
  const url = pathToFileURL(join(PACKAGE_ROOT, 'docs', 'rules', `${name}.md`)).href;
  return {
    name,
    meta: { ...meta, docs: { ...meta.docs, url } },
    check: (context) => definition.create(context),
    create(host: Rule.RuleContext): Rule.RuleListener {
      // A processor's virtual file repeats part of a real one, and would clash with it.
      if (host.filename !== host.physicalFilename) return {};
      const lint = lintOf(host);
      const { path, text, settings, shared, excess } = lint;
      if (excess) {
        // No rule can check such a file, so whichever comes first says so.
        if (!shared.has(excess)) host.report({ loc: lint.positionAt(excess.start), message: excess.message });
        shared.set(excess, true);
        return {};
      }
      // Languages share no node type to listen for, so a rule does its work at once.
      definition.create({ path, text, settings, host, shared, report: (found) => report(host, lint, found) });
      return {};
    },
  };
}
