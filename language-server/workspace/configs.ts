/** Gives each file its severities and settings, and keeps those in step with the ESLint configs on disk. */
import path from 'node:path';
import { messageOf } from '../../eslint-plugin/cli/command.js';
import type { FileConfig } from '../../eslint-plugin/cli/file-config.js';
import { toTargets } from '../../eslint-plugin/cli/find-targets.js';
import { eslintConfigIn } from '../../eslint-plugin/cli/load-eslint-config.js';
import { ProjectConfig } from '../../eslint-plugin/cli/project-config.js';
import { stampOf } from '../../eslint-plugin/site/files/disk.js';
import { foldersAbove } from '../../eslint-plugin/paths.js';
import { EslintCoverage } from './eslint-coverage.js';
import { runWorkspaceCode } from './workspace-code.js';

export interface Configured {
  config: FileConfig;
  /** Whether the command would lint the file. */
  isLinted: boolean;
}

/** All that was read since the last change to a config. */
interface Loaded {
  project: ProjectConfig;
  coverage: EslintCoverage;
  /** By folder: the state of its config, or of having none. */
  stamps: Map<string, unknown>;
  /** By the folder of a config that cannot be used. */
  problems: Map<string, string>;
}

function configStamp(folder: string): unknown {
  const file = eslintConfigIn(folder);
  const stamp = file && stampOf(file);
  return typeof stamp === 'string' ? `${file} ${stamp}` : stamp;
}

function nearestConfig(file: string): string | undefined {
  return foldersAbove(file).map(eslintConfigIn).find(Boolean);
}

export class Configs {
  /** Grows when the configs are to be read again. */
  version = 0;
  private readonly presets = new ProjectConfig({ useEslintConfig: false, strict: false });
  private isTrusted = true;
  private loaded: Loaded = this.blank();

  constructor(private readonly onNotice: (message: string) => void) {}

  /** One sentence for each config that cannot be used. */
  get problems(): string[] {
    return [...this.loaded.problems.values()];
  }

  setTrusted(isTrusted: boolean): void {
    if (isTrusted !== this.isTrusted) this.reload();
    this.isTrusted = isTrusted;
  }

  /** Forgets the configs if one has come, gone or changed. */
  refresh(): void {
    if ([...this.loaded.stamps].some(([folder, stamp]) => configStamp(folder) !== stamp)) this.reload();
  }

  /** Under a broken config, the recommended rules stand in. */
  async forFile(file: string): Promise<Configured> {
    const { project, stamps, problems } = this.loaded;
    if (!this.isTrusted) return this.read(file, this.presets);
    for (const folder of foldersAbove(file)) if (!stamps.has(folder)) stamps.set(folder, configStamp(folder));
    const configFolder = foldersAbove(file).find((folder) => stamps.get(folder) !== undefined) ?? '';
    if (problems.has(configFolder)) return this.read(file, this.presets);
    try {
      return await runWorkspaceCode(() => this.read(file, project));
    } catch (error) {
      // The command's own sentence advises a flag, which an editor cannot give.
      const cause = messageOf(error instanceof Error ? (error.cause ?? error) : error);
      const sentence = cause
        .split('\nRequire stack')[0]!
        .replace(/\s+/g, ' ')
        .replace(/[.\s]*$/, '.');
      const name = nearestConfig(file) ?? path.dirname(file);
      problems.set(
        configFolder,
        `Cannot use ${name}: ${sentence} The recommended rules apply until it is mended.`,
      );
      return this.read(file, this.presets);
    }
  }

  /** Whether ESLint, run with the project's config, would give this file annolint's findings. */
  async isCoveredByEslint(file: string): Promise<boolean> {
    const configFile = this.isTrusted ? nearestConfig(file) : undefined;
    if (configFile === undefined || this.loaded.problems.has(path.dirname(configFile))) return false;
    return this.loaded.coverage.covers(configFile, file);
  }

  private async read(file: string, project: ProjectConfig): Promise<Configured> {
    const [target] = await toTargets([file], project);
    const config = target?.config ?? (await project.forFile(file)) ?? (await this.presets.forFile(file))!;
    return { config, isLinted: target !== undefined };
  }

  private reload(): void {
    this.loaded = this.blank();
    this.version++;
  }

  private blank(): Loaded {
    const onNotice = (message: string): void => this.onNotice(message);
    return {
      project: new ProjectConfig({ useEslintConfig: true, strict: false, onNotice }),
      coverage: new EslintCoverage(),
      stamps: new Map(),
      problems: new Map(),
    };
  }
}
