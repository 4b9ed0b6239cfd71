// The server loads native parsers on demand, so it ships as a package with its dependencies, not as a bundle.
import fs from 'node:fs';
import path from 'node:path';
import { npm } from './npm.js';
import { PLATFORMS } from './platforms.js';

/** Each package with a native part, and how the names of its binaries' packages start. */
const NATIVE_PACKAGES = {
  'oxc-parser': '@oxc-parser/binding-',
  'oxc-resolver': '@oxc-resolver/binding-',
  '@astrojs/compiler-rs': '@astrojs/compiler-binding-',
};
const NEVER_LOADED = /\.(map|[cm]?ts|tsbuildinfo|md|markdown|flow)$/i;
const LEGAL_TEXT = /licen[cs]e|notice/i;

function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.lstatSync(path.join(folder, file)).isFile());
}

/** With the repository's lock file, so that the extension holds the versions that were tested. */
function installDependencies(root, folder, platform) {
  const { name, version, type, exports, dependencies, devDependencies } = JSON.parse(
    fs.readFileSync(path.join(root, 'package.json'), 'utf8'),
  );
  const manifest = { name, version, type, exports };
  manifest.dependencies = { ...dependencies, eslint: devDependencies.eslint };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  fs.copyFileSync(path.join(root, 'package-lock.json'), path.join(folder, 'package-lock.json'));

  const target = Object.entries(PLATFORMS[platform]).map(([flag, value]) => `--${flag}=${value}`);
  npm(`install --omit=peer --include=optional --no-bin-links --prefer-offline ${target.join(' ')}`, folder);
  for (const lock of ['package-lock.json', 'node_modules/.package-lock.json']) {
    fs.rmSync(path.join(folder, lock), { force: true });
  }
}

/** npm passes over an optional package that it cannot get, and every binary is one. */
function checkBinaries(folder, platform) {
  const binaries = filesIn(folder).filter((file) => file.endsWith('.node'));
  for (const [name, prefix] of Object.entries(NATIVE_PACKAGES)) {
    if (!binaries.some((file) => file.includes(path.normalize(prefix)))) {
      throw new Error(`${name} has no binary for ${platform} in package-lock.json or in the registry.`);
    }
  }
}

function prune(folder) {
  for (const file of filesIn(folder)) {
    if (NEVER_LOADED.test(file) && !LEGAL_TEXT.test(path.basename(file))) fs.rmSync(path.join(folder, file));
  }
}

export function stageServer(root, folder, platform) {
  fs.cpSync(path.join(root, 'dist'), path.join(folder, 'dist'), { recursive: true });
  installDependencies(root, folder, platform);
  checkBinaries(folder, platform);
  prune(folder);
  // After pruning, since each diagnostic links to its rule's page.
  fs.cpSync(path.join(root, 'docs/rules'), path.join(folder, 'docs/rules'), { recursive: true });
}
