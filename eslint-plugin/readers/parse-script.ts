import path from 'node:path';
import type * as Oxc from 'oxc-parser';
import { onDemand } from '../text/on-demand.js';
import type { Range } from '../text/range.js';

export const oxc = onDemand<typeof Oxc>('oxc-parser');

export type ScriptLanguage = 'jsx' | 'ts' | 'tsx' | 'dts';

export interface ParsedScript {
  program: Oxc.Program;
  comments: Oxc.Comment[];
  error: (Range & { message: string }) | undefined;
}

export function languageOf(file: string): ScriptLanguage {
  if (/\.d\.[cm]?ts$/.test(file)) return 'dts';
  const extension = path.extname(file);
  if (extension === '.tsx') return 'tsx';
  return extension.endsWith('ts') ? 'ts' : 'jsx';
}

function parseAs(text: string, lang: ScriptLanguage, sourceType: 'module' | 'commonjs'): ParsedScript {
  const result = oxc().parseSync('script', text, { lang, sourceType, preserveParens: false });
  const [error] = result.errors;
  const label = error?.labels.at(0);
  return {
    program: result.program,
    comments: result.comments,
    error: error && { message: error.message, start: label?.start ?? 0, end: label?.end ?? 0 },
  };
}

/** Parses a module, or else a CommonJS script, which may return at its top level. */
export function parseScript(text: string, language: ScriptLanguage): ParsedScript {
  const asModule = parseAs(text, language, 'module');
  if (!asModule.error) return asModule;
  const asScript = parseAs(text, language, 'commonjs');
  return asScript.error ? asModule : asScript;
}
