// Compiles the source into dist. It removes only stale files there, so a running server or test is unharmed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');
const OUTPUT_EXTENSION = /\.(?:d\.([cm]?)ts|([cm]?)js)$/;

function removeStaleOutput() {
  for (const file of fs.readdirSync(dist, { recursive: true })) {
    const source = file.replace(OUTPUT_EXTENSION, '.$1$2ts');
    if (!file.endsWith('.tsbuildinfo') && !fs.existsSync(path.join(root, source))) {
      fs.rmSync(path.join(dist, file), { recursive: true, force: true });
    }
  }
}

const { status } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--incremental'], {
  cwd: root,
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);

removeStaleOutput();
for (const file of Object.values(require('../package.json').bin)) fs.chmodSync(path.join(root, file), 0o755);
