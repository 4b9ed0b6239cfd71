import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Linter } from 'eslint';
import { onTestFinished } from 'vitest';
import annolint from '../../eslint-plugin/index.ts';
import { Lines } from '../../eslint-plugin/text/lines.ts';

export function writeFiles(root, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
}

/** Writes files into a folder that is removed after the test. */
export function makeSite(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'annolint-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

function applyFix(text, { range, text: replacement }) {
  return text.slice(0, range[0]) + replacement + text.slice(range[1]);
}

/**
 * Lints one file through ESLint with the light parser. `rules` names the rules to run; the default is the
 * `recommended` preset. In a finding, `at` is the exact text that it covers, and `fixed` and each
 * suggestion's `output` are the whole file afterwards.
 */
export function lintFile(root, file, { rules, settings, text: buffer } = {}) {
  const filename = path.join(root, file);
  const text = (buffer ?? fs.readFileSync(filename, 'utf8')).replace(/^\uFEFF/, '');
  const config = {
    files: ['**/*.*'],
    plugins: { annolint },
    languageOptions: { parser: annolint.parser },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings: settings ? { annolint: settings } : {},
    rules: rules
      ? Object.fromEntries(rules.map((name) => [`annolint/${name}`, annolint.rules[name].meta.docs.severity]))
      : annolint.configs.recommended.rules,
  };
  const lines = new Lines(text);
  const offset = (line, column) => lines.offsetAt({ line, column: column - 1 });
  return new Linter({ cwd: root }).verify(text, config, filename).map((found) => ({
    file,
    rule: found.ruleId?.replace('annolint/', '') ?? null,
    severity: found.severity,
    messageId: found.messageId,
    message: found.message,
    line: found.line,
    column: found.column,
    at: found.endLine && text.slice(offset(found.line, found.column), offset(found.endLine, found.endColumn)),
    fixed: found.fix && applyFix(text, found.fix),
    suggestions: (found.suggestions ?? []).map(({ desc, fix }) => ({ desc, output: applyFix(text, fix) })),
  }));
}

/** Writes a site and lints each of its source and `.dcs` files. */
export function lintSite(files, options) {
  const root = makeSite(files);
  return Object.keys(files)
    .filter((file) => /\.([cm]?[jt]sx?|vue|astro|md|html?|ya?ml)$/.test(file))
    .flatMap((file) => lintFile(root, file, options));
}
