/** `annolint sync`. */
import fs from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { addEntries, ContentEditError, type Addition } from '../content/edit.js';
import { missingEntries, type MissingEntry } from '../site/facts/missing.js';
import { relativePath } from '../site/files/paths.js';
import { holdDisk } from '../site/freshness.js';
import type { Site } from '../site/site.js';
import { canEncode, decodeText, detectEncoding } from '../text/decode.js';
import { printable } from '../text/printable.js';
import { applyEdits } from '../text/range.js';
import { CommandError, EXIT, notify, parseArguments } from './command.js';
import { findSiteFiles, groupBySite } from './find-sites.js';
import { HELP } from './help.js';
import { rewriteFile } from './rewrite-file.js';

const OPTIONS = {
  'dry-run': { type: 'boolean' },
  'no-config': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

interface Plan {
  file: string;
  name: string;
  before: string;
  after: string;
  added: Addition[];
  /** A line for each key that has no text. */
  skipped: string[];
}

function print(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

function describe({ page, key }: Pick<MissingEntry, 'page' | 'key'>): string {
  return `${page ?? 'global'}: ${key}`;
}

function keyCount({ length }: unknown[]): string {
  return `${length} ${length === 1 ? 'key' : 'keys'}`;
}

function planFor(site: Site, files: string[]): Plan | undefined {
  const uses = files.flatMap((source) =>
    [...site.factsIn(source).calls, ...site.factsIn(source).markers].map(({ fact }) => fact),
  );
  const file = site.location.contentFile;
  const name = relativePath(process.cwd(), file);
  if (!site.content) {
    if (uses.length === 0) return undefined;
    throw new CommandError(
      `Cannot add keys, because ${name} does not exist. Create it, or set settings.annolint.contentFile.`,
    );
  }
  for (const source of site.analysed.unreadable)
    notify(`${site.nameOf(source)} does not parse, so its keys are left out.`);
  const bytes = fs.readFileSync(file);
  const [before, encoding] = [decodeText(bytes), detectEncoding(bytes)];
  const missing = missingEntries(site, uses);
  const added = missing.flatMap(({ page, key, text }) => (text === undefined ? [] : { page, key, text }));
  const skipped = missing
    .filter(({ text }) => text === undefined)
    .map((entry) => `${describe(entry)}  ${site.describe(entry.use.blame.place)}`);
  try {
    const edits = addEntries(before, added, { canEncode: (character) => canEncode(character, encoding) });
    return { file, name, before, after: applyEdits(before, edits), added, skipped };
  } catch (error) {
    if (error instanceof ContentEditError)
      throw new CommandError(`${name}: ${error.message} Nothing was changed.`);
    throw error;
  }
}

function carryOut({ file, name, before, after, added, skipped }: Plan, isDryRun: boolean): void {
  if (added.length > 0 && isDryRun) {
    const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
    // Line ends and tabs stay as they are, so that the patch applies.
    process.stdout.write(patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable));
  } else if (added.length > 0) {
    rewriteFile(file, after);
    print(`Added ${keyCount(added)} to ${name}:`);
    for (const addition of added) print(`  ${describe(addition)}`);
  } else if (skipped.length === 0) {
    print(`${name} has every key.`);
  }
  if (skipped.length > 0)
    print(`The code has no text for ${keyCount(skipped)}, so add these to ${name} by hand:`);
  for (const line of skipped) print(`  ${line}`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help) {
    process.stdout.write(HELP);
    return EXIT.clean;
  }
  const targets = await findSiteFiles(positionals, !values['no-config']);
  // Every site is planned before any is written, so that a fault in one leaves all as they were.
  const plans = holdDisk(() =>
    [...groupBySite(targets)].flatMap(([site, files]) => planFor(site, files) ?? []),
  );
  if (plans.length === 0)
    throw new CommandError('Found no content.yaml. Run this in a site that has a .dcs folder.');
  for (const plan of plans) carryOut(plan, values['dry-run'] ?? false);
  return EXIT.clean;
}
