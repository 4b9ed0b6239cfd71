import type { Linter } from 'eslint';
import { NO_SETTINGS } from '../../settings.js';
import { createFileConfig, type FileConfig } from '../file-config.js';
import type { Target } from '../find-targets.js';
import { lintFiles } from '../lint-files.js';
import { isWithin, rebase } from '../../paths.js';
import type { LintResult } from '../result.js';

/** Settings may hold absolute paths at any depth. */
function rebaseStrings<Value>(value: Value, from: string, to: string): Value {
  const revive = (_key: string, field: unknown): unknown =>
    typeof field === 'string' ? rebase(field, from, to) : field;
  return JSON.parse(JSON.stringify(value), revive) as Value;
}

async function rebaseConfig(config: FileConfig, from: string, to: string): Promise<FileConfig> {
  // The presets name no path.
  if (config.settings === NO_SETTINGS && !isWithin(from, config.directory)) return config;
  const layers = [...config.layers, { settings: { annolint: rebaseStrings(config.settings, from, to) } }];
  return createFileConfig(layers, rebase(config.directory, from, to), config.namespace);
}

/** Lints the targets as a copy of the repository has them, and reports under their own paths. */
export async function lintCopy(targets: readonly Target[], top: string, copy: string): Promise<LintResult[]> {
  if (copy === top) return lintFiles(targets);
  const configs = new Map<FileConfig, FileConfig>();
  for (const { config } of targets) {
    if (!configs.has(config)) configs.set(config, await rebaseConfig(config, top, copy));
  }
  const restore = <Message extends Linter.LintMessage>(found: Message): Message => ({
    ...found,
    message: found.message.replaceAll(copy, () => top),
  });
  const copies = targets.map(({ file, config }) => ({
    file: rebase(file, top, copy),
    config: configs.get(config)!,
  }));
  return lintFiles(copies).map((result) => ({
    ...result,
    filePath: rebase(result.filePath, copy, top),
    messages: result.messages.map(restore),
    suppressedMessages: result.suppressedMessages.map(restore),
  }));
}
