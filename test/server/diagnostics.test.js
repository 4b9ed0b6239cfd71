import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { git, REPOSITORY } from '../support/command.js';
import { writeFiles } from '../support/site.js';
import { eventually, RICH, startEditor } from './client.js';
import { ABOUT, APP, CONTENT, CONTENT_FILE, DATA, HOME, MORE, PAGES, PAGES_FILE, VUE_SITE } from './sites.js';

const related = (editor, { relatedInformation }) =>
  relatedInformation.map(({ location }) => editor.show(location));

test("a diagnostic has the rule's severity, message, range and page", async () => {
  const editor = await startEditor(VUE_SITE);
  editor.replace(HOME, MORE, '<p data-text-key="no.such">Text</p>');
  const found = await editor.diagnostics(HOME);
  expect(found).toEqual([
    {
      range: { start: { line: 8, character: 22 }, end: { line: 8, character: 29 } },
      severity: 1,
      source: 'annolint',
      code: 'annolint/no-missing-key',
      codeDescription: { href: expect.any(String) },
      message: 'Text key "no.such" is not in content.yaml for page "home". Add it there, or correct the key.',
    },
  ]);
  expect(fileURLToPath(found[0].codeDescription.href)).toBe(
    path.join(REPOSITORY, 'docs/rules/no-missing-key.md'),
  );
});

test('ranges are right after a byte-order mark, an emoji, a line separator and CRLF', async () => {
  const editor = await startEditor(DATA);
  editor.type(
    'A.vue',
    '\uFEFF<template><p data-text-key="no.one">😀\u2028</p><p data-text-key="no.two">A</p>\r\n<p data-text-key="no.three">B</p></template>',
  );
  await editor.expectFindings(
    'A.vue',
    ['no.one', 'no.two', 'no.three'].map((key) => `no-missing-key ${key}`),
  );
});

test('a duplicate names its other place, in source and in YAML', async () => {
  const editor = await startEditor(VUE_SITE);
  editor.replace(
    HOME,
    MORE,
    '<p data-text-key="footer.note">A</p><p data-section="footer" data-section-label="B" />',
  );
  expect((await editor.diagnostics(HOME)).map((one) => related(editor, one))).toEqual([
    ['src/App.vue:4 footer.note'],
    ['src/App.vue:3 footer'],
  ]);
  editor.type(CONTENT_FILE, `${CONTENT}    team.title: Again\n`);
  expect(related(editor, (await editor.diagnostics(CONTENT_FILE))[0])).toEqual([
    '.dcs/content.yaml:10 team.title',
  ]);
  editor.type(PAGES_FILE, PAGES.replace('slug: about', 'slug: home'));
  const repeated = (await editor.diagnostics(PAGES_FILE)).find(({ code }) => code === 'annolint/valid-pages');
  expect(related(editor, repeated)).toEqual(['.dcs/pages.yaml:3 home']);
});

describe('unsaved edits', () => {
  test('in one file change the findings of another, until it is closed', async () => {
    const editor = await startEditor(VUE_SITE);
    editor.open(APP);
    await editor.expectFindings(APP, []);
    editor.replace(CONTENT_FILE, 'footer.note', 'footer.else');
    await editor.expectFindings(APP, ['no-missing-key footer.note']);
    editor.close(CONTENT_FILE);
    await editor.expectFindings(APP, []);
    editor.replace(HOME, MORE, '<p data-text-key="footer.note">A</p>');
    await editor.expectFindings(APP, ['no-duplicate-key footer.note']);
    editor.close(HOME);
    await editor.expectFindings(APP, []);
    await editor.expectFindings(HOME, []);
  });

  test('may come as ranges, in a burst', async () => {
    const editor = await startEditor(VUE_SITE);
    editor.open(APP);
    const { position } = editor.at(APP, 'footer.note‸');
    for (let version = 2; version <= 40; version++) {
      const contentChanges = [{ range: { start: position, end: position }, text: 'x' }];
      editor.notify('textDocument/didChange', {
        textDocument: { uri: editor.uri(APP), version },
        contentChanges,
      });
    }
    await eventually(() => {
      const { version, diagnostics } = editor.paramsOf('textDocument/publishDiagnostics').at(-1);
      expect([version, diagnostics[0].message.split('"')[1]]).toEqual([40, `footer.note${'x'.repeat(39)}`]);
    });
  });

  test('that do not parse, and the completions in them, leave other files as they were', async () => {
    const editor = await startEditor({
      ...VUE_SITE,
      [HOME]: VUE_SITE[HOME].replace(MORE, '<p data-text-key="footer.note">A</p>'),
    });
    await editor.settle(() => editor.open(APP, HOME));
    await editor.expectFindings(APP, ['no-duplicate-key footer.note']);
    const publishes = () =>
      editor.paramsOf('textDocument/publishDiagnostics').filter(({ uri }) => uri === editor.uri(APP)).length;
    const before = publishes();
    await editor.settle(() =>
      editor.request('textDocument/completion', editor.replace(HOME, '</section>', "{{ t('‸")),
    );
    await editor.expectFindings(HOME, ['parsing']);
    expect(publishes()).toBe(before);
  });
});

describe('changes on disk', () => {
  test('are noticed for a client that watches no files', async () => {
    const editor = await startEditor(VUE_SITE);
    const { root } = editor;
    await git(root, 'init', '-q', '-b', 'main');
    await git(root, 'add', '.');
    await git(root, 'commit', '-qm', 'One');
    editor.open(ABOUT);
    await editor.expectFindings(ABOUT, []);
    writeFiles(root, { [CONTENT_FILE]: CONTENT.replace('team.title', 'crew.title') });
    await editor.expectFindings(ABOUT, ['no-missing-key team.title']);
    fs.rmSync(path.join(root, '.dcs'), { recursive: true });
    await eventually(async () =>
      expect((await editor.diagnostics(ABOUT))[0].message).toContain('does not exist'),
    );
    await git(root, 'checkout', '.');
    await editor.expectFindings(ABOUT, []);
  });

  test('are noticed on a large site too, where a keystroke does not look for them', async () => {
    const filler = Array.from({ length: 450 }, (_, n) => [`src/filler/${n}.js`, '']);
    const editor = await startEditor({ ...VUE_SITE, ...Object.fromEntries(filler) });
    await editor.settle(() => editor.open(ABOUT));
    writeFiles(editor.root, { [CONTENT_FILE]: CONTENT.replace('team.title', 'crew.title') });
    editor.replace(ABOUT, MORE, '');
    await editor.expectFindings(ABOUT, ['no-missing-key team.title']);
  });

  test('to the compiler change the directive findings', async () => {
    const editor = await startEditor({
      'package.json': '{}',
      'a.jsx': '<p v-else />;\n',
      '.babelrc': '{ "plugins": [["react-directives", { "prefix": "v" }]] }',
    });
    editor.open('a.jsx');
    await editor.expectFindings('a.jsx', ['valid-if v-else']);
    writeFiles(editor.root, { '.babelrc': '{ "plugins": ["react-directives"] }' });
    await editor.expectFindings('a.jsx', ['no-unknown-directive v-else']);
  });

  test('are watched by a client that can, which then refreshes its hints and lenses', async () => {
    const editor = await startEditor(VUE_SITE, { capabilities: RICH });
    await editor.settle(() => editor.open(APP));
    expect(
      editor
        .paramsOf('client/registerCapability')
        .flatMap(({ registrations }) => registrations.map(({ method }) => method)),
    ).toEqual(['workspace/didChangeWatchedFiles']);
    editor.close(APP);
    await editor.expectFindings(APP, []);
    editor.heard.length = 0;
    editor.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: editor.uri(CONTENT_FILE), type: 2 }],
    });
    await eventually(() =>
      expect(editor.heard.slice(-3).map(({ method }) => method)).toEqual([
        'annolint/status',
        'workspace/inlayHint/refresh',
        'workspace/codeLens/refresh',
      ]),
    );
  });
});
