import type { Linter } from 'eslint';
import { isClean } from './clean-check.js';
import { eslint } from './eslint.js';
import type { FileConfig } from './file-config.js';
import type { Findings } from './result.js';

const linters = new WeakMap<FileConfig, Linter>();

function linterFor(config: FileConfig): Linter {
  let linter = linters.get(config);
  if (!linter) linters.set(config, (linter = new (eslint().Linter)({ cwd: config.directory })));
  return linter;
}

function optionsFor(filename: string, { namespace }: FileConfig): Linter.LintOptions {
  // A comment can turn on a core rule, which would then judge, and fix, an empty program.
  const ruleFilter = ({ ruleId }: { ruleId: string }): boolean => ruleId.startsWith(`${namespace}/`);
  return { filename, ruleFilter } as Linter.LintOptions;
}

/** ESLint also complains of comments that name rules which are not loaded here. */
function isOwn({ ruleId, message }: Linter.LintMessage, { namespace }: FileConfig): boolean {
  if (ruleId !== null) return ruleId.startsWith(`${namespace}/`);
  return message.startsWith('Parsing error') || message.includes(`${namespace}/`);
}

/** Runs annolint's rules on a text through ESLint, with the light parser. The path is absolute. */
export function lintText(file: string, text: string, config: FileConfig): Findings {
  if (isClean(file, text, config)) return { messages: [], suppressedMessages: [] };
  const linter = linterFor(config) as Linter & { getSuppressedMessages(): Linter.SuppressedLintMessage[] };
  const messages = linter.verify(text, config.linterConfig, optionsFor(file, config));
  return {
    messages: messages.filter((message) => isOwn(message, config)),
    suppressedMessages: linter.getSuppressedMessages().filter((message) => isOwn(message, config)),
  };
}

/** The text with every fix applied. */
export function fixText(file: string, text: string, config: FileConfig): string {
  return linterFor(config).verifyAndFix(text, config.linterConfig, optionsFor(file, config)).output;
}
