/** Astro's compiler lists no comments, so those in code are found by parsing that code again. */
import type { Range } from '../text/range.js';
import type { ModuleBuilder } from './module-builder.js';
import { parseScript } from './parse-script.js';

function gatherScriptComments(builder: ModuleBuilder, { start, end }: Range): void {
  for (const comment of parseScript(builder.text.slice(start, end), 'tsx').comments) {
    const range = { start: start + comment.start, end: start + comment.end };
    builder.comments.push({ text: comment.value, isBlock: comment.type === 'Block', ...range });
  }
}

export function gatherFrontMatterComments(builder: ModuleBuilder, { start, end }: Range): void {
  const fenced = builder.text.slice(start, end);
  gatherScriptComments(builder, {
    start: start + fenced.indexOf('---') + 3,
    end: start + fenced.lastIndexOf('---'),
  });
}

export function gatherMarkupComments(builder: ModuleBuilder, node: unknown): void {
  if (typeof node !== 'object' || node === null) return;
  const { type, value } = node as { type?: string; value?: string };
  if (type === 'AstroComment') {
    builder.comments.push({ text: value ?? '', isBlock: true, ...builder.range(node as Range) });
  } else if (type === 'JSXEmptyExpression') {
    gatherScriptComments(builder, builder.range(node as Range));
  } else {
    for (const child of Object.values(node)) gatherMarkupComments(builder, child);
  }
}
