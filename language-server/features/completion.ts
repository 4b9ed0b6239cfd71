import type { CompletionList, TextDocumentPositionParams } from 'vscode-languageserver';
import { syntaxOf } from '../../eslint-plugin/readers/syntax.js';
import type { FileContext } from '../workspace/context.js';
import { attributeCompletions } from './completion/attributes.js';
import { keyOffers } from './completion/keys.js';
import { listOf } from './completion/offer.js';
import { purposeOf } from './completion/purpose.js';
import { slugOffers } from './completion/slugs.js';
import { typedStringAt } from './completion/typed-string.js';
import { yamlCompletions } from './completion/yaml.js';

export const COMPLETION_TRIGGERS: string[] = ['"', "'", '`', '.', '-', '$'];

function stringCompletions(context: FileContext, offset: number): CompletionList | undefined {
  const { site, document } = context;
  const content = site.readableContent;
  const typed = (content ?? site.registry) && typedStringAt(document.text, offset);
  const purpose = typed && purposeOf(context, typed);
  if (!typed || !purpose) return undefined;
  const written = document.text.slice(typed.range.start, typed.range.end);
  const offers =
    purpose.kind === 'slug' ? slugOffers(site) : content ? keyOffers(content, purpose, written) : [];
  const needsQuotes = typed.quote === '' && written === '';
  const quoted = needsQuotes ? offers.map((offer) => ({ ...offer, text: `"${offer.label}"` })) : offers;
  return listOf(context, quoted, typed.range, offset);
}

export function completion(context: FileContext, { position }: TextDocumentPositionParams): CompletionList {
  const offset = context.document.offsetAt(position);
  const list = syntaxOf(context.document.file)
    ? (stringCompletions(context, offset) ?? attributeCompletions(context, offset))
    : yamlCompletions(context, offset);
  return list ?? { isIncomplete: false, items: [] };
}
