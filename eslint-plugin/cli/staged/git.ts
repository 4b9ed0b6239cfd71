import { execFile, spawnSync } from 'node:child_process';
import { CommandError } from '../command.js';

function failure([command]: string[], error: Error | undefined, stderr: Buffer | undefined): CommandError {
  const cause = stderr?.toString().trim().split('\n')[0] || error?.message;
  return new CommandError(`--staged needs a git repository, but "git ${command}" failed: ${cause}`);
}

export function git(cwd: string, args: string[], input = ''): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, input, maxBuffer: Infinity });
  if (status === 0) return stdout;
  throw failure(args, error, stderr);
}

export function startGit(cwd: string, args: string[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    execFile('git', args, { cwd, encoding: 'buffer', maxBuffer: Infinity }, (error, stdout, stderr) =>
      error ? reject(failure(args, error, stderr)) : resolve(stdout),
    );
  });
}

/** The fields of output that was asked for with `-z`. */
export function fieldsIn(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}
