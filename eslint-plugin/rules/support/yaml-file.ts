import fs from 'node:fs';
import path from 'node:path';
import { MAX_PROBLEMS } from '../../content/limits.js';
import type { Problem, Repair, YamlProblemKind } from '../../content/problem.js';
import type { RuleContext } from './create-rule.js';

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
  read: (text: string) => { problems: Problem<Kind>[] };
}

/** A relative setting may be meant from any folder, so only its own segments can be compared. */
function isNamedBy(file: string, setting: string): boolean {
  const named = path.normalize(setting);
  if (path.isAbsolute(named)) return file === named;
  const segments = named.split(path.sep).filter((segment) => segment !== '..');
  return file.endsWith(path.sep + segments.join(path.sep));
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

  const problems = read(context.text).problems.slice(0, MAX_PROBLEMS);
  for (const { kind, range, data, repair } of problems) {
    const text = repair?.kind === 'replace' ? repair.edit.text : '';
    const suggest = repair ? [{ messageId: repair.kind, data: { text }, fix: repair.edit }] : [];
    context.report({ range, messageId: kind, data, suggest });
  }
}
