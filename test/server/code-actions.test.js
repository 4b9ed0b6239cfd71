import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeProject } from '../support/command.js';
import { RICH, startEditor } from './client.js';
import { ABOUT, APP, CONTENT, CONTENT_FILE, DATA, HOME, MORE, siteIn, SYNTAXES, VUE_SITE } from './sites.js';

const STRICT = {
  'eslint.config.mjs':
    "import annolint from 'eslint-plugin-annolint';\nexport default [annolint.configs.strict];\n",
};
const EDITABLE = 'Make this text editable';

const titles = async (editor, ...at) => (await editor.actionsAt(...at)).map(({ title }) => title);
const onHome = (...lines) =>
  CONTENT.replace('  about:', () => `${lines.map((line) => `    ${line}\n`).join('')}  about:`);

/** Applies the action whose title starts so, and gives the texts that it changed. */
async function take(editor, file, piece, start) {
  const actions = await editor.actionsAt(file, piece);
  expect(actions.map(({ title }) => title.slice(0, start.length))).toContain(start);
  const { edit } = actions.find(({ title }) => title.startsWith(start));
  const texts = editor.preview(edit);
  editor.apply(edit);
  return texts;
}

test("offers a rule's suggestions, then adding the key, then disabling the rule", async () => {
  const editor = await startEditor(VUE_SITE);
  editor.replace(HOME, MORE, '<p data-text-key="hero.subtitel">Text</p>');
  const actions = await editor.actionsAt(HOME, 'sub‸titel');
  const diagnostics = await editor.diagnostics(HOME);
  expect(actions).toMatchObject(
    [
      'Change it to "hero.subtitle"',
      'Add "hero.subtitel" to content.yaml (page "home")',
      'Disable annolint/no-missing-key for this line',
    ].map((title) => ({ title, kind: 'quickfix', diagnostics })),
  );
  expect(editor.preview(actions[0].edit)).toEqual({ [HOME]: editor.textOf(HOME).replace('titel', 'title') });
  expect(await titles(editor, HOME, 'sub‸titel', ['refactor'])).toEqual([]);
  expect(await titles(editor, HOME, '‸<script')).toEqual([]);
});

test('fixes one finding, or all of a file', async () => {
  const editor = await startEditor(makeProject({ ...VUE_SITE, ...STRICT }));
  const lines = (a, b) =>
    VUE_SITE[HOME].replace(
      MORE,
      `<p${a}>{{ t('hero.subtitle', 'A') }}</p><p${b}>{{ t('hero.note', 'B') }}</p>`,
    );
  const [first, second] = [' data-text-key="hero.subtitle"', ' data-text-key="hero.note"'];
  editor.type(HOME, lines('', ''));
  const [fix] = await editor.actionsAt(HOME, '<‸p>');
  expect([fix.isPreferred, editor.preview(fix.edit)]).toEqual([true, { [HOME]: lines(first, '') }]);
  const all = await editor.actionsAt(HOME, '‸<script', ['source.fixAll']);
  expect(all.map(({ kind, edit }) => [kind, editor.preview(edit)])).toEqual([
    ['source.fixAll.annolint', { [HOME]: lines(first, second) }],
  ]);
});

describe('adding a missing key', () => {
  test.each(Object.keys(SYNTAXES))(
    "takes the element's text, and the finding goes, in %s",
    async (syntax) => {
      const { file } = SYNTAXES[syntax];
      const editor = await startEditor(
        siteIn(syntax, '<p data-text-key="hero.note">Rye:\n  #1 &amp; "best"</p>'),
      );
      editor.open(file);
      await editor.expectFindings(file, ['no-missing-key hero.note']);
      expect(await take(editor, file, 'hero.‸note', 'Add')).toEqual({
        [CONTENT_FILE]: onHome(`hero.note: "Rye: #1 & \\"best\\""`),
      });
      await editor.expectFindings(file, []);
    },
  );

  test("takes a call's default, also for its marker, and adds all of a file's keys at once", async () => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(HOME, "'Hello'", "'Hello', 'hero.a': 'true'");
    editor.replace(
      HOME,
      MORE,
      `<p data-text-key="hero.a">{{ text }}</p>{{ t('hero.a') }}{{ t('hero.b', 'Two\\nlines') }}`,
    );
    const [one, all] = (await editor.actionsAt(HOME, '"hero.‸a')).filter(({ title }) =>
      title.startsWith('Add'),
    );
    expect(editor.preview(one.edit)).toEqual({ [CONTENT_FILE]: onHome('hero.a: "true"') });
    expect([all.title, editor.preview(all.edit)]).toEqual([
      'Add all 2 missing keys of this file',
      { [CONTENT_FILE]: onHome('hero.a: "true"', 'hero.b: "Two\\nlines"') },
    ]);
  });

  test("puts a layout's key under global", async () => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(APP, 'footer.note', 'footer.legal');
    expect(await take(editor, APP, 'footer.‸legal', 'Add "footer.legal" to content.yaml (global)')).toEqual({
      [CONTENT_FILE]: CONTENT.replace('pages:', '  footer.legal: All rights reserved\npages:'),
    });
  });

  const LEGACY = 'global:\r\n  a.b: "Café"';
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${LEGACY}`), 'é→'],
    ['UTF-16', Buffer.from(`\uFEFF${LEGACY}`, 'utf16le'), 'é→'],
    ['Windows-1252', Buffer.from(LEGACY, 'latin1'), '"é\\u2192"'],
  ])(
    'keeps the line ends of a closed file in %s, and writes what it can hold',
    async (_name, bytes, value) => {
      const editor = await startEditor({
        [CONTENT_FILE]: bytes,
        'A.vue': '<template><p data-text-key="a.c">é→</p></template>',
      });
      expect(await take(editor, 'A.vue', 'a.‸c', 'Add')).toEqual({
        [CONTENT_FILE]: `${LEGACY}\r\n  a.c: ${value}`,
      });
    },
  );

  test('creates content.yaml for a client that can, and is not offered for one that does not parse', async () => {
    const editor = await startEditor(
      { 'package.json': '{}', 'A.vue': '<template><p data-text-key="a.b">Text</p></template>' },
      { capabilities: RICH },
    );
    const [{ edit }] = await editor.actionsAt('A.vue', 'a.‸b');
    expect(edit.documentChanges[0]).toEqual({
      kind: 'create',
      uri: editor.uri(CONTENT_FILE),
      options: { ignoreIfExists: true },
    });
    expect(editor.preview(edit)[CONTENT_FILE]).toBe('global:\n  a.b: Text\n');
    editor.type(CONTENT_FILE, 'global: [');
    expect(await titles(editor, 'A.vue', 'a.‸b')).toEqual(['Disable annolint/no-missing-key for this line']);
  });

  test('waits for codeAction/resolve when content.yaml is large', async () => {
    const padding = `# ${'-'.repeat(60_000)}\n`;
    const editor = await startEditor(
      { ...VUE_SITE, [CONTENT_FILE]: padding + CONTENT },
      { capabilities: RICH },
    );
    editor.replace(HOME, MORE, '<p data-text-key="hero.note">Text</p>');
    const [action] = await editor.actionsAt(HOME, 'hero.‸note');
    expect(action.edit).toBeUndefined();
    const { edit } = await editor.request('codeAction/resolve', action);
    expect(editor.preview(edit)).toEqual({ [CONTENT_FILE]: padding + onHome('hero.note: Text') });
    editor.replace(HOME, 'hero.note', 'hero.else');
    await expect(editor.request('codeAction/resolve', action)).rejects.toThrow(
      'The files have changed since this action was offered.',
    );
  });

  test('is a command for a client that takes no code action literals', async () => {
    const editor = await startEditor(VUE_SITE, { capabilities: { workspace: { applyEdit: true } } });
    editor.replace(HOME, MORE, '<p data-text-key="hero.note">Text</p>');
    const [{ command, arguments: args }] = await editor.actionsAt(HOME, 'hero.‸note');
    await editor.request('workspace/executeCommand', { command, arguments: args });
    expect(editor.paramsOf('workspace/applyEdit').map(({ edit }) => editor.preview(edit))).toEqual([
      { [CONTENT_FILE]: onHome('hero.note: Text') },
    ]);
  });
});

describe('making a text editable', () => {
  const KEY = 'hero.wereOpenDaily';
  const TEXT = `"We're open daily & late"`;
  const FIELD = `class Home {\n  heroWereOpenDaily = t('home', '${KEY}', ${TEXT});`;

  test.each([
    ['vue', `{{ t('${KEY}', ${TEXT}) }}`],
    ['jsx', `{t('${KEY}', ${TEXT})}`],
    ['astro', `{t('home', '${KEY}', ${TEXT})}`],
    ['angular', '{{ heroWereOpenDaily }}'],
    ['angular template file', '{{ heroWereOpenDaily }}'],
    ['html', "We're open daily &amp; late"],
  ])('writes the marker, the call and the entry in %s', async (syntax, printed) => {
    const { file } = SYNTAXES[syntax];
    const editor = await startEditor(siteIn(syntax, `<p id="a">\n  We're open daily &amp; late\n</p>`));
    const expected = Object.entries(siteIn(syntax, `<p id="a" data-text-key="${KEY}">\n  ${printed}\n</p>`))
      .filter(([name, text]) => name === file || text.includes('class Home {'))
      .map(([name, text]) => [name, text.replace('class Home {', FIELD)]);
    expect(await take(editor, file, 'open ‸daily', EDITABLE)).toEqual({
      ...Object.fromEntries(expected),
      [CONTENT_FILE]: onHome(`${KEY}: We're open daily & late`),
    });
    await editor.expectFindings(file, []);
  });

  const IMPORT = "import { useTextContent } from '@duffcloudservices/cms';";
  const HOOK = "const { t } = useTextContent({ pageSlug: 'home' });";
  const marked = (call) => `<h2 data-text-key="index.title">${call}</h2>`;
  const CALL = "t('index.title', 'News')";
  test.each([
    [
      'nuxt',
      'pages/index.vue',
      '<template><h2>News</h2></template>\n',
      `<script setup>\n${IMPORT}\n${HOOK}\n</script>\n\n<template>${marked(`{{ ${CALL} }}`)}</template>\n`,
    ],
    [
      'nuxt',
      'pages/index.vue',
      '<script setup lang="ts">\r\nconst a = 1;\r\n</script>\r\n<template><h2>News</h2></template>',
      `<script setup lang="ts">\r\n${IMPORT}\r\nconst a = 1;\r\n${HOOK}\r\n</script>\r\n<template>${marked(`{{ ${CALL} }}`)}</template>`,
    ],
    [
      'vitepress',
      'index.md',
      '---\ntitle: A\n---\n\n<h2>News</h2>\n',
      `---\ntitle: A\n---\n\n<script setup>\n${IMPORT}\n${HOOK}\n</script>\n\n\n${marked(`{{ ${CALL} }}`)}\n`,
    ],
    [
      'next',
      'pages/index.tsx',
      'export default function Home({ a }: Props) {\n  return <h2>News</h2>;\n}\n',
      `${IMPORT}\nexport default function Home({ a }: Props) {\n  ${HOOK}\n  return ${marked(`{${CALL}}`)};\n}\n`,
    ],
    [
      'next',
      'pages/index.jsx',
      'const Home = () => {\n  return <h2>News</h2>;\n};\nexport default Home;',
      `${IMPORT}\nconst Home = () => {\n  ${HOOK}\n  return ${marked(`{${CALL}}`)};\n};\nexport default Home;`,
    ],
    [
      'next',
      'app/page.jsx',
      'export default function Home() {\n  return <h2>News</h2>;\n}\n',
      'export default function Home() {\n  return <h2 data-text-key="page.title">News</h2>;\n}\n',
    ],
    [
      'astro',
      'src/pages/index.astro',
      '<h2>News</h2>\n',
      `---\nimport { t } from '@duffcloudservices/cms-astro';\n---\n\n${marked("{t('home', 'index.title', 'News')}")}\n`,
    ],
  ])('sets up the text function where it can: %s, %s (%#)', async (framework, file, before, after) => {
    const dependencies = {
      [framework]: '*',
      '@duffcloudservices/cms': '*',
      '@duffcloudservices/cms-astro': '*',
    };
    const config = framework === 'vitepress' && { '.vitepress/config.js': 'export default {};' };
    const editor = await startEditor({
      ...DATA,
      ...config,
      'package.json': JSON.stringify({ dependencies }),
      [file]: before,
    });
    expect((await take(editor, file, 'Ne‸ws', EDITABLE))[file]).toBe(after);
  });

  test('picks a key that is free, and a global one in a layout', async () => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(ABOUT, MORE, '<h2>Crew</h2>');
    expect((await take(editor, ABOUT, 'Cr‸ew', EDITABLE))[CONTENT_FILE]).toBe(
      `${CONTENT}    team.title2: Crew\n`,
    );
    editor.replace(APP, '</footer>', '<a>Imprint</a></footer>');
    const marked = `<a data-text-key="footer.imprint">{{ t('footer.imprint', 'Imprint') }}</a></footer>`;
    expect(await take(editor, APP, '<‸a>', EDITABLE)).toEqual({
      [APP]: `<script setup>\n${IMPORT}\n${HOOK.replace('home', 'global')}\n</script>\n\n${VUE_SITE[APP].replace('</footer>', marked)}`,
      [CONTENT_FILE]: `${CONTENT.replace('pages:', '  footer.imprint: Imprint\npages:')}    team.title2: Crew\n`,
    });
  });

  test.each([
    '<p data-text-key="hero.subtitle">Te‸xt</p>',
    '<p>Te‸xt <b>more</b></p>',
    '<p>Te‸xt {{ more }}</p>',
    '<p>Te‸xt<!-- why --></p>',
    '<p v-for="one in all">Te‸xt</p>',
    '<p>—‸</p>',
  ])('is not offered for %s', async (line) => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(HOME, MORE, line);
    expect(await titles(editor, HOME, line)).toEqual([]);
  });
});

describe('disabling a rule for a line', () => {
  const RULE = 'annolint/no-missing-key';
  const LINE = '<p data-text-key="no.such">Text</p>';
  const WORDS = `eslint-disable-next-line ${RULE}`;

  async function expectDisabled(syntax, before, after) {
    const { file, page } = SYNTAXES[syntax];
    const editor = await startEditor(siteIn(syntax, before));
    expect(await take(editor, file, 'no.‸such', 'Disable')).toEqual({ [file]: page(after) });
    await editor.expectFindings(file, []);
  }

  test.each(Object.keys(SYNTAXES))('uses the comment of %s', async (syntax) => {
    const comment = syntax === 'jsx' || syntax === 'astro' ? `{/* ${WORDS} */}` : `<!-- ${WORDS} -->`;
    await expectDisabled(syntax, LINE, `${comment}\n  ${LINE}`);
  });

  test('works inside a tag that spans lines', async () => {
    const tag = '<p\n    data-text-key="no.such"\n  >';
    await expectDisabled('jsx', `${tag}Text</p>`, `${tag.replace('\n', `\n    // ${WORDS}\n`)}Text</p>`);
    await expectDisabled(
      'vue',
      `${tag}Text</p>`,
      `<!-- eslint-disable ${RULE} -->\n  ${tag}<!-- eslint-enable ${RULE} -->Text</p>`,
    );
  });

  test('extends a comment that is there', async () => {
    await expectDisabled(
      'vue',
      `<!-- eslint-disable-next-line vue/other -->\n${LINE}`,
      `<!-- ${WORDS}, vue/other -->\n${LINE}`,
    );
  });

  test('works in content.yaml', async () => {
    const root = makeProject({ ...VUE_SITE, ...STRICT });
    const editor = await startEditor(root);
    expect(await take(editor, CONTENT_FILE, 'hero.‸subtitle', 'Disable')).toEqual({
      [CONTENT_FILE]: CONTENT.replace(
        '    hero.sub',
        '    # eslint-disable-next-line annolint/no-unused-key\n    hero.sub',
      ),
    });
    await editor.expectFindings(CONTENT_FILE, []);
    expect(fs.readFileSync(path.join(root, CONTENT_FILE), 'utf8')).toBe(CONTENT);
  });
});
