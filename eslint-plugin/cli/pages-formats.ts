/** The two ways in which `annolint pages` prints. */
import type { OutlineKey, OutlinePage, OutlineSection } from '../site/facts/outline.js';
import { relativePath } from '../paths.js';
import type { Site } from '../site/site.js';
import { printable } from '../text/printable.js';

export interface SitePages {
  site: Site;
  pages: OutlinePage[];
}

interface Branch {
  text: string;
  children?: Branch[];
}

function folderOf(site: Site): string {
  return relativePath(process.cwd(), site.files.root) || '.';
}

export function pagesAsJson(sites: SitePages[]): string {
  const names = (keys: OutlineKey[]): string[] => keys.map(({ key }) => key);
  const all = sites.flatMap(({ site, pages }) =>
    pages.map((page) => ({
      slug: page.slug ?? null,
      path: page.path ?? null,
      sections: page.sections.map(({ id, label, parent, keys }) => ({
        id,
        label: label ?? null,
        keys: names(keys),
        parent: parent ?? null,
      })),
      keys: names(page.keys),
      unresolved: page.unresolved.map(({ place, reason }) => {
        const { line, column } = site.linesOf(place.file).positionAt(place.start);
        return { file: site.nameOf(place.file), line, column: column + 1, reason };
      }),
      duplicateKeys: page.duplicateKeys,
      duplicateSections: page.duplicateSections,
      textCalls: page.calls.map(({ key, slug }) => ({ page: slug ?? null, key: key.text })),
      components: page.components.map((file) => site.nameOf(file)),
      site: folderOf(site),
    })),
  );
  // JSON escapes the low control codes only.
  return `${JSON.stringify(all, undefined, 2).split('\n').map(printable).join('\n')}\n`;
}

function draw({ children = [] }: Branch, indent: string): string[] {
  return children.flatMap((child, index) => {
    const isLast = index === children.length - 1;
    return [
      `${indent}${isLast ? '└─' : '├─'} ${printable(child.text)}`,
      ...draw(child, indent + (isLast ? '   ' : '│  ')),
    ];
  });
}

function pageBranch(site: Site, page: OutlinePage): Branch {
  const twice = (isDuplicate: boolean): string => (isDuplicate ? '  (can show twice)' : '');
  const keys = (list: OutlineKey[]): Branch[] =>
    list.map(({ key }) => ({ text: key + twice(page.duplicateKeys.includes(key)) }));
  // A parent comes before its children, so a section that is nested in its own id stays at the top.
  const parentOf = (section: OutlineSection, index: number): OutlineSection | undefined =>
    page.sections.slice(0, index).find(({ id }) => id === section.parent);
  const sectionsIn = (parent: OutlineSection | undefined): Branch[] =>
    page.sections
      .filter((section, index) => parentOf(section, index) === parent)
      .map((section) => ({
        text:
          `[${section.id}] ${section.label ?? ''}`.trim() +
          twice(page.duplicateSections.includes(section.id)),
        children: [...keys(section.keys), ...sectionsIn(section)],
      }));
  const group = (text: string, children: Branch[]): Branch[] =>
    children.length > 0 ? [{ text, children }] : [];
  const calls = page.calls.filter(({ key }) => !page.keys.some((marked) => marked.key.endsWith(key.text)));
  return {
    text: [page.slug ?? '(not in pages.yaml)', page.path].filter(Boolean).join('  '),
    children: [
      ...sectionsIn(undefined),
      ...group('outside every section', keys(page.looseKeys)),
      ...group(
        'text calls with no marker',
        calls.map(({ key, slug }) => ({
          text: key.text + (slug && slug !== page.slug ? `  (${slug})` : ''),
        })),
      ),
      ...group(
        'components',
        page.components.map((file) => ({ text: site.nameOf(file) })),
      ),
      ...group(
        'not worked out',
        page.unresolved.map(({ place, reason }) => ({ text: `${site.describe(place)}  ${reason}` })),
      ),
    ],
  };
}

export function pagesAsTree(sites: SitePages[]): string {
  const withPages = sites.filter(({ pages }) => pages.length > 0);
  const blocks = withPages.flatMap(({ site, pages }) => [
    ...(withPages.length > 1 ? [`Site ${printable(folderOf(site))}\n`] : []),
    ...pages
      .map((page) => pageBranch(site, page))
      .map((branch) => `${[printable(branch.text), ...draw(branch, '')].join('\n')}\n`),
  ]);
  return blocks.join('\n');
}
