import { holdDisk } from '../freshness.js';
import type { Target } from './find-targets.js';
import { lintFiles } from './lint-files.js';
import { fixText } from './lint-text.js';
import type { LintResult } from './result.js';
import { rewriteFile } from './rewrite-file.js';

/** Writes every fix, and gives the findings that remain. */
export function fixFiles(targets: readonly Target[]): LintResult[] {
  const before = lintFiles(targets);
  // All fixes are worked out before any is written, so that none depends on the order of the files.
  const outputs = new Map<string, string>();
  holdDisk(() => {
    for (const [index, { file, config }] of targets.entries()) {
      const { source, messages } = before[index]!;
      if (source !== undefined && messages.some(({ fix }) => fix))
        outputs.set(file, fixText(file, source, config));
    }
  });
  if (outputs.size === 0) return before;
  for (const [file, output] of outputs) rewriteFile(file, output);

  // A fix in one file can change what another is told.
  return lintFiles(targets).map((result) => {
    const output = outputs.get(result.filePath);
    return output === undefined ? result : { ...result, source: undefined, output };
  });
}
