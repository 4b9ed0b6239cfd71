/** A site's pages, sections and keys, with their faults marked. */
import { lookup } from '../../../eslint-plugin/content/lookup.js';
import {
  outlinePages,
  type OutlineKey,
  type OutlinePage,
} from '../../../eslint-plugin/site/facts/outline.js';
import { isMissing } from '../../../eslint-plugin/site/facts/usage.js';
import type { Site } from '../../../eslint-plugin/site/site.js';
import type { Place } from '../../../eslint-plugin/text/range.js';
import type { KeyNode, PageNode, SectionNode, SiteNode } from '../../protocol.js';
import type { SiteContext } from '../../workspace/context.js';
import type { Finding } from '../findings.js';

type FaultsIn = (file: string) => Finding[];

/** The files in which a page's findings can be. */
export function filesOnPages(site: Site): string[] {
  const places = outlinePages(site).flatMap(({ place, sections, keys, calls }) => [
    place,
    ...[...sections, ...keys].map((part) => part.place),
    ...calls.map(({ blame }) => blame.place),
  ]);
  return [...new Set(places.map(({ file }) => file))];
}

function pageNode({ site, documents }: SiteContext, page: OutlinePage, faultsIn: FaultsIn): PageNode {
  const content = site.readableContent;
  const rulesAt = ({ file, start, end }: Place): (string | undefined)[] =>
    faultsIn(file)
      .filter(({ range }) => range.start <= end && start <= range.end)
      .map(({ rule }) => rule);

  // A shared component has one finding for all its pages, and the fault may be on only some of them.
  const keyNode = ({ key, place }: OutlineKey): KeyNode => {
    const entry = content && lookup(content, page.slug, key);
    const isOnPage: Record<string, boolean> = {
      'no-missing-key': !entry,
      'no-duplicate-key': page.duplicateKeys.includes(key),
      'no-key-outside-section': page.looseKeys.some((loose) => loose.key === key),
    };
    const hasFault = rulesAt(place).some((rule) => isOnPage[rule ?? ''] ?? true);
    return { key, text: entry?.text ?? null, location: documents.locate(site, place), hasFault };
  };
  const sections = page.sections.map(({ id, label, place, keys }): SectionNode => {
    const { sections: written } = site.factsIn(place.file);
    const labels = written.flatMap(
      ({ fact }) => (fact.blame.place.start === place.start && fact.missingLabel?.place) || [],
    );
    const rules = [place, ...labels].flatMap(rulesAt);
    const nodes = keys.map(keyNode);
    const hasOwnFault = rules.some(
      (rule) => rule !== 'no-duplicate-section' || page.duplicateSections.includes(id),
    );
    const hasFault = hasOwnFault || nodes.some((node) => node.hasFault);
    return { id, label: label ?? null, location: documents.locate(site, place), hasFault, keys: nodes };
  });
  const keys = page.looseKeys.map(keyNode);
  const isAboutPage = ({ rule }: Finding): boolean =>
    [undefined, 'require-section', 'no-page-drift'].includes(rule);
  return {
    slug: page.slug ?? null,
    path: page.path ?? null,
    location: documents.locate(site, page.place),
    hasFault:
      [...sections, ...keys].some(({ hasFault }) => hasFault) ||
      page.calls.some((call) =>
        rulesAt(call.blame.place).some(
          (rule) => rule !== 'no-missing-key' || !content || isMissing(content, call),
        ),
      ) ||
      faultsIn(page.place.file).some(isAboutPage),
    sections,
    keys,
  };
}

export function siteNode(context: SiteContext, faultsIn: FaultsIn): SiteNode {
  const { site, documents } = context;
  return {
    root: documents.uris.toUri(site.location.root),
    pages: outlinePages(site).map((page) => pageNode(context, page, faultsIn)),
  };
}
