import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import annolint from '../../eslint-plugin/index.ts';
import { makeSite } from '../support/site.js';

const LARGE_SITE = {
  ...Object.fromEntries(Array.from({ length: 450 }, (_, index) => [`src/part-${index}.js`, 'export {};'])),
  '.dcs/content.yaml': 'global:\n  a.one: One\n  a.two: Two\n',
  'src/key.js': "export default 'a.one';",
  'src/A.jsx': "import key from './key.js';\nexport default () => <p data-text-key={key}>A</p>;",
  'src/B.jsx': "import key from './key.js';\nexport default () => <p data-text-key={key}>B</p>;",
};

function linterIn(cwd) {
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [...annolint.configs.standalone, annolint.configs.recommended],
  });
  return async (file) => (await eslint.lintFiles(file))[0].messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['content.yaml', '.dcs/content.yaml', 'global:\n  a.two: Two\n'],
  ['an imported file', 'src/key.js', "export default 'a.three';"],
])('a large site shows a change to %s', async (_, file, text) => {
  const root = makeSite(LARGE_SITE);
  const lint = linterIn(root);
  expect(await lint('src/A.jsx')).toEqual([]);

  fs.writeFileSync(path.join(root, file), text);
  expect(await lint('src/A.jsx'), 'when a file is linted again').toEqual(['annolint/no-missing-key']);

  fs.writeFileSync(path.join(root, file), LARGE_SITE[file]);
  expect(await linterIn(root)('src/B.jsx'), 'in a new run').toEqual([]);
});
