import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Uris } from '../../language-server/workspace/uris.ts';
import { makeSite } from '../support/site.js';
import { SERVER, startEditor } from './client.js';
import { ABOUT, APP, CONTENT_FILE, HOME, MORE, VUE_SITE } from './sites.js';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const siteWith = (key) => ({
  [CONTENT_FILE]: `global:\n  ${key}: Text\n`,
  'A.vue': '<template><p data-text-key="first.key">A</p></template>',
});

test('several folders, and several sites in one, are kept apart', async () => {
  const files = {
    ...under('one/a', siteWith('first.key')),
    ...under('one/b #[é]', siteWith('second.key')),
    ...under('two', siteWith('third.key')),
  };
  const editor = await startEditor(files, { folders: ['one'] });
  editor.open('one/a/A.vue', 'one/b #[é]/A.vue');
  await editor.expectFindings('one/a/A.vue', []);
  await editor.expectFindings('one/b #[é]/A.vue', ['no-missing-key first.key']);
  const edit = await editor.request('textDocument/rename', {
    ...editor.at('one/a/A.vue', 'first‸'),
    newName: 'a.b',
  });
  expect(Object.keys(editor.preview(edit))).toEqual(['one/a/.dcs/content.yaml', 'one/a/A.vue']);

  const roots = async () =>
    (await editor.request('annolint/pages')).sites.map(({ root }) => editor.nameOf(root));
  expect(await roots()).toEqual(['one/a', 'one/b #[é]']);
  editor.close('one/b #[é]/A.vue');
  editor.notify('workspace/didChangeWorkspaceFolders', {
    event: { added: [{ uri: editor.uri('two') }], removed: [{ uri: editor.uri('one') }] },
  });
  expect(await roots()).toEqual(['one/a', 'two']);
});

test('annolint/pages gives each page with its sections and keys, and marks a fault only where it shows', async () => {
  const editor = await startEditor(VUE_SITE, { folders: ['src'] });
  const line = (name, { location, hasFault }) =>
    `${name} at ${editor.show(location).split(' ')[0]}${hasFault ? ' FAULT' : ''}`;
  const keyLine = (node) => line(`${node.key}: ${node.text}`, node);
  const outline = async () =>
    (await editor.request('annolint/pages')).sites.flatMap(({ pages }) =>
      pages.flatMap((page) => [
        line(`${page.slug} ${page.path}`, page),
        ...page.sections.flatMap((section) => [
          `  ${line(`${section.id}: ${section.label}`, section)}`,
          ...section.keys.map((key) => `    ${keyLine(key)}`),
        ]),
        ...page.keys.map((key) => `  ${keyLine(key)}`),
      ]),
    );
  expect((await outline()).filter((one) => one.endsWith('FAULT'))).toEqual([]);
  editor.replace(APP, 'footer.note', 'team.title');
  editor.replace(ABOUT, '<EditableText page="about" text-key="team.title" />', '');
  editor.replace(HOME, `${MORE}\n  </section>`, '</section><p data-text-key="hero.subtitle">A</p>');
  expect(await outline()).toEqual([
    'home / at src/Home.vue:1 FAULT',
    '  hero: Hero at src/Home.vue:7',
    '    hero.title: Welcome at src/Home.vue:8',
    '  footer: Footer at src/App.vue:3 FAULT',
    '    team.title: null at src/App.vue:4 FAULT',
    '  hero.subtitle: Fresh bread, daily at src/Home.vue:9 FAULT',
    'about /about at src/About.vue:1',
    '  team: Team at src/About.vue:5',
    '    hero.title: About us at src/About.vue:6',
    '  footer: Footer at src/App.vue:3',
    '    team.title: Our team at src/App.vue:4',
  ]);
});

test('on Windows, every spelling of a drive is one file, and answers keep the spelling of the client', () => {
  const uris = new Uris(true);
  for (const drive of ['C:', 'c:', 'c%3A']) {
    expect(uris.toFile(`file:///${drive}/My%20Site/A.vue`)).toBe('C:\\My Site\\A.vue');
    expect(uris.toUri('C:\\My Site\\.dcs\\content.yaml')).toBe(
      `file:///${drive}/My%20Site/.dcs/content.yaml`,
    );
  }
  expect(uris.toFile('file://share/site/A.vue')).toBe('\\\\share\\site\\A.vue');
});

test('a folder that is opened through a link keeps the paths of the client', async () => {
  const real = makeSite(VUE_SITE);
  const link = path.join(makeSite({}), 'link');
  fs.symlinkSync(real, link);
  const editor = await startEditor(link);
  editor.open(APP);
  editor.replace(HOME, MORE, '<p data-text-key="footer.note">A</p>');
  await editor.expectFindings(APP, ['no-duplicate-key footer.note']);
  const [{ relatedInformation }] = await editor.diagnostics(APP);
  expect(relatedInformation[0].location.uri).toBe(editor.uri(HOME));
});

describe('the server', () => {
  test('reports a request that fails, answers for what is no site or no file, and lives on', async () => {
    const editor = await startEditor({ ...VUE_SITE, 'notes.txt': 'Text' });
    const position = { line: 500, character: 500 };
    await expect(
      editor.request('textDocument/hover', { textDocument: { uri: editor.uri(HOME) } }),
    ).rejects.toThrow(/^Hover failed: /);
    expect(editor.paramsOf('window/logMessage').map(({ type }) => type)).toEqual([1]);
    editor.notify('textDocument/didOpen', {
      textDocument: { uri: 'untitled:One', languageId: 'vue', version: 1, text: '<' },
    });
    for (const uri of ['untitled:One', editor.uri('gone.vue'), editor.uri('notes.txt'), editor.uri(HOME)])
      expect(await editor.request('textDocument/hover', { textDocument: { uri }, position })).toBeNull();
    editor.open('notes.txt', HOME);
    await editor.expectFindings('notes.txt', []);
    await editor.expectFindings(HOME, []);
  });

  test('asks nothing of a client without capabilities, and exits cleanly with a document open', async () => {
    const editor = await startEditor(VUE_SITE);
    await editor.settle(() => editor.open(HOME));
    await editor.request('shutdown');
    editor.notify('exit');
    expect(await editor.exited).toBe(0);
    expect(new Set(editor.heard.map(({ method }) => method))).toEqual(
      new Set(['textDocument/publishDiagnostics', 'annolint/status']),
    );
  });

  test('ends when its client goes away', async () => {
    const editor = await startEditor(VUE_SITE);
    await editor.settle(() => editor.open(HOME));
    editor.process.stdin.end();
    expect(await editor.exited).toBe(1);
  });

  test("speaks over Node's IPC too", async () => {
    const child = fork(SERVER, ['--node-ipc'], { execArgv: [] });
    onTestFinished(() => child.kill());
    child.send({
      jsonrpc: '2.0',
      id: 1,
      method: 'initialize',
      params: { processId: null, rootUri: null, capabilities: {} },
    });
    expect((await once(child, 'message'))[0].result.serverInfo.name).toBe('annolint');
    child.disconnect();
    expect((await once(child, 'exit'))[0]).toBe(1);
  });
});
