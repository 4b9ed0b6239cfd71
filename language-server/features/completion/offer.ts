/** Turns what a source offers into the protocol's list. */
import { InsertTextFormat, type CompletionItem, type CompletionList } from 'vscode-languageserver';
import type { Range } from '../../../eslint-plugin/text/range.js';
import type { FileContext } from '../../workspace/context.js';

/** Beyond this, the list is narrowed to what is typed, and the client asks again as it grows. */
const MAX_ITEMS = 1000;

export interface Offer {
  label: string;
  /** What is inserted, if not the label. */
  text?: string;
  /** Inserted in its place, if the client takes snippets. */
  snippet?: string;
  /** Called only for the offers that are sent. */
  describe(): Pick<CompletionItem, 'kind' | 'detail' | 'documentation' | 'command'>;
}

/** Keeps the order of the offers. Each replaces `range`, in which the cursor is at `offset`. */
export function listOf(
  { document, client }: FileContext,
  offers: Offer[],
  range: Range,
  offset: number,
): CompletionList {
  const { snippetSupport, labelDetailsSupport } =
    client.capabilities.textDocument?.completion?.completionItem ?? {};
  const isIncomplete = offers.length > MAX_ITEMS;
  const typed = document.text.slice(range.start, offset).toLowerCase();
  const sent = isIncomplete
    ? offers.filter(({ label }) => label.toLowerCase().includes(typed)).slice(0, MAX_ITEMS)
    : offers;
  const replaced = document.rangeOf(range);
  const items = sent.map((offer, index): CompletionItem => {
    const { label, text = label } = offer;
    const snippet = snippetSupport ? offer.snippet : undefined;
    const { command, ...description } = offer.describe();
    return {
      label,
      ...description,
      ...(labelDetailsSupport && { labelDetails: { description: description.detail } }),
      ...(snippet !== undefined && { insertTextFormat: InsertTextFormat.Snippet, command }),
      sortText: String(index).padStart(4, '0'),
      textEdit: { range: replaced, newText: snippet ?? text },
    };
  });
  return { isIncomplete, items };
}
