import { buildFor, type Build } from '../../compilers/build.js';
import { specNamed } from '../../compilers/dialect.js';
import { languageOf, parseScript } from '../../readers/parse-script.js';
import { syntaxOf } from '../../readers/syntax.js';
import { oncePerLint, type LintedFile } from '../support/linted-file.js';
import { Markup } from './markup.js';
import { misspellingOf } from './spelling.js';

/** What the rules share about a file. Each part is worked out at most once, and only if a rule asks. */
export class ScriptFile {
  private foundBuild: Build | undefined;
  private parsed: Markup | null | undefined;
  private namesDirective: boolean | undefined;

  constructor(readonly file: LintedFile) {}

  get build(): Build {
    return (this.foundBuild ??= buildFor(this.file.path, this.file.settings));
  }

  /** Undefined if the file does not parse, which is for the parser to report. */
  get markup(): Markup | undefined {
    if (this.parsed === undefined) {
      const { path, text } = this.file;
      const { program } = parseScript(text, languageOf(path));
      this.parsed = program.body.length > 0 ? new Markup(text, this.build, program) : null;
    }
    return this.parsed ?? undefined;
  }

  /** Like `markup`, but parses only a text that has a directive's name, or nearly. */
  get directiveMarkup(): Markup | undefined {
    this.namesDirective ??= namesDirective(this.file.text, this.build);
    return this.namesDirective ? this.markup : undefined;
  }
}

const candidatePatterns = new WeakMap<Build, RegExp>();

function candidatePattern(build: Build): RegExp {
  let pattern = candidatePatterns.get(build);
  if (!pattern) {
    const prefixes = build.dialects.map(({ prefix }) => prefix.replaceAll('$', '\\$').replace(/-$/, '[-:_]'));
    const start = [...prefixes, '[xv][-:_]', '\\$'].join('|');
    pattern = new RegExp(String.raw`(?<=[\s"'}/>])(?:${start})[\p{L}\d$:_-]+(?=[\s=/>{])`, 'giu');
    candidatePatterns.set(build, pattern);
  }
  return pattern;
}

function namesDirective(text: string, build: Build): boolean {
  if (build.dialects.length === 0) return false;
  for (const name of new Set(text.match(candidatePattern(build)))) {
    if (build.dialects.some((dialect) => specNamed(dialect, name)) || misspellingOf(name, build)) return true;
  }
  return false;
}

function mayHoldJsx({ path, text }: LintedFile): boolean {
  return syntaxOf(path) === 'script' && languageOf(path).endsWith('x') && /<\s*\/|\/\s*>/.test(text);
}

/** Undefined unless the file is a script that can hold JSX. */
export const scriptFileOf = oncePerLint((file) => (mayHoldJsx(file) ? new ScriptFile(file) : undefined));

export function directiveMarkupOf(file: LintedFile): Markup | undefined {
  return scriptFileOf(file)?.directiveMarkup;
}
