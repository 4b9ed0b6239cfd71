import { CompletionItemKind } from 'vscode-languageserver';
import { GLOBAL } from '../../../eslint-plugin/content/lookup.js';
import type { Site } from '../../../eslint-plugin/site/site.js';
import { oneLine } from '../../keys/one-line.js';
import { slugMentions } from '../../keys/page-slugs.js';
import type { Offer } from './offer.js';

export function slugOffer({ registry }: Site, slug: string): Offer {
  const path = registry?.pages.find((page) => page.slug === slug)?.path;
  const detail = slug === GLOBAL ? 'The keys that every page has' : path && oneLine(path, Infinity);
  return { label: slug, describe: () => ({ kind: CompletionItemKind.Module, detail }) };
}

/** The pages of both YAML files. */
export function slugOffers(site: Site): Offer[] {
  const slugs = new Set([...slugMentions(site).map(({ slug }) => slug), GLOBAL]);
  return [...slugs].map((slug) => slugOffer(site, slug));
}
