// Builds the .vsix: npm run package:extension -- [platform] [--out file]
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { npm } from './npm.js';
import { PLATFORMS, thisPlatform } from './platforms.js';
import { stageServer } from './stage-server.js';

const require = createRequire(import.meta.url);
const extension = path.dirname(import.meta.dirname);
const root = path.dirname(extension);
const { version } = require('../../package.json');
const { devDependencies, ...manifest } = require('../package.json');

/** vsce brings some 300 packages, so only those who build the extension install it. */
function loadVsce() {
  const installed = path.join(extension, 'node_modules/@vscode/vsce/package.json');
  const installedVersion = fs.existsSync(installed) && JSON.parse(fs.readFileSync(installed, 'utf8')).version;
  if (installedVersion !== devDependencies['@vscode/vsce']) npm('ci --include=dev', extension);
  return require('@vscode/vsce');
}

async function stageClient(stage) {
  fs.writeFileSync(path.join(stage, 'package.json'), JSON.stringify({ ...manifest, version }, null, 2));
  fs.copyFileSync(path.join(extension, 'README.md'), path.join(stage, 'README.md'));
  fs.writeFileSync(path.join(stage, '.vscodeignore'), '');
  await build({
    entryPoints: [path.join(extension, 'src/extension.ts')],
    outfile: path.join(stage, manifest.main),
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  });
}

async function packageExtension(stage) {
  const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
  const platform = positionals.join(' ') || thisPlatform();
  if (!Object.hasOwn(PLATFORMS, platform)) {
    throw new Error(`There is no platform "${platform}". Name one of ${Object.keys(PLATFORMS).join(', ')}.`);
  }
  const packagePath = path.resolve(values.out ?? `annolint-${version}-${platform}.vsix`);
  fs.mkdirSync(path.dirname(packagePath), { recursive: true });

  await stageClient(stage);
  stageServer(root, path.join(stage, 'server'), platform);
  await loadVsce().createVSIX({
    cwd: stage,
    packagePath,
    target: platform,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}

const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'annolint-extension-'));
try {
  await packageExtension(stage);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
