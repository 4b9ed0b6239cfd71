import { spawnSync } from 'node:child_process';

const QUIET = '--ignore-scripts --no-audit --no-fund --loglevel=error';

export function npm(command, cwd) {
  // Through a shell, since npm is a batch file on Windows.
  const { status, stderr } = spawnSync(`npm ${command} ${QUIET}`, { cwd, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`npm ${command} failed:\n${stderr}`);
}
