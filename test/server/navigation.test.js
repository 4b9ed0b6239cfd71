import { describe, expect, test } from 'vitest';
import { RICH, startEditor } from './client.js';
import {
  ABOUT,
  APP,
  CONTENT,
  CONTENT_FILE,
  HOME,
  MORE,
  PAGES_FILE,
  siteIn,
  SYNTAXES,
  VUE_SITE,
} from './sites.js';

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };
const LOOP = `<p v-for="name in ['title', 'subtitle']">{{ t(\`hero.\${name}\`) }}</p>`;

const hover = async (editor, ...at) =>
  (await editor.request('textDocument/hover', editor.at(...at)))?.contents;
const definition = async (editor, ...at) =>
  (await editor.request('textDocument/definition', editor.at(...at))).map(editor.show);
const inFile = (editor, method, file, more) =>
  editor.request(`textDocument/${method}`, { textDocument: { uri: editor.uri(file) }, ...more });

async function references(editor, file, piece, includeDeclaration = false) {
  const params = { ...editor.at(file, piece), context: { includeDeclaration } };
  return (await editor.request('textDocument/references', params)).map(editor.show);
}

async function hints(editor, file, range = WHOLE) {
  const upTo = (end) => editor.textIn(file, { start: { ...end, character: 0 }, end });
  return (await inFile(editor, 'inlayHint', file, { range })).map(
    ({ position, label }) => `${upTo(position).trim()} «${label}»`,
  );
}

test.each(Object.keys(SYNTAXES))('hover, definition, references and hints work in %s', async (syntax) => {
  const { file } = SYNTAXES[syntax];
  const editor = await startEditor(siteIn(syntax, '<p title="é😀" data-text-key="hero.subtitle">Text</p>'));
  editor.open(file);
  const line = editor.at(file, '‸hero.subtitle').position.line + 1;
  expect(await hover(editor, file, 'hero.sub‸title')).toEqual({
    kind: 'plaintext',
    value: 'Fresh bread, daily\n\n"hero.subtitle" belongs to page "home". Shown on "home".',
  });
  expect(await definition(editor, file, '‸hero.subtitle')).toEqual(['.dcs/content.yaml:7 hero.subtitle']);
  expect(await references(editor, CONTENT_FILE, 'hero.subtitle‸')).toEqual([`${file}:${line} hero.subtitle`]);
  expect((await hints(editor, file)).filter((hint) => hint.includes('sub'))).toEqual([
    '<p title="é😀" data-text-key="hero.subtitle" «Fresh bread, daily»',
  ]);
});

describe('hover', () => {
  test('gives the scope and the pages, for keys, sections and slugs', async () => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(HOME, MORE, '<p data-text-key="no.such">Text</p>');
    const text = async (...at) => (await hover(editor, ...at))?.value;
    expect(await text(APP, 'footer.‸note')).toBe(
      'All rights reserved\n\n"footer.note" is global. Shown on "home", "about".',
    );
    expect(await text(CONTENT_FILE, 'hero.‸subtitle')).toBe(
      'Fresh bread, daily\n\n"hero.subtitle" belongs to page "home". Not used.',
    );
    expect(await text(ABOUT, 'team.‸title')).toBe(
      'Our team\n\n"team.title" belongs to page "about". Shown on "about".',
    );
    expect(await text(HOME, 'no.‸such')).toBe('Not in content.yaml: "no.such".');
    expect(await text(HOME, 'section="he‸ro"')).toBe('Section "hero", labelled "Hero". Shown on "home".');
    expect(await text(PAGES_FILE, 'slug: ab‸out')).toBe(
      'Page "about" at "/about" has 2 keys.\n\nShown by "src/About.vue".',
    );
    expect(await text(HOME, '<‸h1')).toBeUndefined();
  });

  test('keeps content from becoming links or HTML', async () => {
    const content = 'pages:\n  "a`[b](c)":\n    x.y: "```\\n[click](command:quit) <img src=x>\\r````"\n';
    const editor = await startEditor({ [CONTENT_FILE]: content }, { capabilities: RICH });
    expect(await hover(editor, CONTENT_FILE, 'x‸.y')).toEqual({
      kind: 'markdown',
      value:
        '`````text\n```\n[click](command:quit) <img src=x>\n````\n`````\n\n`x.y` belongs to page `` a`[b](c) ``. Not used.',
    });
  });
});

describe('definition and references', () => {
  test("keep to the key's own page, and agree in both directions", async () => {
    const editor = await startEditor(VUE_SITE);
    const uses = ['src/Home.vue:8 hero.title', 'src/Home.vue:8 hero.title'];
    expect(await definition(editor, ABOUT, 'hero.‸title')).toEqual(['.dcs/content.yaml:9 hero.title']);
    expect(await definition(editor, HOME, "{ 'hero.‸title'")).toEqual(['.dcs/content.yaml:6 hero.title']);
    expect(await references(editor, CONTENT_FILE, 'hero.‸title: Welcome')).toEqual(uses);
    expect(await references(editor, HOME, "t(‸'hero.title')")).toEqual(uses);
    expect(await references(editor, HOME, "t('hero.‸title')", true)).toEqual([
      '.dcs/content.yaml:6 hero.title',
      'src/Home.vue:4 hero.title',
      ...uses,
    ]);
    expect(await references(editor, CONTENT_FILE, 'team.‸title')).toEqual(['src/About.vue:7 team.title']);
  });

  test('follow computed keys and constants', async () => {
    const editor = await startEditor({ ...VUE_SITE, 'src/keys.js': "export const NOTE = 'footer.note';\n" });
    editor.replace(HOME, MORE, `${LOOP}{{ t(NOTE) }}`);
    editor.replace(HOME, 'const { t }', "import { NOTE } from './keys.js';\nconst { t }");
    expect(await definition(editor, HOME, '`he‸ro.$')).toEqual([
      '.dcs/content.yaml:6 hero.title',
      '.dcs/content.yaml:7 hero.subtitle',
    ]);
    expect(await references(editor, 'src/keys.js', 'footer.‸note')).toEqual([
      'src/App.vue:4 footer.note',
      'src/Home.vue:10 NOTE',
    ]);
  });

  test('join the uses of a missing key, and lead from a slug to its page', async () => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(HOME, MORE, `<p data-text-key="home.a.b">{{ t('a.b') }}</p>`);
    expect(await references(editor, HOME, "'a‸.b")).toEqual([
      'src/Home.vue:9 home.a.b',
      'src/Home.vue:9 a.b',
    ]);
    expect(await definition(editor, HOME, "'a‸.b")).toEqual([]);
    expect(await definition(editor, CONTENT_FILE, 'ab‸out:')).toEqual(['src/About.vue:1 ']);
  });

  test('stay in place while the file does not parse', async () => {
    const editor = await startEditor(VUE_SITE);
    editor.replace(ABOUT, '<section', '<p title="\n\n<section');
    await editor.expectFindings(ABOUT, ['parsing']);
    expect(await references(editor, CONTENT_FILE, 'team.‸title')).toEqual(['src/About.vue:9 team.title']);
    expect(await definition(editor, ABOUT, 'team.‸title')).toEqual(['.dcs/content.yaml:10 team.title']);
  });
});

test('inlay hints give each text on one short line, within the range asked for', async () => {
  const editor = await startEditor(VUE_SITE);
  editor.type(CONTENT_FILE, CONTENT.replace('Welcome', `"One\\ntwo ${'😀'.repeat(50)}"`));
  editor.replace(HOME, MORE, LOOP);
  const label = `One two ${'😀'.repeat(31)}…`;
  expect(await hints(editor, HOME, { start: WHOLE.start, end: { line: 8, character: 0 } })).toEqual([
    `<h1 data-text-key="hero.title" «${label}»`,
    `<h1 data-text-key="hero.title">{{ t('hero.title' «${label}»`,
  ]);
  expect((await hints(editor, HOME)).at(-1)).toBe(`${LOOP.split(')')[0]} «${label} (+1)»`);
});

test('code lenses count the uses of each key, unsaved ones too', async () => {
  const editor = await startEditor(VUE_SITE, { settings: { referencesCommand: 'show' } });
  const lenses = () => inFile(editor, 'codeLens', CONTENT_FILE);
  const counts = async () =>
    (await lenses()).map(({ range, command }) => `${editor.textIn(CONTENT_FILE, range)}: ${command.title}`);
  expect(await counts()).toEqual([
    'footer.note: 1 use',
    'hero.title: 2 uses',
    'hero.subtitle: 0 uses',
    'hero.title: 1 use',
    'team.title: 1 use',
  ]);
  editor.replace(HOME, MORE, LOOP);
  expect((await counts()).slice(1, 3)).toEqual(['hero.title: 3 uses', 'hero.subtitle: 1 use']);
  const [{ command }] = await lenses();
  expect([command.command, command.arguments[2].map(editor.show)]).toEqual([
    'show',
    ['src/App.vue:4 footer.note'],
  ]);
  expect(await inFile(editor, 'codeLens', HOME)).toEqual([]);
});

describe('symbols', () => {
  const tree = (symbols) =>
    symbols.flatMap(({ name, detail, children }) => [
      `${name} (${detail})`,
      ...tree(children).map((line) => `  ${line}`),
    ]);

  test('of a document nest for a client that takes a tree', async () => {
    const editor = await startEditor(VUE_SITE, { capabilities: RICH });
    const of = async (file) => tree(await inFile(editor, 'documentSymbol', file));
    expect(await of(ABOUT)).toEqual(['team (Team)', '  hero.title (About us)', '  team.title (Our team)']);
    expect(await of(HOME)).toEqual(['hero (Hero)', '  hero.title (Welcome)']);
    expect(await of(PAGES_FILE)).toEqual(['home (/)', 'about (/about)']);
    expect(await of(CONTENT_FILE)).toEqual([
      'global (undefined)',
      '  footer.note (All rights reserved)',
      'home (undefined)',
      '  hero.title (Welcome)',
      '  hero.subtitle (Fresh bread, daily)',
      'about (undefined)',
      '  hero.title (About us)',
      '  team.title (Our team)',
    ]);
  });

  test('of a document are flat for any other client', async () => {
    const editor = await startEditor(VUE_SITE);
    const symbols = await inFile(editor, 'documentSymbol', APP);
    expect(
      symbols.map(({ name, containerName, location }) => [name, containerName, location.range.start.line]),
    ).toEqual([
      ['footer', undefined, 2],
      ['footer.note', 'footer', 3],
    ]);
  });

  test('of the workspace are found with no file open', async () => {
    const editor = await startEditor(VUE_SITE);
    const search = async (query) =>
      (await editor.request('workspace/symbol', { query })).map(
        ({ containerName, location }) => `${containerName} ${editor.show(location)}`,
      );
    expect(await search('TEAM')).toEqual([
      'about src/About.vue:5 team',
      'about .dcs/content.yaml:10 team.title',
    ]);
    expect(await search('hsub')).toEqual(['home .dcs/content.yaml:7 hero.subtitle']);
    expect(await search('about')).toEqual(['undefined .dcs/pages.yaml:7 about']);
  });
});
