/** Checks a rename by analysing the site as it would be afterwards. */
import type { ContentEntry } from '../../../eslint-plugin/content/model.js';
import { entriesFor } from '../../../eslint-plugin/site/facts/usage.js';
import type { Site } from '../../../eslint-plugin/site/site.js';
import type { Place } from '../../../eslint-plugin/text/range.js';
import { isCall, usesIn, type Use } from '../../keys/uses.js';
import { supposing, type FileContext } from '../../workspace/context.js';
import { textsAfter, type FileEdit } from '../../workspace/edits.js';
import { refuse, type RenamePlan } from './plan.js';

/** What a marker, a call or a section stands for. Undefined for a missing key, which a rename may supply. */
interface Meaning {
  place: Place;
  meaning: string | undefined;
}

function meanings(site: Site, nameOf: (entry: ContentEntry) => string): Meaning[] {
  const content = site.readableContent!;
  const meaningOf = (use: Use): string | undefined => {
    const entries = entriesFor(content, use);
    if (entries.length === 0) return undefined;
    // A pattern may come to match the new name too, and on no known page any page's key will do.
    const isDefinite = use.key.isExact && use.slug !== undefined;
    return JSON.stringify([
      isDefinite && [entries[0]!.page, nameOf(entries[0]!)],
      isCall(use) && use.fallback,
    ]);
  };
  return site.analysed.views.flatMap((view) => [
    ...usesIn(view).map((use) => ({ place: use.blame.place, meaning: meaningOf(use) })),
    ...view.sections.map(({ blame, key }) => ({ place: blame.place, meaning: key.text })),
  ]);
}

export function checkReadsBack(
  context: FileContext,
  plan: RenamePlan,
  newKey: string,
  edits: FileEdit[],
): void {
  const { site } = context;
  const texts = textsAfter(site, edits);
  const expected = meanings(site, (entry) => (plan.entries.includes(entry) ? newKey : entry.key));
  const { broken, actual } = supposing(context, texts, () => ({
    broken: site.analysed.unreadable.find((file) => texts.has(file)),
    actual: meanings(site, ({ key }) => key),
  }));
  if (broken !== undefined) refuse(plan.key, `${site.nameOf(broken)} would no longer parse`);
  const changed = expected.find(
    ({ meaning }, index) => meaning !== undefined && meaning !== actual[index]?.meaning,
  );
  if (changed) refuse(plan.key, `that would change the meaning of ${site.describe(changed.place)}`);
}
