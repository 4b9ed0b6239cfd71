import { createRequire } from 'node:module';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { ANNOLINT, annolint, ESLINT, makeProject, messagesIn, run } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { CONTENT, GENERIC_SECTION, marked } from '../support/small-site.js';

const require = createRequire(import.meta.url);
const SITE = { ...CONTENT, '.git/HEAD': '', 'my site/[a].html': `${marked('no.such')}${GENERIC_SECTION}` };
const textsIn = async (root) =>
  messagesIn(root, await annolint(root, '-f', 'json')).map(({ message }) => message);

it('stylish lists findings by file', async () => {
  const root = makeSite(SITE);
  const [missing, generic] = await textsIn(root);
  expect((await annolint(root)).stdout).toBe(`
${root}/my site/[a].html
  1:19  error    ${missing}  annolint/no-missing-key
  2:20  warning  ${generic}  annolint/no-generic-section-id

✖ 2 problems (1 error, 1 warning)
`);
});

it("json is ESLint's", async () => {
  const root = makeProject({
    ...SITE,
    'b.html': `<!-- eslint-disable -->${marked('no.such')}`,
    'eslint.config.mjs': `export default (await import('eslint-plugin-annolint')).configs.standalone;`,
  });
  const byFile = ({ stdout }) =>
    Object.fromEntries(JSON.parse(stdout).map((result) => [result.filePath, result]));
  expect(byFile(await annolint(root, '-f', 'json'))).toEqual(
    byFile(await run(root, process.execPath, [ESLINT[10], '-f', 'json'])),
  );
});

it('github names files from the top of the repository', async () => {
  const root = makeSite(SITE);
  const [missing, generic] = await textsIn(root);
  expect((await annolint(path.join(root, 'my site'), '-f', 'github')).stdout.split('\n')).toEqual([
    `::error file=my site/[a].html,line=1,endLine=1,col=19,endColumn=26,title=annolint/no-missing-key::${missing}`,
    `::warning file=my site/[a].html,line=2,endLine=2,col=20,endColumn=29,title=annolint/no-generic-section-id::${generic}`,
    '',
  ]);
});

it('sarif is valid against the 2.1.0 schema', async () => {
  const ajv = new Ajv({
    schemaId: 'auto',
    format: 'full',
    allErrors: true,
    validateSchema: false,
    meta: false,
  });
  const validate = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  const root = makeSite({ ...SITE, 'z.jsx': '<p data-text-key="a.b">{' });
  const outside = makeSite({ '[b] c.html': GENERIC_SECTION });
  const logs = [await annolint(root, '-f', 'sarif'), await annolint(root, '-f', 'sarif', outside)].map(
    ({ stdout }) => JSON.parse(stdout),
  );
  for (const log of logs) expect([validate(log), validate.errors]).toEqual([true, null]);
  expect(validate({ ...logs[0], version: '2' })).toBe(false);
  expect(logs[0].runs[0].results[0]).toEqual({
    ruleId: 'annolint/no-missing-key',
    level: 'error',
    message: { text: (await textsIn(root))[0] },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: 'my%20site/%5Ba%5D.html', uriBaseId: '%SRCROOT%' },
          region: { startLine: 1, startColumn: 19, endLine: 1, endColumn: 26 },
        },
      },
    ],
  });
});

it("keeps users' text and file names from steering a terminal or a workflow", async () => {
  const name = '::stop,a=%0A\n::error::\x1b[2J\x9b.html';
  const root = makeSite({ ...CONTENT, [name]: marked('a.%0A\n::error::\x1b[31m\u202e') });
  const output = {};
  for (const format of ['stylish', 'json', 'sarif', 'github']) {
    output[format] = (await annolint(root, '-f', format)).stdout;
    expect(output[format].replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  expect(output.stylish).not.toMatch(/^\s*::/m);
  expect(JSON.parse(output.json)[1].filePath).toBe(path.join(root, name));
  expect(output.github.trimEnd().split('\n')).toEqual([
    expect.stringContaining(
      '::error file=%3A%3Astop%2Ca=%250A\\n%3A%3Aerror%3A%3A\\u001b[2J\\u009b.html,line=1,',
    ),
  ]);
  expect(output.github).toContain('"a.%250A\\n::error::\\u001b[31m\\u202e"');
});

it('writes all of a long report to a slow pipe, and is quiet when the pipe closes', async () => {
  const keys = Array.from({ length: 2000 }, (_, index) => marked(`absent.key${index}`));
  const root = makeSite({ ...CONTENT, 'a.html': keys.join('') });
  const piped = (reader) =>
    run(root, 'sh', ['-c', `"$0" "$1" -f github | ${reader}`, process.execPath, ANNOLINT]);
  expect((await piped('(sleep 1; wc -l)')).stdout.trim()).toBe('2000');
  expect(await piped('head -c 7')).toEqual({ status: 0, stdout: '::error', stderr: '' });
});
