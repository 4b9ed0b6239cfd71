/** For a longer search: `PROPERTY_RUNS=500 PROPERTY_SEED=7 npx vitest run test/robustness/properties`. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import annolint from '../../eslint-plugin/index.ts';
import { readYaml } from '../../eslint-plugin/content/yaml/read-yaml.ts';
import { syntaxOf } from '../../eslint-plugin/readers/syntax.ts';
import { moduleAt } from '../../eslint-plugin/site/sites.ts';
import { walk } from '../../eslint-plugin/site/walk.ts';
import { REPOSITORY } from '../support/command.js';
import { lintFile, makeSite } from '../support/site.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 20);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const EXAMPLES = path.join(REPOSITORY, 'examples');
const SITES = fs.readdirSync(EXAMPLES).filter((name) => fs.existsSync(path.join(EXAMPLES, name, '.dcs')));
const rules = Object.keys(annolint.rules);

const SCRAPS = [
  ...'<>{}()[]"\'`/\\:;,.=?!&|*#@$-\n\r\t\0\u2028\ud83d😀é',
  ...[
    '</',
    '/>',
    '${',
    '{{',
    '}}',
    '<!--',
    '---',
    '...',
    '=>',
    ' x-if',
    ' v-for',
    ' data-text-key',
    '__proto__',
  ],
];
const WORD = /[\w.-]+/g;
const spot = fc.nat().map((number) => (length) => number % (length + 1));

function replaceOne(text, pattern, pick, replace) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[pick(matches.length - 1)];
  if (!match) return text;
  return text.slice(0, match.index) + replace(match[0], matches) + text.slice(match.index + match[0].length);
}

/** Each is a function from text to text. Those on whole words and lines mostly leave a file that parses. */
const slip = fc.oneof(
  spot.map((at) => (text) => replaceOne(text, /(?<=["'])[\w.-]+(?=["'])/g, at, (word) => word.slice(0, -1))),
  spot.map((at) => (text) => replaceOne(text, / data-[\w-]+="[^"]*"/g, at, () => '')),
  fc.tuple(spot, spot).map(
    ([at, from]) =>
      (text) =>
        replaceOne(text, WORD, at, (_, all) => all[from(all.length - 1)][0]),
  ),
  fc.tuple(spot, fc.nat(2)).map(
    ([at, copies]) =>
      (text) =>
        replaceOne(text, /.*\n/g, at, (line) => line.repeat(copies)),
  ),
);
const damage = fc.oneof(
  slip,
  spot.map((at) => (text) => text.slice(0, at(text.length))),
  spot.map((at) => (text) => text.slice(at(text.length))),
  fc.tuple(spot, fc.nat(8), fc.constantFrom('', ...SCRAPS)).map(
    ([at, length, scrap]) =>
      (text) =>
        text.slice(0, at(text.length)) + scrap + text.slice(at(text.length) + length),
  ),
);

function check(property, numRuns = RUNS) {
  fc.assert(property, { seed: SEED, numRuns, endOnFailure: true });
}

describe.each(SITES)('examples/%s', { timeout: 0 }, (name) => {
  const root = path.join(EXAMPLES, name);
  const texts = Object.fromEntries(
    walk(root).files.map((file) => [path.relative(root, file), fs.readFileSync(file, 'utf8')]),
  );
  const files = Object.keys(texts).filter((file) => syntaxOf(file) || file.endsWith('.yaml'));

  /** A file's name, and its text after some changes. */
  const changed = (change) =>
    fc
      .tuple(fc.constantFrom(...files), fc.array(fc.noBias(change), { minLength: 1, maxLength: 3 }))
      .map(([file, changes]) => [file, changes.reduce((text, apply) => apply(text), texts[file])]);

  it('makes no reader or rule throw when a file is cut or garbled', () => {
    check(fc.property(changed(damage), ([file, text]) => void lintFile(root, file, { rules, text })));
  });

  it('has the same findings in any order of the files', () => {
    const orders = fc.shuffledSubarray(files, { minLength: files.length });
    const property = fc.property(fc.array(changed(slip), { maxLength: 4 }), orders, (changes, order) => {
      const lintAll = (inOrder) => {
        const copy = makeSite({ ...texts, ...Object.fromEntries(changes) });
        return Object.fromEntries(inOrder.map((file) => [file, lintFile(copy, file, { rules })]));
      };
      expect(lintAll(order)).toEqual(lintAll(files));
    });
    check(property, Math.ceil(RUNS / 20));
  });

  it('still parses after any fix or suggestion', () => {
    const errorIn = (file, text) => {
      if (syntaxOf(file)) return moduleAt(path.join(root, file), text).error?.message;
      return readYaml(text).kind;
    };
    const property = fc.property(changed(slip), ([file, text]) => {
      if (errorIn(file, text)) return;
      for (const { fixed, suggestions } of lintFile(root, file, { rules, text })) {
        const outputs = [fixed ?? [], suggestions.map(({ output }) => output)].flat();
        for (const output of outputs) expect(errorIn(file, output), output).toBeUndefined();
      }
    });
    check(property);
  });
});
