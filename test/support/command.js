import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { makeSite } from './site.js';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
export const ANNOLINT = path.join(REPOSITORY, 'dist/eslint-plugin/cli/bin.js');
// By path, since both packages claim node_modules/.bin/eslint.
export const ESLINT = {
  9: path.join(REPOSITORY, 'node_modules/eslint9/bin/eslint.js'),
  10: path.join(REPOSITORY, 'node_modules/eslint/bin/eslint.js'),
};

// A suite that runs inside a git hook must not reach the developer's repository, nor take their settings.
const inherited = Object.entries(process.env).filter(([name]) => !/^(GIT_|FORCE_COLOR|NO_COLOR)/.test(name));
const ENVIRONMENT = {
  ...Object.fromEntries(inherited),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** Runs a program to its end, and gives `{ status, stdout, stderr }`. */
export function run(cwd, program, args, env = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...ENVIRONMENT, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const output = { stdout: '', stderr: '' };
    for (const name of Object.keys(output)) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

/** Runs a step of a test's set-up, which must succeed, and gives its output. */
export async function succeed(cwd, program, ...args) {
  const { status, stdout, stderr } = await run(cwd, program, args);
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const annolint = (cwd, ...args) => run(cwd, process.execPath, [ANNOLINT, ...args]);
export const git = (cwd, ...args) => succeed(cwd, 'git', ...args);

/** The messages in the output of `--format json`, each with its file as seen from the root. */
export function messagesIn(root, { status, stdout, stderr }) {
  if (status === 2) throw new Error(stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ file: path.relative(root, filePath), ...message })),
  );
}

/** One finding as `file:line:column severity rule`. */
export function outline({ file, line, column, severity, ruleId }) {
  return `${file}:${line}:${column} ${severity === 2 ? 'error' : 'warn'} ${ruleId?.replace('annolint/', '')}`;
}

/** Runs the command in a folder, and outlines what it finds. */
export async function findings(root, ...args) {
  return messagesIn(root, await annolint(root, '--format', 'json', ...args)).map(outline);
}

/** A site in which this plugin and this repository's packages can be imported. */
export function makeProject(files) {
  const root = makeSite(files);
  const modules = path.join(root, 'node_modules');
  fs.mkdirSync(modules, { recursive: true });
  fs.symlinkSync(REPOSITORY, path.join(modules, 'eslint-plugin-annolint'));
  for (const name of fs.readdirSync(path.join(REPOSITORY, 'node_modules'))) {
    if (name.startsWith('.') || fs.existsSync(path.join(modules, name))) continue;
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules', name), path.join(modules, name));
  }
  return root;
}
