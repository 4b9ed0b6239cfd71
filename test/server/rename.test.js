import { describe, expect, test } from 'vitest';
import { RICH, startEditor } from './client.js';
import { ABOUT, APP, CONTENT, CONTENT_FILE, HOME, MORE, siteIn, SYNTAXES, VUE_SITE } from './sites.js';

const rename = (editor, file, piece, newName) =>
  editor.request('textDocument/rename', { ...editor.at(file, piece), newName });
const renamed = async (editor, ...args) => editor.preview(await rename(editor, ...args));
const refusal = (...args) =>
  rename(...args).then(
    () => 'renamed',
    ({ code, message }) => `${code} ${message}`,
  );
const withLine = (file, line) => ({ ...VUE_SITE, [file]: VUE_SITE[file].replace(MORE, () => line) });

test.each(Object.keys(SYNTAXES))(
  "changes the entry and every use, but not another page's key, in %s",
  async (syntax) => {
    const files = siteIn(syntax);
    const editor = await startEditor(files);
    const sources = Object.entries(files).filter(
      ([file, text]) => file !== CONTENT_FILE && text.includes('hero.title'),
    );
    const expected = {
      [CONTENT_FILE]: CONTENT.replace('hero.title', 'intro.heading'),
      ...Object.fromEntries(
        sources.map(([file, text]) => [file, text.replaceAll('hero.title', 'intro.heading')]),
      ),
    };
    expect(await renamed(editor, SYNTAXES[syntax].file, '="hero.‸title', 'intro.heading')).toEqual(expected);
    expect(await renamed(editor, CONTENT_FILE, '‸hero.title', 'intro.heading')).toEqual(expected);
  },
);

test('changes defaults, constants and prefixed spellings, in unsaved and closed files', async () => {
  const editor = await startEditor(
    { ...VUE_SITE, 'src/keys.js': "\uFEFFexport const KEY = 'hero.title';\r\n" },
    { capabilities: RICH },
  );
  editor.replace(HOME, MORE, `<p data-text-key="home.hero.title">{{ t(KEY) }}</p><p>hero.title</p>`);
  editor.replace(HOME, 'const { t }', "import { KEY } from './keys.js';\nconst { t }");
  const edit = await rename(editor, HOME, 'home.‸hero', 'home.hero.heading');
  expect(editor.preview(edit)).toEqual({
    [CONTENT_FILE]: CONTENT.replace('hero.title', 'hero.heading'),
    [HOME]: editor.textOf(HOME).replace(/hero\.title(?!<)/g, 'hero.heading'),
    'src/keys.js': "export const KEY = 'hero.heading';\r\n",
  });
  expect(edit.documentChanges.map(({ textDocument }) => textDocument.version)).toEqual([null, 2, null]);
});

test('changes a default that no call reads, and quotes a bare name', async () => {
  const files = withLine(HOME, '<p data-text-key="motto">Text</p>');
  files[HOME] = files[HOME].replace("'Hello'", "'Hello', motto: 'Bake'");
  files[CONTENT_FILE] = CONTENT.replace('  about:', "    'motto': Bake\n  about:");
  expect(await renamed(await startEditor(files), HOME, '"mot‸to', 'hero.motto')).toEqual({
    [CONTENT_FILE]: files[CONTENT_FILE].replace('motto', 'hero.motto'),
    [HOME]: files[HOME].replace('motto:', "'hero.motto':").replace('"motto', '"hero.motto'),
  });
});

test("changes a wrapper's prop, and a global key on every page", async () => {
  const editor = await startEditor(VUE_SITE);
  expect(await renamed(editor, ABOUT, 'team.‸title', 'crew.title')).toEqual({
    [CONTENT_FILE]: CONTENT.replace('team.title', 'crew.title'),
    [ABOUT]: VUE_SITE[ABOUT].replace('team.title', 'crew.title'),
  });
  expect(await renamed(editor, CONTENT_FILE, 'footer.‸note', 'footer.legal')).toEqual({
    [CONTENT_FILE]: CONTENT.replace('footer.note', 'footer.legal'),
    [APP]: VUE_SITE[APP].replace('footer.note', 'footer.legal'),
  });
});

test('a key of several pages is renamed from their shared component, and only from there', async () => {
  const files = { ...VUE_SITE, [APP]: VUE_SITE[APP].replace('footer.note', 'hero.title') };
  const editor = await startEditor(files);
  expect(await refusal(editor, ABOUT, 'hero.‸title', 'a.b')).toBe(
    '-32803 Cannot rename "hero.title": src/App.vue:4:23 also stands for the key of page "home", which would be left without it.',
  );
  expect(await renamed(editor, APP, 'hero.‸title', 'a.b')).toEqual(
    Object.fromEntries(
      [CONTENT_FILE, APP, HOME, ABOUT].map((file) => [file, files[file].replaceAll('hero.title', 'a.b')]),
    ),
  );
});

test('prepareRename gives the whole key, and nothing where there is none', async () => {
  const editor = await startEditor(VUE_SITE, { capabilities: RICH });
  const prepare = (piece) => editor.request('textDocument/prepareRename', editor.at(HOME, piece));
  const { range, placeholder } = await prepare("t('hero.ti‸tle");
  expect([editor.textIn(HOME, range), placeholder]).toEqual(['hero.title', 'hero.title']);
  expect(await prepare('<sec‸tion')).toBeNull();
});

describe('refuses, saying why,', () => {
  test('a name that is taken or malformed', async () => {
    const editor = await startEditor(VUE_SITE);
    const to = (name) => refusal(editor, HOME, '"hero.‸title', name);
    const start = '-32803 Cannot rename "hero.title":';
    expect(await to('hero.subtitle')).toBe(`${start} "hero.subtitle" is already taken in page "home".`);
    expect(await to('footer.note')).toBe(`${start} "footer.note" is already taken in global.`);
    expect(await to('team.title')).toBe('renamed');
    for (const name of ['', 'a..b', 'a b', 'a"b', '.a'])
      expect(await to(name)).toBe(
        `${start} "${name}" is not dot notation. Use letters, digits, _ and -, with single dots between them.`,
      );
    expect(await refusal(editor, APP, 'footer.‸note', 'team.title')).toBe(
      '-32803 Cannot rename "footer.note": "team.title" is already taken in page "about".',
    );
  });

  test('a key that stands in a syntax with no reader', async () => {
    const editor = await startEditor({ ...VUE_SITE, 'src/Note.mdx': '<p data-text-key="hero.title">A</p>' });
    expect(await refusal(editor, HOME, '"hero.‸title', 'a.b')).toBe(
      '-32803 Cannot rename "hero.title": src/Note.mdx may use it, and is in a syntax that is not read.',
    );
  });

  test.each([
    [
      'a template over a constant',
      `<p v-for="name in ['title']">{{ t(\`hero.\${name}\`) }}</p>`,
      'the use at src/Home.vue:9:39 computes it',
    ],
    ['a pattern', "<p>{{ t('hero.' + $route.query.name) }}</p>", 'the use at src/Home.vue:9:13 computes it'],
    [
      'a component that cannot be followed',
      '<KitText name="hero.title" />',
      'the component at src/Home.vue:9:6 is given it, and cannot be followed. Name its key prop in settings.annolint.components',
    ],
    ['a file that does not parse', '<p title="', 'src/Home.vue may use it, and does not parse'],
  ])('a key in %s', async (_name, line, reason) => {
    const editor = await startEditor(withLine(HOME, line));
    expect(await refusal(editor, CONTENT_FILE, 'hero.‸title', 'a.b')).toBe(
      `-32803 Cannot rename "hero.title": ${reason}.`,
    );
  });

  test('a key whose literal is a section id too', async () => {
    const editor = await startEditor(
      withLine(HOME, `<p v-for="id in ['hero.subtitle']" :data-section="id" :data-text-key="id">Text</p>`),
    );
    expect(await refusal(editor, CONTENT_FILE, 'hero.‸subtitle', 'a.b')).toBe(
      '-32803 Cannot rename "hero.subtitle": that would change the meaning of src/Home.vue:9:55.',
    );
  });

  test('a key that content.yaml lacks', async () => {
    const editor = await startEditor(withLine(HOME, '<p data-text-key="no.such">Text</p>'));
    expect(await refusal(editor, HOME, 'no.‸such', 'a.b')).toBe(
      '-32803 Cannot rename "no.such": it is not in content.yaml.',
    );
  });
});
