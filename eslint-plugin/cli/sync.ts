/** `annolint sync`. */
import fs from 'node:fs';
import { addEntries, ContentEditError, type Addition } from '../content/edit.js';
import { missingEntries, type MissingEntry } from '../site/facts/missing.js';
import { isStandIn, loadText } from '../site/files/disk.js';
import { isTestFile, relativePath } from '../paths.js';
import { holdDisk } from '../freshness.js';
import type { Site } from '../site/site.js';
import { canEncode, detectEncoding } from '../text/decode.js';
import { printable } from '../text/printable.js';
import { applyEdits } from '../text/range.js';
import { CommandError, EXIT, notify, parseArguments } from './command.js';
import { enabledUsesIn } from './disabled-keys.js';
import { findSiteFiles, groupBySite } from './find-sites.js';
import type { Target } from './find-targets.js';
import { HELP } from './help.js';
import { patchOf, type Change } from './patch.js';
import { rewriteFile } from './rewrite-file.js';

const OPTIONS = {
  'dry-run': { type: 'boolean' },
  'no-config': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** A missing key, and where the code uses it. */
type Need = MissingEntry & { place: string };

interface Plan extends Change {
  file: string;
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

/** Undefined for a folder that has neither content nor keys. */
function needsOf(site: Site, targets: Target[]): Need[] | undefined {
  const uses = targets
    .filter(({ file }) => !isTestFile(site.files.root, file))
    .flatMap((target) => enabledUsesIn(site, target));
  if (!site.content) {
    const hasKeys = targets.some(
      ({ file }) => site.factsIn(file).calls.length + site.factsIn(file).markers.length > 0,
    );
    if (!hasKeys) return undefined;
    const name = relativePath(process.cwd(), site.location.contentFile);
    throw new CommandError(
      `Cannot add keys, because ${name} does not exist. Create it, or set settings.annolint.contentFile.`,
    );
  }
  for (const source of site.analysed.unreadable)
    notify(`${site.nameOf(source)} does not parse, so its keys are left out.`);
  return missingEntries(site, uses).map((entry) => ({
    ...entry,
    place: site.describe(entry.use.blame.place),
  }));
}

/** Sites may share a content file, which must then be edited once. */
function needsByContentFile(targets: Target[]): Map<string, Map<string, Need>> {
  const targetOf = new Map(targets.map((target) => [target.file, target]));
  const byFile = new Map<string, Map<string, Need>>();
  for (const [site, files] of groupBySite(targets)) {
    const needs = needsOf(
      site,
      files.map((file) => targetOf.get(file)!),
    );
    if (!needs) continue;
    const known = byFile.get(site.location.contentFile) ?? new Map<string, Need>();
    byFile.set(site.location.contentFile, known);
    for (const need of needs)
      if (known.get(describe(need))?.text === undefined) known.set(describe(need), need);
  }
  return byFile;
}

function planFor(file: string, missing: Need[]): Plan {
  const name = relativePath(process.cwd(), file);
  const before = loadText(file);
  // A file that is too large is refused below, and need not be read for that.
  const encoding = detectEncoding(isStandIn(before) ? Buffer.alloc(0) : fs.readFileSync(file));
  const added = missing.flatMap(({ page, key, text }) => (text === undefined ? [] : { page, key, text }));
  const skipped = missing
    .filter(({ text }) => text === undefined)
    .map((need) => `${describe(need)}  ${need.place}`);
  try {
    const edits = addEntries(before, added, { canEncode: (character) => canEncode(character, encoding) });
    return { file, name, before, after: applyEdits(before, edits), encoding, added, skipped };
  } catch (error) {
    if (error instanceof ContentEditError)
      throw new CommandError(`${name}: ${error.message} Nothing was changed.`);
    throw error;
  }
}

function carryOut(plan: Plan, isDryRun: boolean): void {
  const { file, name, after, added, skipped } = plan;
  if (added.length > 0 && isDryRun) {
    process.stdout.write(patchOf(plan, process.stdout.isTTY));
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
    [...needsByContentFile(targets)].map(([file, needs]) => planFor(file, [...needs.values()])),
  );
  if (plans.length === 0)
    throw new CommandError('Found no content.yaml. Run this in a site that has a .dcs folder.');
  for (const plan of plans) carryOut(plan, values['dry-run'] ?? false);
  return EXIT.clean;
}
