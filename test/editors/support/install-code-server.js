// code-server is VS Code's own workbench and extension host, served to a browser.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, findProgram, ROOT } from './paths.js';

/** Each release gets a Node of its own, since the language server runs on the editor's. */
const RELEASES = {
  // The floor of `engines.vscode`, and conda-forge's first Node that meets `engines.node`.
  oldest: {
    version: '4.100.3',
    node: '20.19.3',
    nativeModules: { '.': ['argon2'], 'lib/vscode': ['@vscode/spdlog', 'native-watchdog'] },
    downloadsRipgrep: true,
  },
  current: {
    version: '4.139.1',
    node: '24.16.0',
    nativeModules: { 'lib/vscode': ['@vscode/spdlog', '@vscode/native-watchdog'] },
    downloadsRipgrep: false,
  },
};

const release = RELEASES[process.env.ANNOLINT_VSCODE ?? 'oldest'];
if (!release) throw new Error(`ANNOLINT_VSCODE must be ${Object.keys(RELEASES).join(' or ')}.`);

const home = path.join(CACHE, `code-server-${release.version}-node-${release.node}`);
const nodeFolder = path.join(home, 'node');
const appFolder = path.join(home, 'app');
const completionMark = path.join(home, 'complete');

export const CODE_SERVER = {
  node: path.join(nodeFolder, 'bin/node'),
  entry: path.join(appFolder, 'out/node/entry.js'),
};

function run(command, args, cwd, env = process.env) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${error ?? stderr}`);
  return stdout.trim();
}

function unpack(packageName, folder) {
  fs.mkdirSync(folder, { recursive: true });
  const tarball = run('npm', ['pack', packageName, '--loglevel=error'], folder);
  run('tar', ['xzf', tarball, '--strip-components=1', '--no-same-owner'], folder);
  fs.rmSync(path.join(folder, tarball));
}

function installNode() {
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--quiet', '--prefix', nodeFolder, ...channel, `nodejs=${release.node}`];
  run(
    findProgram('micromamba', 'It installs the Node that code-server runs on. See docs/editors.md.'),
    args,
    ROOT,
  );
}

/** Leaves out code-server's install scripts, which download from outside the registry. */
export function installCodeServer() {
  if (fs.existsSync(completionMark)) return;
  console.log(`Installing code-server ${release.version}…`);
  fs.rmSync(home, { recursive: true, force: true });
  installNode();
  unpack(`code-server@${release.version}`, appFolder);

  const env = {
    ...process.env,
    PATH: [path.dirname(CODE_SERVER.node), process.env.PATH].join(path.delimiter),
    JOBS: 'max',
    npm_config_nodedir: nodeFolder,
    // conda-forge keeps libuv's headers apart from Node's.
    CPATH: path.join(nodeFolder, 'include'),
    npm_config_build_from_source: 'true',
  };
  const npm = (folder, ...args) => run('npm', args, path.join(appFolder, folder), env);
  for (const folder of ['.', 'lib/vscode', 'lib/vscode/extensions']) {
    npm(folder, 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  }
  for (const [folder, names] of Object.entries(release.nativeModules)) npm(folder, 'rebuild', ...names);

  if (release.downloadsRipgrep) {
    const link = path.join(appFolder, 'lib/vscode/node_modules/@vscode/ripgrep/bin/rg');
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(findProgram('rg'), link);
  }
  fs.writeFileSync(completionMark, '');
}
