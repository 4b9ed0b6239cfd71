// Checks the types and writes dist. The code is bundled, since loading hundreds of files would slow every lint.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');
const programs = Object.values(require('../package.json').bin);
const sourceOf = (output) =>
  path.relative('dist', output).replace(/\.(?:d\.([cm]?)ts|([cm]?)js)$/, '.$1$2ts');

const tsc = [require.resolve('typescript/bin/tsc'), '--incremental'];
const { status } = spawnSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

const shared = {
  absWorkingDir: root,
  outdir: dist,
  outbase: root,
  platform: 'node',
  target: 'node20',
  metafile: true,
};
const results = await Promise.all([
  build({
    ...shared,
    entryPoints: ['eslint-plugin/index.ts', ...programs.map(sourceOf)],
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    chunkNames: 'chunks/[name]-[hash]',
  }),
  build({
    ...shared,
    entryPoints: ['eslint-plugin/require.cts'],
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
  }),
]);

// Only stale files go, so that a server or a test that is running keeps what it needs.
const written = new Set(results.flatMap(({ metafile }) => Object.keys(metafile.outputs).map(path.normalize)));
for (const name of fs.readdirSync(dist, { recursive: true })) {
  const file = path.join('dist', name);
  const isStale = /\.d\.c?ts$/.test(name)
    ? !fs.existsSync(path.join(root, sourceOf(file)))
    : /\.c?js$/.test(name) && !written.has(file);
  if (isStale) fs.rmSync(path.join(root, file));
}
for (const file of programs) fs.chmodSync(path.join(root, file), 0o755);
