import fs from 'node:fs';
import { expect, test } from 'vitest';
import { lintCode } from './rule-cases.js';

// Each case went through its real compiler. Verdicts marked `judgement` are model-labelled.
const cases = JSON.parse(
  fs.readFileSync(new URL('../fixtures/directive-cases.json', import.meta.url), 'utf8'),
);

test.each(cases)('$id is $verdict', ({ code, compilers, verdict, parses }) => {
  const found = lintCode(code, { compilers });
  if (verdict === 'valid') {
    expect(found).toEqual([]);
  } else {
    const errors = found.filter(({ severity }) => severity === 2);
    expect(errors).not.toEqual([]);
    if (parses !== false) expect(errors.map(({ rule }) => rule)).not.toContain(null);
  }
});

test.each(
  cases.filter(
    ({ verdict, compilers }) => verdict === 'valid' && Object.keys(Object.values(compilers)[0]).length === 0,
  ),
)('$id stays valid with no compiler found', ({ code }) => expect(lintCode(code)).toEqual([]));
