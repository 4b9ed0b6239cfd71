import { spawnSync } from 'node:child_process';
import path from 'node:path';

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

function runOnce(cwd, { args, check }) {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--require', path.join(import.meta.dirname, 'report-usage.cjs'), ...args],
    {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      // Cold means cold: newer versions of Node would keep compiled code on disk.
      env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: '1' },
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} ended with ${status}:\n${stderr}`);
  check?.(JSON.parse(stdout).flatMap(({ messages }) => messages));
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

/** Runs the commands in turn, round after round, so that a busy spell hits them alike. Gives medians. */
export function measureInTurn(cwd, commands, rounds) {
  const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of Object.entries(commands))
      runs[name].push(runOnce(command.cwd ?? cwd, command));
  }
  const median = (list, field) =>
    percentile(
      list.map((run) => run[field]),
      0.5,
    );
  return Object.fromEntries(
    Object.entries(runs).map(([name, list]) => [
      name,
      { seconds: median(list, 'seconds'), megabytes: median(list, 'megabytes') },
    ]),
  );
}
