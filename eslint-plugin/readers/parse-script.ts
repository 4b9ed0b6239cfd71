import path from 'node:path';
import type * as Oxc from 'oxc-parser';
import type { SourceError } from '../template/tree.js';
import { onDemand } from '../text/on-demand.js';
import { hasLeadingProperty, parseLitScript } from './lit-bindings.js';
import { scriptExcess } from './nesting/script.js';

export const oxc = onDemand<typeof Oxc>('oxc-parser');

export type ScriptLanguage = 'jsx' | 'ts' | 'tsx' | 'dts';

export interface ParsedScript {
  program: Oxc.Program;
  comments: Oxc.Comment[];
  error: SourceError | undefined;
}

export function languageOf(file: string): ScriptLanguage {
  if (/\.d\.[cm]?ts$/.test(file)) return 'dts';
  const extension = path.extname(file);
  if (extension === '.tsx') return 'tsx';
  return extension.endsWith('ts') ? 'ts' : 'jsx';
}

// Babel and espree take `x-for={item, i in list}`, and the directive rules have more to say of it.
const COMMA_IN_JSX = 'JSX expressions may not use the comma operator';

/** From this many characters on, the faster transfer has made up for loading and warming up its code. */
const BULK = 1_000_000;
let parsedCharacters = 0;
let canShareMemory = true;

/** The same tree comes through shared memory or through JSON. */
function parseNatively(text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  parsedCharacters += text.length;
  if (canShareMemory && parsedCharacters > BULK) {
    try {
      return oxc().parseSync('script', text, { ...options, rawTransfer: true });
    } catch {
      // Electron forbids it, a cap on virtual memory leaves no room for it, and a deep tree overflows its reader.
      canShareMemory = false;
    }
  }
  return oxc().parseSync('script', text, options);
}

function parseAs(text: string, lang: ScriptLanguage, sourceType: 'module' | 'commonjs'): ParsedScript {
  const result = parseNatively(text, { lang, sourceType, preserveParens: false });
  const error = result.errors.find(({ message }) => message !== COMMA_IN_JSX);
  const label = error?.labels.at(0);
  return {
    program: result.program,
    comments: result.comments,
    error: error && { message: error.message, start: label?.start ?? 0, end: label?.end ?? 0 },
  };
}

/** Parses a module, or else a CommonJS script, which may return at its top level. */
function parseOrdinary(text: string, language: ScriptLanguage): ParsedScript {
  const asModule = parseAs(text, language, 'module');
  if (!asModule.error) return asModule;
  const asScript = parseAs(text, language, 'commonjs');
  return asScript.error ? asModule : asScript;
}

function visitAttributes(program: Oxc.Program, visit: (attribute: Oxc.JSXAttribute) => void): void {
  new (oxc().Visitor)({ JSXAttribute: visit }).visit(program);
}

/** The limit that keeps a script from being parsed, if any. */
export function excessIn(text: string, language: ScriptLanguage): SourceError | undefined {
  return scriptExcess(text, { hasJsx: language.endsWith('x'), hasTypes: language !== 'jsx' });
}

/** Parses a script. LitSX bindings come out as attributes with their own names, such as `.value`. */
export function parseScript(text: string, language: ScriptLanguage): ParsedScript {
  const excess = excessIn(text, language);
  if (excess) return { ...parseAs('', language, 'module'), error: excess };
  const parsed = parseOrdinary(text, language);
  if (!language.endsWith('x') || !(parsed.error || hasLeadingProperty(text))) return parsed;
  return parseLitScript(text, parsed, (masked) => parseOrdinary(masked, language), visitAttributes);
}
