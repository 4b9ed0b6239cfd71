/** Silences a rule on one line, with whichever comment the syntax allows there. */
import { CodeActionKind } from 'vscode-languageserver';
import { syntaxOf, type Syntax } from '../../../eslint-plugin/readers/syntax.js';
import { applyEdits, contains, type Edit } from '../../../eslint-plugin/text/range.js';
import { elementsIn } from '../../syntax/elements.js';
import { endOfTag } from '../../syntax/open-constructs.js';
import { parseDraft } from '../../syntax/parse.js';
import { supposing, type FileContext } from '../../workspace/context.js';
import { editsIn, Refusal } from '../../workspace/edits.js';
import { findingsOf, type Finding } from '../findings.js';
import type { Action } from './action.js';

type Comment = (words: string) => string;

const NEXT_LINE = 'eslint-disable-next-line';
const line: Comment = (words) => `// ${words}`;
const jsx: Comment = (words) => `{/* ${words} */}`;
const html: Comment = (words) => `<!-- ${words} -->`;

const COMMENTS: Record<Syntax | 'yaml', Comment[]> = {
  script: [line, jsx, html],
  astro: [line, jsx, html],
  vue: [html, line],
  markdown: [html, line],
  html: [html],
  yaml: [(words) => `# ${words}`],
};

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !/[\r\n]/.test(text[start - 1]!)) start--;
  return start;
}

function* candidates({ site, document }: FileContext, { range, ruleId }: Finding): Generator<Edit[]> {
  const { file, text, lineBreak } = document;
  const syntax = syntaxOf(file) ?? 'yaml';
  const start = lineStartOf(text, range.start);
  const above = lineStartOf(text, Math.max(0, start - lineBreak.length));
  // A second comment would come between an earlier one and its line.
  const earlier = text.slice(above, start).indexOf(`${NEXT_LINE} `);
  if (earlier >= 0) yield [insertion(above + earlier + NEXT_LINE.length, ` ${ruleId},`)];

  const indent = (syntax === 'markdown' ? /^[ \t>]*/ : /^[ \t]*/).exec(text.slice(start, range.start))![0];
  for (const comment of COMMENTS[syntax])
    yield [insertion(start, indent + comment(`${NEXT_LINE} ${ruleId}`) + lineBreak)];

  const element = elementsIn(site.sources.module(file)).findLast((one) => contains(one, range));
  if (!element) return;
  // A comment between siblings can break a chain of directives, but one inside the tag cannot.
  if (syntax === 'script') yield [insertion(element.tagRange.end, ` /* eslint-disable-line ${ruleId} */`)];
  // A tag that spans lines cannot hold an HTML comment, so a pair goes round it.
  const tagEnd = endOfTag(text, element.start) ?? element.end;
  const end = range.start < tagEnd ? tagEnd : element.end;
  const before = text.slice(lineStartOf(text, element.start), element.start);
  const gap = before.trim() === '' ? lineBreak + before : '';
  for (const comment of COMMENTS[syntax].filter((one) => one !== line)) {
    yield [
      insertion(element.start, comment(`eslint-disable ${ruleId}`) + gap),
      insertion(end, comment(`eslint-enable ${ruleId}`)),
    ];
  }
}

/** The first that is a comment where it stands, removes the finding, and brings no other. */
function workingEdits(context: FileContext, finding: Finding, findings: Finding[]): Edit[] {
  const { site, document } = context;
  const count = (all: Finding[]): number => all.filter(({ ruleId }) => ruleId === finding.ruleId).length;
  for (const edits of candidates(context, finding)) {
    const text = applyEdits(document.text, edits);
    const draft = parseDraft(site, document.file, text);
    const words = edits[0]!.start + edits[0]!.text.indexOf(finding.ruleId!);
    if (draft && !draft.comments.some(({ start, end }) => start < words && words < end)) continue;
    const left = supposing(context, new Map(), () => findingsOf(document.file, text, context.config));
    if (count(left) < count(findings) && left.length - count(left) <= findings.length - count(findings))
      return edits;
  }
  throw new Refusal('No comment can disable the rule on this line.');
}

export function disableAction(context: FileContext, finding: Finding, findings: Finding[]): Action {
  return {
    title: `Disable ${finding.ruleId} for this line`,
    kind: CodeActionKind.QuickFix,
    findings: [finding],
    isCostly: true,
    edits: () => editsIn(context.document.file, workingEdits(context, finding, findings)),
  };
}
