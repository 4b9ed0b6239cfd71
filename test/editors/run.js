// Builds the .vsix, installs code-server, and runs the editor tests. Arguments go to vitest.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { findProgram, RESULTS, ROOT, VSIX } from './support/paths.js';
import { installCodeServer } from './support/install-code-server.js';

const RAISE_LOOPBACK = ['sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
/** With these, no editor outlives a run that is cut short. */
const OWN_PROCESSES = ['--pid', '--kill-child', '--mount-proc'];

function run([command, ...args]) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** code-server asks for no password, and a browser calls home. In a namespace of their own, neither matters. */
function loopbackOnly() {
  const asRoot = process.getuid() === 0 ? [] : ['--map-root-user'];
  for (const namespaces of [['--net', ...OWN_PROCESSES], ['--net']]) {
    const args = [...namespaces, ...asRoot, ...RAISE_LOOPBACK];
    if (spawnSync('unshare', [...args, 'true']).status === 0) return ['unshare', ...args];
  }
  console.log('No network namespace is to be had here. code-server still listens on 127.0.0.1 only.');
  return [];
}

if (process.platform !== 'linux') throw new Error('The editor tests run on Linux only.');
['chromium', 'nvim', 'rg'].forEach((name) => findProgram(name));
installCodeServer();
run([process.execPath, 'vscode-extension/scripts/package.js', '--out', VSIX]);

fs.rmSync(RESULTS, { recursive: true, force: true });
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/editors/vitest.config.js'];
run([...loopbackOnly(), process.execPath, ...vitest, ...process.argv.slice(2)]);
