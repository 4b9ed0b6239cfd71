import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeProject } from '../support/command.js';
import { writeFiles } from '../support/site.js';
import { eventually, startEditor } from './client.js';
import { DATA } from './sites.js';

const CONFIG = 'eslint.config.mjs';
const MISSING = ['no-missing-key no.such'];
const FILES = {
  ...DATA,
  'A.vue': '<template><p data-text-key="no.such">Text</p></template>\n',
  'b.jsx': 'export const B = () => <p data-text-key="no.such">Text</p>;\n',
};

const configOf = (entries, first = '') =>
  `import annolint from 'eslint-plugin-annolint';\n${first}\nexport default [${entries}];\n`;
const levelled = (level, first) =>
  configOf(`annolint.configs.recommended, { rules: { 'annolint/no-missing-key': '${level}' } }`, first);
const startWith = (config, settings) =>
  startEditor(makeProject({ ...FILES, [CONFIG]: config }), { settings });
const configure = (editor, annolint) =>
  editor.notify('workspace/didChangeConfiguration', { settings: { annolint } });

function expectSeverities(editor, severities) {
  return eventually(async () =>
    expect((await editor.diagnostics('A.vue')).map(({ severity }) => severity)).toEqual(severities),
  );
}

test("takes the project's severities and ignores, and follows the config as it changes and goes", async () => {
  const editor = await startWith(levelled('warn'));
  editor.open('A.vue');
  await expectSeverities(editor, [2]);
  writeFiles(editor.root, { [CONFIG]: configOf("{ ignores: ['A.vue'] }, annolint.configs.recommended") });
  await expectSeverities(editor, []);
  fs.rmSync(path.join(editor.root, CONFIG));
  await expectSeverities(editor, [1]);
});

test("takes the project's settings for completion", async () => {
  const settings = "{ annolint: { components: { KitText: { key: 'name' } }, contentFile: 'texts.yaml' } }";
  const editor = await startWith(configOf(`annolint.configs.recommended, { settings: ${settings} }`));
  writeFiles(editor.root, { 'texts.yaml': 'global:\n  own.key: Text\n' });
  const { items } = await editor.request(
    'textDocument/completion',
    editor.type('A.vue', '<template><KitText name="‸\n</template>'),
  );
  expect(items.map(({ label }) => label)).toEqual(['own.key']);
});

test('a config that prints, or throws later, does not disturb the protocol', async () => {
  const noise =
    "console.log('one'); process.stdout.write('two'); setTimeout(() => { throw new Error('Late'); });";
  const editor = await startWith(levelled('warn', noise));
  editor.open('A.vue');
  await eventually(() =>
    expect(editor.paramsOf('window/logMessage')[0].message).toMatch(/^A background task failed: Late/),
  );
  await expectSeverities(editor, [2]);
});

test.each([
  ['throws', "throw new Error('No good');", 'No good.'],
  ['exits', 'process.exit(3);', 'It calls process.exit.'],
  [
    'has a wrong setting',
    configOf('annolint.configs.recommended, { settings: { annolint: { contentFile: 1 } } }'),
    'settings.annolint.contentFile must be a string that is not empty, but it is 1.',
  ],
])('a config that %s is reported once, and the server goes on', async (_name, config, cause) => {
  const editor = await startWith(config);
  const message = `Cannot use ${path.join(editor.root, CONFIG)}: ${cause} The recommended rules apply until it is mended.`;
  await editor.settle(() => editor.open('A.vue'));
  await editor.settle(() => editor.open('b.jsx'));
  await expectSeverities(editor, [1]);
  expect(editor.paramsOf('annolint/status').at(-1)).toEqual({ state: 'error', message });
  expect(editor.paramsOf('window/showMessage')).toEqual([{ type: 1, message: `annolint: ${message}` }]);
  writeFiles(editor.root, { [CONFIG]: levelled('warn') });
  await expectSeverities(editor, [2]);
  await eventually(() => expect(editor.paramsOf('annolint/status').at(-1)).toEqual({ state: 'ok' }));
});

test('an untrusted workspace has none of its code run until it is trusted', async () => {
  const trace = "import fs from 'node:fs'; fs.writeFileSync(import.meta.dirname + '/ran', '');";
  const editor = await startWith(levelled('warn', trace), { trusted: false, eslintExtensionActive: true });
  editor.open('A.vue');
  configure(editor, { eslintLanguages: [] });
  await editor.request('annolint/pages');
  await editor.actionsAt('A.vue', 'no.‸such');
  await expectSeverities(editor, [1]);
  expect(fs.existsSync(path.join(editor.root, 'ran'))).toBe(false);
  configure(editor, { trusted: true });
  await expectSeverities(editor, [2]);
});

describe('beside the ESLint extension', () => {
  const ACTIVE = { eslintExtensionActive: true };

  test('only the files that ESLint leaves out get diagnostics, and a key can still be added', async () => {
    const editor = await startWith(configOf("{ files: ['**/*.jsx'] }, annolint.configs.recommended"), ACTIVE);
    editor.open('A.vue', 'b.jsx');
    await editor.expectFindings('A.vue', MISSING);
    await editor.expectFindings('b.jsx', []);
    expect((await editor.actionsAt('b.jsx', 'no.‸such')).map(({ title }) => title)).toEqual([
      'Add "no.such" to content.yaml (global)',
    ]);
    configure(editor, { eslintLanguages: ['vue'] });
    await editor.expectFindings('b.jsx', MISSING);
  });

  test('a config without the plugin leaves all to the server', async () => {
    const editor = await startWith("export default [{ files: ['**/*.jsx'] }];", ACTIVE);
    editor.open('b.jsx');
    await editor.expectFindings('b.jsx', MISSING);
  });
});
