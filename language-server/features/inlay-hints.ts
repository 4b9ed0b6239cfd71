import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { mentionsIn } from '../keys/mentions.js';
import { oneLine } from '../keys/one-line.js';
import type { FileContext } from '../workspace/context.js';

const WIDTH = 40;

/** Each key's text, after the key. Where it stands for several texts: the first, and how many more. */
export function inlayHints({ site, document }: FileContext, params: InlayHintParams): InlayHint[] {
  const wanted = document.offsetsOf(params.range);
  const [source, analysed] = [document.text, document.analysedText];
  return mentionsIn(site, document.file).flatMap(({ kind, range, entries }) => {
    const [text, ...others] = new Set(entries.flatMap((entry) => entry.text ?? []));
    const now = document.current(range);
    if (kind !== 'use' || !text?.trim() || !now || now.end < wanted.start || now.start > wanted.end)
      return [];
    if (source.slice(now.start, now.end) !== analysed.slice(range.start, range.end)) return [];
    return {
      position: document.positionAt(now.end + Number(/["'`]/.test(source.charAt(now.end)))),
      label: oneLine(text, WIDTH) + (others.length > 0 ? ` (+${others.length})` : ''),
      paddingLeft: true,
    };
  });
}
