// Installs the development packages if any is absent or differs from the lock file. Quiet when all are there.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.dirname(import.meta.dirname);
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
const { dependencies, devDependencies } = readJson('package.json');
const { packages: locked } = readJson('package-lock.json');

function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  return (
    fs.existsSync(path.join(root, manifest)) &&
    readJson(manifest).version === locked[`node_modules/${name}`]?.version
  );
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing packages…');
  const flags = '--include=dev --ignore-scripts --no-save --no-audit --no-fund --loglevel=error';
  // A global install from a git URL hands its own settings down to `prepare`.
  const here = '--global=false --location=project --prefix=. --dry-run=false';
  // Through a shell, since npm is a batch file on Windows.
  process.exitCode =
    spawnSync(`npm install ${flags} ${here}`, {
      cwd: root,
      shell: true,
      stdio: ['ignore', process.stderr, process.stderr],
    }).status ?? 1;
}
