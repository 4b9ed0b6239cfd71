/** Finds where the two YAML files name pages. */
import type { View } from '../../eslint-plugin/site/facts/model.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { placeIn, type Place } from '../../eslint-plugin/text/range.js';

export interface SlugMention {
  slug: string;
  place: Place;
}

/** Those of pages.yaml come first. */
export function slugMentions({ registry, readableContent, location }: Site): SlugMention[] {
  return [
    ...(registry?.pages ?? []).map(({ slug, slugRange }) => ({
      slug,
      place: placeIn(location.pagesFile, slugRange),
    })),
    ...[...(readableContent?.pages ?? [])].map(([slug, { range }]) => ({
      slug,
      place: placeIn(location.contentFile, range),
    })),
  ];
}

export function slugAt(site: Site, file: string, offset: number | undefined): SlugMention | undefined {
  if (offset === undefined) return undefined;
  return slugMentions(site).find(
    ({ place }) => place.file === file && place.start <= offset && offset <= place.end,
  );
}

/** Where a page's own component starts: that of its route, or else of each file that names it. */
export function entriesOfPage(site: Site, slug: string): Place[] {
  const views = site.analysed.views.filter((view) => view.slug === slug);
  const routed = views.filter(({ route }: View) => route);
  return (routed.length > 0 ? routed : views).map(({ entry }) => entry);
}
