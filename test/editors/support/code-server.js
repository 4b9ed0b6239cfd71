import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { CODE_SERVER } from './install-code-server.js';
import { temporaryFolder, writeFiles } from './workspace.js';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'typescript.disableAutomaticTypeAcquisition': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'git.enabled': false,
  'editor.minimap.enabled': false,
  'breadcrumbs.enabled': false,
  'editor.scrollBeyondLastLine': false,
  // So that a key in the list can only have come from annolint.
  'editor.wordBasedSuggestions': 'off',
  'security.workspace.trust.startupPrompt': 'never',
};

function commandLine(home, args) {
  const folders = [
    '--user-data-dir',
    path.join(home, 'data'),
    '--extensions-dir',
    path.join(home, 'extensions'),
  ];
  // With a home of its own, code-server neither reads nor writes the user's configuration.
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  return [CODE_SERVER.node, [CODE_SERVER.entry, ...folders, ...args], { env, detached: true }];
}

function readProcess(id) {
  try {
    return fs.readFileSync(`/proc/${id}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/** Starts a fresh code-server with these .vsix files installed. It ends with the test. */
export async function startCodeServer({ extensions, asksForTrust }) {
  const home = temporaryFolder();
  writeFiles(home, { 'data/User/settings.json': JSON.stringify(SETTINGS) });
  const installs = extensions.flatMap((file) => ['--install-extension', file]);
  await promisify(execFile)(...commandLine(home, installs));

  const flags =
    '--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy';
  const trust = asksForTrust ? [] : ['--disable-workspace-trust'];
  const child = spawn(...commandLine(home, [...flags.split(' '), ...trust]));
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    // The whole process group: the extension host and the language server too.
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  });

  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//;
  await expect.poll(() => printed).toMatch(address);

  const logs = path.join(home, 'data/logs');
  return {
    url: address.exec(printed)[1],
    logs,
    /** What the extension has written to its output channel. */
    output: () =>
      fs
        .readdirSync(logs, { recursive: true })
        .filter((file) => path.basename(file) === 'annolint.log')
        .map((file) => fs.readFileSync(path.join(logs, file), 'utf8'))
        .join(''),
    /** The ids of the language servers that run from this installation. */
    serverProcesses: () =>
      fs
        .readdirSync('/proc')
        .filter((id) => readProcess(id).includes(home) && readProcess(id).includes('language-server/bin.js'))
        .map(Number),
  };
}
