/** `npm run bench [-- --rounds 5 --edits 5000 --stack vue --skip-large]`. */
import { deepStrictEqual } from 'node:assert';
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { generateSite, STACKS } from './generate.js';
import { measureInTurn } from './measure.js';
import { measureServer } from './server.js';

const PAGES = 100;
const here = import.meta.dirname;
const ANNOLINT = [path.join(here, '../dist/eslint-plugin/cli/bin.js'), '--no-config', '--format', 'json'];
const ESLINT = [path.join(here, '../node_modules/eslint/bin/eslint.js'), '--format', 'json'];

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    edits: { type: 'string', default: '5000' },
    stack: { type: 'string', multiple: true, default: Object.keys(STACKS) },
    'skip-large': { type: 'boolean' },
  },
});

function writeConfigs(root) {
  const importing = (name) => `import { ${name} } from 'bench-configs';\n`;
  const files = {
    '.gitignore': 'node_modules\n',
    // Installed as a plugin is. annolint would follow an import by path, and read its own code as the site's.
    'node_modules/bench-configs/package.json': '{ "type": "module", "exports": "./index.js" }\n',
    'node_modules/bench-configs/index.js': `export * from '${pathToFileURL(path.join(here, 'configs.js'))}';\n`,
    // The peer parses the site by the config that ESLint finds by itself, so that one has to be the peer's.
    'eslint.config.js': `${importing('withPeer')}export default await withPeer();\n`,
    'annolint.js': `${importing('withAnnolint')}export default await withAnnolint();\n`,
    'bare.js': `${importing('bare')}export default bare;\n`,
    'empty-rule.js': `${importing('withEmptyRule')}export default withEmptyRule;\n`,
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
}

function stageOneEdit(root, file) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], {
      cwd: root,
    });
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--no-verify', '--no-gpg-sign', '--message', 'Add the site');
  fs.writeFileSync(path.join(root, file), fs.readFileSync(path.join(root, file), 'utf8').replace('…', '...'));
  git('add', file);
}

const findsKeys = (planted) => (messages) => {
  const keys = messages.map(({ message }) => /["'](.*?)["']/.exec(message)[1]);
  deepStrictEqual(
    [...new Set(keys)].sort(),
    planted.toSorted(),
    'A tool did not find exactly the planted keys.',
  );
};

function printRow(measure, figure, target, isMet) {
  console.log(`| ${measure} | ${figure} | ${target} | ${isMet ? 'met' : 'missed'} |`);
}

async function benchStack(stack, folder) {
  const root = path.join(folder, stack);
  const { planted, size, sample } = generateSite(root, stack, PAGES);
  writeConfigs(root);
  stageOneEdit(root, sample);
  const check = findsKeys(planted);
  const commands = {
    cold: { args: [...ANNOLINT, '--strict', 'src', '.dcs'], check },
    peer: { args: [...ESLINT, 'src', 'locales'], check },
    plugin: { args: [...ESLINT, '--config', 'annolint.js', 'src'], check },
    bare: { args: [...ESLINT, '--config', 'bare.js', 'src'] },
    emptyRule: { args: [...ESLINT, '--config', 'empty-rule.js', 'src'] },
    staged: { args: [...ANNOLINT, '--staged'] },
    peerOnOne: { args: [...ESLINT, sample] },
  };
  if (!options['skip-large']) {
    const cwd = path.join(folder, `${stack}-large`);
    commands.large = {
      cwd,
      args: commands.cold.args,
      check: findsKeys(generateSite(cwd, stack, PAGES * 10).planted),
    };
  }
  const { cold, peer, plugin, bare, emptyRule, staged, peerOnOne, large } = measureInTurn(
    root,
    commands,
    Number(options.rounds),
  );
  const server = await measureServer(root, sample, Number(options.edits));

  const seconds = (a, b) => `${a.seconds.toFixed(2)} s against ${b.seconds.toFixed(2)} s`;
  const megabytes = (a, b) => `${a.megabytes.toFixed(0)} MB against ${b.megabytes.toFixed(0)} MB`;
  const compare = (measure, a, b, field, limit) =>
    printRow(
      measure,
      `${(a[field] / b[field]).toFixed(2)}: ${(field === 'seconds' ? seconds : megabytes)(a, b)}`,
      `at most ${limit}`,
      a[field] / b[field] <= limit,
    );
  console.log(
    `\n${stack}: ${PAGES} pages, ${size.files} files, ${(size.bytes / 1e6).toFixed(1)} MB, ${size.keys} keys\n`,
  );
  console.log('| Measure | Ratio | Target | |\n| --- | --- | --- | --- |');
  compare('`annolint --strict` to the peer, time', cold, peer, 'seconds', 0.1);
  compare('The same, memory', cold, peer, 'megabytes', 0.5);
  compare('ESLint with `recommended` to no rules', plugin, bare, 'seconds', 1.2);
  console.log(
    `| Control: one empty rule to no rules | ${(emptyRule.seconds / bare.seconds).toFixed(2)}: ${seconds(emptyRule, bare)} | | |`,
  );
  compare('`--staged` to the peer on one file', staged, peerOnOne, 'seconds', 1);
  for (const field of large ? ['seconds', 'megabytes'] : [])
    compare(`Ten times the site, ${field === 'seconds' ? 'time' : 'memory'}`, large, cold, field, 11);
  for (const name of ['edit', 'completion']) {
    const share = server[name] / cold.seconds;
    printRow(
      `Server, ${name}, to the cold run`,
      `${share.toFixed(3)}: ${(server[name] * 1000).toFixed(1)} ms`,
      'at most 0.02',
      share <= 0.02,
    );
  }
  const [early, late] = server.heaps;
  printRow(
    `Server's heap, all ${options.edits} edits to a tenth`,
    `${(late / early).toFixed(2)}: ${late.toFixed(0)} MB against ${early.toFixed(0)} MB`,
    'level',
    late / early < 1.05,
  );
}

if (!fs.existsSync(path.join(here, 'node_modules'))) {
  execSync('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: here, stdio: 'inherit' });
}
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}. Medians of ${options.rounds} rounds.`,
);
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'annolint-bench-')));
try {
  for (const stack of options.stack) await benchStack(stack, folder);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
