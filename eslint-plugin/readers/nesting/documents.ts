/** Scans each kind of markup file before its parser sees it. */
import type { SourceError } from '../../template/tree.js';
import { MAX_MARKDOWN_MARKS, MAX_NESTING, MAX_OPERATORS, tooDeep, tooMany } from '../limits.js';
import { markupExcess, VOID_TAGS, type MarkupDialect } from './markup.js';
import { bracesExcess, scriptExcess, type ScriptDialect } from './script.js';

const HTML: MarkupDialect = {
  impliesEnds: true,
  closesItself: false,
  nodeStart: /<!--|<(\/?)([A-Za-z][^\s/<>]*)/,
};
const VUE: MarkupDialect = {
  impliesEnds: false,
  closesItself: true,
  nodeStart: /<!--|<(\/?)([A-Za-z][^\s/<>]*)|\{\{/,
};
const ANGULAR: MarkupDialect = { ...VUE, impliesEnds: true };
/** A fragment's tag has an empty name. */
const ASTRO: MarkupDialect = { ...VUE, nodeStart: /<!--|<(\/?)([A-Za-z][^\s/<>]*|(?=>))|\{/ };
const ASTRO_CODE: ScriptDialect = { hasJsx: true, hasTypes: true, voidTags: VOID_TAGS };
const ANGULAR_CODE: ScriptDialect = { hasJsx: false, hasTypes: false };

const FRONT_MATTER = /^\s*---[^]*?(?:\n---|$)/;
const ASTRO_PART = /<!--[^]*?(?:-->|$)|<(script|style)\b(?:[^<>]*[^<>/])?>([^]*?)(?:<\/\1|$)|<[A-Za-z]|[{}]/g;
const INLINE_TEMPLATE = /\btemplate\s*:\s*`([^`]*)/g;
const MARKDOWN_CODE =
  /^[ \t>]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1|(?![^]))|`[^`\n]+`|^(?: {4}|\t).*|\\<|<[\w+.-]+[:@][^\s<>]*>/gm;

function blanked(text: string): string {
  return ' '.repeat(text.length);
}

function shifted(excess: SourceError | undefined, by: number): SourceError | undefined {
  return excess && { ...excess, start: excess.start + by, end: excess.end + by };
}

export function htmlExcess(text: string): SourceError | undefined {
  return markupExcess(text, HTML);
}

export function vueExcess(text: string): SourceError | undefined {
  return markupExcess(text, VUE);
}

/** Blocks such as `@if` nest in braces, and Angular parses its interpolations itself. */
function angularBracesExcess(text: string): SourceError | undefined {
  const search = /\{\{?|\}/g;
  let depth = 0;
  for (let brace; (brace = search.exec(text));) {
    if (brace[0] === '{{') {
      const { excess, end } = bracesExcess(text, brace.index, ANGULAR_CODE);
      if (excess) return excess;
      search.lastIndex = end;
    } else if (brace[0] === '}') depth = Math.max(0, depth - 1);
    else if (++depth > MAX_NESTING) return tooDeep(brace.index);
  }
  return undefined;
}

export function angularExcess(text: string): SourceError | undefined {
  return markupExcess(text, ANGULAR) ?? angularBracesExcess(text);
}

export function inlineTemplateExcess(script: string): SourceError | undefined {
  if (!script.includes('@Component')) return undefined;
  for (const { 0: written, 1: template = '', index } of script.matchAll(INLINE_TEMPLATE)) {
    const excess = angularExcess(template);
    if (excess) return shifted(excess, index + written.length - template.length);
  }
  return undefined;
}

export function markdownExcess(text: string): SourceError | undefined {
  // Without markup, the text is not parsed at all.
  if (!/<|\{\{/.test(text)) return undefined;
  const mark = /[\n*_`[|~<]/g;
  for (let marks = 0; text.length > MAX_MARKDOWN_MARKS && mark.test(text);) {
    if (++marks > MAX_MARKDOWN_MARKS) return tooMany(MAX_MARKDOWN_MARKS, 'lines and formatting marks');
  }
  // Code samples are full of tags that never close, such as `Array<T>`.
  return markupExcess(text.replace(MARKDOWN_CODE, blanked), VUE);
}

/** Astro's compiler parses the front matter, the expressions and the scripts itself. */
export function astroExcess(text: string): SourceError | undefined {
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
  const body = blanked(frontMatter) + text.slice(frontMatter.length);
  let excess = scriptExcess(frontMatter, ASTRO_CODE) ?? markupExcess(body, ASTRO);
  const search = new RegExp(ASTRO_PART);
  let strayBraces = 0;
  for (let part; !excess && (part = search.exec(body));) {
    const [written, tag, code = ''] = part;
    // The compiler goes one call deeper for each `}` in a run of text.
    strayBraces = written === '}' ? strayBraces + 1 : 0;
    if (strayBraces > MAX_OPERATORS) return tooDeep(part.index);
    if (written === '{') ({ excess, end: search.lastIndex } = bracesExcess(body, part.index, ASTRO_CODE));
    if (tag === 'script')
      excess = shifted(scriptExcess(code, ASTRO_CODE), part.index + written.indexOf('>') + 1);
  }
  return excess;
}
