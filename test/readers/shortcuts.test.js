/** The readers' fast paths give what the slow ones do. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { scriptExcess } from '../../eslint-plugin/readers/nesting/script.ts';
import { isSurelyShallow } from '../../eslint-plugin/readers/nesting/shallow.ts';
import { readModule } from '../../eslint-plugin/readers/read-module.ts';
import { REPOSITORY } from '../support/command.js';

const TOKENS =
  `( [ { < > </ /> <a> <a/ \${ \` ? : = => ** += + ! . ?. ... , ; ) ] } / @ # é a 1 "" if(a) else for(;;)
  while do new class await yield typeof void in as extends case keyof catch`.split(/\s+/);

test('a script that passes for shallow is within the limits by the full scan', () => {
  const patterns = fc.array(fc.constantFrom(...TOKENS, ' ', '\n'), { minLength: 1, maxLength: 5 });
  const dialects = fc.record({ hasJsx: fc.boolean(), hasTypes: fc.boolean() });
  const property = fc.property(patterns, fc.constantFrom('', ' '), dialects, (tokens, gap, dialect) => {
    const part = tokens.join(gap) + gap;
    let count = 0;
    for (let step = 2048; step >= 1; step /= 2) if (isSurelyShallow(part.repeat(count + step))) count += step;
    // The comment adds no depth, but has too many brackets for the shortcut.
    expect(scriptExcess(`/*${'('.repeat(500)}*/${part.repeat(count)}`, dialect)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('a file reads the same late in a large run, when its tree comes through shared memory', async () => {
  const examples = path.join(REPOSITORY, 'examples');
  const scripts = fs
    .readdirSync(examples, { recursive: true })
    .filter((name) => /\.[jt]sx?$/.test(name))
    .map((name) => [path.join(examples, name), fs.readFileSync(path.join(examples, name), 'utf8')]);
  const odd = [
    '// 🍞\nexport const a = [`é${1n}`, /a/v, "\\ud800"];',
    '"🍞"; let = ;',
    '<a .b={c} d="é&amp;" />',
  ];
  const samples = [...scripts, ...odd.map((text) => [path.resolve('odd.jsx'), text])];

  vi.resetModules();
  const late = await import('../../eslint-plugin/readers/read-module.ts');
  late.readModule(path.resolve('bulk.js'), `// ${'a'.repeat(1_000_000)}`, 'script');
  expect(scripts.length).toBeGreaterThan(20);
  for (const [file, text] of samples)
    expect(late.readModule(file, text, 'script')).toEqual(readModule(file, text, 'script'));
});
