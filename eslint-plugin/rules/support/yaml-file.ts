import fs from 'node:fs';
import path from 'node:path';
import { MAX_PROBLEMS } from '../../content/limits.js';
import type { Problem, Repair, YamlProblemKind } from '../../content/problem.js';
import { decodeText } from '../../text/decode.js';
import { Lines } from '../../text/lines.js';
import { printable } from '../../text/printable.js';
import type { LintedFile, RuleContext } from './create-rule.js';

type SharedMessageId = YamlProblemKind | Repair['kind'] | 'wrongExtension';

/** The messages that valid-content and valid-pages share. */
export const YAML_MESSAGES: Record<SharedMessageId, string> = {
  empty: 'This file {{cause}}. Restore what it held.',
  syntax: 'This file {{cause}}. Check the indentation, quotes and brackets there.',
  tabs: 'This file {{cause}}, which YAML forbids. Indent with spaces.',
  unquotedText: 'This file {{cause}}. Put the whole text in quotes.',
  unclosedQuote: 'This file {{cause}}. Close it, or indent the lines that continue the text.',
  missingColon: 'This file {{cause}}. Write the line as key: value.',
  codeFence: 'This file {{cause}}. Remove the lines of backticks.',
  conflictMarker: 'This file {{cause}}. Finish the merge and remove the markers.',
  severalDocuments: 'This file {{cause}}. Remove the divider and join them into one.',
  unknownAlias: 'This file {{cause}}. Define the anchor above it or, if it is text, put it in quotes.',
  circularAlias: 'This file {{cause}}, so it never ends. Remove the alias.',
  badMerge: 'This file {{cause}}. Give << a map, an alias of one, or a list of those.',
  pastLimit: 'This file {{cause}}, so it was not checked. Make it smaller or simpler.',
  repeatedKey: 'Key "{{key}}" is already on line {{line}}. Remove or rename one of the two.',
  complexKey:
    'YAML reads this as a list or a map in the place of a key. If it is text, put the whole value in quotes.',
  wrongExtension: 'This file is not read, because its name ends in .yml. Rename it to {{name}}.',
  replace: 'Change it to {{text}}.',
  quote: 'Put it in quotes.',
  useSpaces: 'Indent with two spaces for each tab.',
  removeRepeat: 'Remove the repeat.',
  flatten: 'Write its texts as dotted keys.',
};

interface YamlFile<Kind extends string> {
  /** Its name under `.dcs`. */
  name: 'content.yaml' | 'pages.yaml';
  /** The setting that names another file. */
  configured: string | undefined;
  read(text: string): { problems: Problem<Kind>[] };
}

/** A relative setting may be meant from any folder, so only its own segments can be compared. */
function isNamedBy(file: string, setting: string): boolean {
  const named = path.normalize(setting);
  if (path.isAbsolute(named)) return file === named;
  const segments = named.split(path.sep).filter((segment) => segment !== '..');
  return file.endsWith(path.sep + segments.join(path.sep));
}

/** ESLint reads every file as UTF-8. Gives the real text where that garbled the file on disk. */
function redecode({ path: file, text }: LintedFile): string | undefined {
  if (!text.includes('\0') && !text.includes('\ufffd')) return undefined;
  try {
    const bytes = fs.readFileSync(file);
    const decoded = decodeText(bytes);
    return decoded !== text && bytes.toString('utf8').replace(/^\uFEFF/, '') === text ? decoded : undefined;
  } catch {
    // An unsaved buffer has no file.
    return undefined;
  }
}

/** By line and column in the real text, and with no edits: ESLint would write the garbled text back. */
function reportRedecoded({ host }: LintedFile, text: string, problems: Problem<string>[]): void {
  const lines = new Lines(text);
  for (const { kind, range, data } of problems) {
    host.report({
      loc: { start: lines.positionAt(range.start), end: lines.positionAt(range.end) },
      messageId: kind,
      data: Object.fromEntries(Object.entries(data).map(([name, value]) => [name, printable(String(value))])),
    });
  }
}

/** Reports the problems of one of a site's two YAML files, if that is the file under lint. */
export function checkYamlFile<Kind extends string>(
  context: RuleContext<NoInfer<Kind> | SharedMessageId>,
  { name, configured, read }: YamlFile<Kind>,
): void {
  const standard = path.join('.dcs', name);
  if (!isNamedBy(context.path, standard) && !(configured && isNamedBy(context.path, configured))) {
    const isMisnamed = !configured && isNamedBy(context.path, standard.replace(/yaml$/, 'yml'));
    if (isMisnamed && !fs.existsSync(path.join(path.dirname(context.path), name))) {
      context.report({ range: { start: 0, end: 0 }, messageId: 'wrongExtension', data: { name } });
    }
    return;
  }

  const redecoded = redecode(context);
  const problems = read(redecoded ?? context.text).problems.slice(0, MAX_PROBLEMS);
  if (redecoded !== undefined) return reportRedecoded(context, redecoded, problems);
  for (const { kind, range, data, repair } of problems) {
    const text = repair?.kind === 'replace' ? repair.edit.text : '';
    const suggest = repair ? [{ messageId: repair.kind, data: { text }, fix: repair.edit }] : [];
    context.report({ range, messageId: kind, data, suggest });
  }
}
