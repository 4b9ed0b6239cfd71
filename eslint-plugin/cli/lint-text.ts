import type { Linter } from 'eslint';
import { syntaxOf } from '../readers/syntax.js';
import { rules } from '../rules/index.js';
import { checkText } from '../rules/support/check-text.js';
import { moduleAt } from '../site/sites.js';
import { linterOnly } from './eslint.js';
import type { FileConfig } from './file-config.js';
import type { Findings } from './result.js';

const linters = new WeakMap<FileConfig, Linter>();

function linterFor(config: FileConfig): Linter {
  let linter = linters.get(config);
  if (!linter) linters.set(config, (linter = new (linterOnly().Linter)({ cwd: config.directory })));
  return linter;
}

/**
 * The rules that have something to report, which for most files is none: telling so takes less than ESLint's
 * set-up for one file. Undefined where only ESLint can tell.
 */
function reportingRules(
  path: string,
  text: string,
  { ruleNames, settings }: FileConfig,
): string[] | undefined {
  // A comment can turn on a further rule, or be at fault itself.
  if (text.includes('eslint') || (syntaxOf(path) && moduleAt(path, text)?.error)) return undefined;
  const enabled = ruleNames.flatMap((name) => rules[name] ?? []);
  return [...new Set(checkText(enabled, { path, text, settings }).map(({ rule }) => rule))];
}

function optionsFor(filename: string, { namespace }: FileConfig, only?: string[]): Linter.LintOptions {
  // A comment can turn on a core rule, which would then judge, and fix, an empty program.
  const ruleFilter = ({ ruleId }: { ruleId: string }): boolean =>
    ruleId.startsWith(`${namespace}/`) && (only?.includes(ruleId.slice(namespace.length + 1)) ?? true);
  return { filename, ruleFilter } as Linter.LintOptions;
}

/** ESLint also complains of comments that name rules which are not loaded here. */
function isOwn({ ruleId, message }: Linter.LintMessage, { namespace }: FileConfig): boolean {
  if (ruleId !== null) return ruleId.startsWith(`${namespace}/`);
  return message.startsWith('Parsing error') || message.includes(`${namespace}/`);
}

/** Runs annolint's rules on a text through ESLint, with the light parser. The path is absolute. */
export function lintText(file: string, text: string, config: FileConfig): Findings {
  const only = reportingRules(file, text, config);
  if (only?.length === 0) return { messages: [], suppressedMessages: [] };
  const linter = linterFor(config) as Linter & { getSuppressedMessages(): Linter.SuppressedLintMessage[] };
  const messages = linter.verify(text, config.linterConfig(only), optionsFor(file, config, only));
  return {
    messages: messages.filter((message) => isOwn(message, config)),
    suppressedMessages: linter.getSuppressedMessages().filter((message) => isOwn(message, config)),
  };
}

/** The text with every fix applied. */
export function fixText(file: string, text: string, config: FileConfig): string {
  return linterFor(config).verifyAndFix(text, config.linterConfig(), optionsFor(file, config)).output;
}
