import type { Located } from '../../site/facts/by-file.js';
import { clashesIn, type Clash } from '../../site/facts/clashes.js';
import type { Showing } from '../../site/facts/model.js';
import type { Site } from '../../site/site.js';
import type { RuleContext } from './create-rule.js';
import { hasForeignLogic, onceEach, pageName, siteFor } from './linted-site.js';

function otherPlaces(site: Site, clash: Clash): Record<string, string> {
  if (clash.kind === 'loop') return {};
  if (clash.kind === 'other') return { first: site.describe(clash.place) };
  return { first: site.describe(clash.places[0]), second: site.describe(clash.places[1]) };
}

/** Reports each key or id that a page can show twice, once for each place. */
export function reportClashes(
  context: RuleContext<Clash['kind']>,
  showings: Located<Showing & { slug?: string | undefined }>[],
): void {
  if (showings.length === 0 || hasForeignLogic(context)) return;
  const site = siteFor(context);
  const content = site.readableContent;
  const isNew = onceEach();
  for (const { fact, view } of showings) {
    const clash = clashesIn(view, content).get(fact);
    if (!clash || !isNew(fact.blame.place, fact.key.text)) continue;
    const data = {
      key: fact.key.text,
      page: pageName(view, fact.slug ?? view.slug),
      ...otherPlaces(site, clash),
    };
    context.report({ range: fact.blame.place, messageId: clash.kind, data });
  }
}
