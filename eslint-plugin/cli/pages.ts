/** `annolint pages`. */
import path from 'node:path';
import { affectedPages } from '../site/facts/affected.js';
import { outlinePages } from '../site/facts/outline.js';
import { holdDisk } from '../freshness.js';
import { CommandError, EXIT, notify, parseArguments } from './command.js';
import { findSiteFiles, groupBySite } from './find-sites.js';
import { HELP } from './help.js';
import { pagesAsJson, pagesAsTree } from './pages-formats.js';

const OPTIONS = {
  json: { type: 'boolean' },
  affected: { type: 'boolean' },
  'no-config': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help) {
    process.stdout.write(HELP);
    return EXIT.clean;
  }
  const targets = await findSiteFiles(values.affected ? [] : positionals, !values['no-config']);
  const changed = positionals.map((file) => path.resolve(file));
  const output = holdDisk(() => {
    const sites = [...groupBySite(targets).keys()].map((site) => {
      const all = outlinePages(site);
      const { unreadable } = site.analysed;
      for (const file of unreadable)
        notify(`${site.nameOf(file)} does not parse, so what it shows is left out.`);
      return { site, all, pages: values.affected ? affectedPages(site, all, changed) : all };
    });
    if (sites.every(({ all }) => all.length === 0)) {
      const advice =
        'Run this in a site that has a .dcs folder, or name its pages in settings.annolint.pages.';
      if (sites.every(({ site }) => !site.content && !site.registry))
        throw new CommandError(`Found no site. ${advice}`);
      notify(`Found no pages. ${advice}`);
    } else if (!values.json && sites.every(({ pages }) => pages.length === 0)) {
      notify('No page is affected.');
    }
    return values.json ? pagesAsJson(sites) : pagesAsTree(sites);
  });
  process.stdout.write(output);
  return EXIT.clean;
}
