import { syntaxOf } from '../../readers/syntax.js';
import type { FileFacts } from '../../site/facts/by-file.js';
import type { View } from '../../site/facts/model.js';
import type { Site } from '../../site/site.js';
import { siteOf } from '../../site/sites.js';
import type { Range } from '../../text/range.js';
import { oncePerLint, type LintedFile } from './linted-file.js';

/** All rules of one lint share one look at the disk. */
export const siteFor = oncePerLint(({ path, text, settings }): Site => siteOf(path, settings, { text }));

const NO_FACTS: FileFacts = {
  markers: [],
  calls: [],
  sections: [],
  unlabelled: [],
  unmarked: [],
  strays: [],
  views: [],
};

/** What the site's pages show of the linted file. */
export const factsFor = oncePerLint((file): FileFacts =>
  syntaxOf(file.path) ? siteFor(file).factsIn(file.path) : NO_FACTS,
);

/** The site, if the linted file is its content.yaml or its pages.yaml. */
export function siteOfDataFile(file: LintedFile, which: 'contentFile' | 'pagesFile'): Site | undefined {
  if (syntaxOf(file.path) || !/\.(?:ya?ml|json)$/.test(file.path)) return undefined;
  const site = siteFor(file);
  return site.location[which] === file.path ? site : undefined;
}

/** Whether a server's template language decides what the linted file shows, and inside what. */
export function hasForeignLogic(file: LintedFile): boolean {
  return siteFor(file).sources.module(file.path)?.hasForeignLogic === true;
}

/** Says yes once for each fault, however many pages show it. */
export function onceEach(): (range: Range, detail?: string) => boolean {
  const seen = new Set<string>();
  return ({ start, end }, detail = '') => {
    const fault = `${start} ${end} ${detail}`;
    if (seen.has(fault)) return false;
    seen.add(fault);
    return true;
  };
}

/** `page "home"`, or what stands for a page that has no slug. */
export function pageName({ slug, route }: View, ownSlug: string | undefined = slug): string {
  if (ownSlug !== undefined) return `page "${ownSlug}"`;
  return route ? `the page at ${route.path}` : 'one page';
}

/** Where a finding about a whole page goes: the first line of its component. */
export function firstLine(text: string, { start }: Range): Range {
  const from = start + Math.max(0, text.slice(start, start + 1000).search(/\S/));
  const length = text.slice(from, from + 200).search(/\s*[\r\n]|$/);
  return { start: from, end: from + length };
}
