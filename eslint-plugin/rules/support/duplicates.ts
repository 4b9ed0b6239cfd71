import type { Located } from '../../site/facts/by-file.js';
import { clashesIn } from '../../site/facts/clashes.js';
import type { Showing } from '../../site/facts/model.js';
import type { RuleContext } from './create-rule.js';
import { onceEach, pageName, siteFor } from './linted-site.js';

/** Reports each key or id that a page can show twice, once for each place. */
export function reportClashes(
  context: RuleContext<'other' | 'uses' | 'loop'>,
  showings: Located<Showing & { slug?: string | undefined }>[],
): void {
  const isNew = onceEach();
  for (const { fact, view } of showings) {
    const site = siteFor(context);
    const clash = clashesIn(view, site.readableContent).get(fact);
    if (
      !clash ||
      site.sources.module(context.path)?.hasForeignLogic ||
      !isNew(fact.blame.place, fact.key.text)
    )
      continue;
    const [first, second] = (
      clash.kind === 'uses' ? clash.places : clash.kind === 'other' ? [clash.place] : []
    ).map((place) => site.describe(place));
    const data = {
      key: fact.key.text,
      page: pageName(view, fact.slug ?? view.slug),
      first: first ?? '',
      second: second ?? '',
    };
    context.report({ range: fact.blame.place, messageId: clash.kind, data });
  }
}
