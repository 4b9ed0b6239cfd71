import { describe, expect, test } from 'vitest';
import { RICH, startEditor } from './client.js';
import {
  ABOUT,
  APP,
  CONTENT,
  CONTENT_FILE,
  DATA,
  HOME,
  MORE,
  PAGES,
  PAGES_FILE,
  siteIn,
  SYNTAXES,
  VUE_SITE,
} from './sites.js';

const HOME_KEYS = ['hero.subtitle', 'footer.note', 'hero.title'];
const SLUGS = ['home', 'about', 'global'];

async function itemsFor(editor, file, marked) {
  const { items } = await editor.request('textDocument/completion', editor.type(file, marked));
  return items.toSorted((a, b) => a.sortText.localeCompare(b.sortText));
}

async function labelsFor(editor, file, marked) {
  return (await itemsFor(editor, file, marked)).map(({ label }) => label);
}

/** The labels for each line, typed in turn into a page. */
async function labelsByLine(editor, file, page, lines) {
  const found = {};
  for (const line of lines) found[line] = await labelsFor(editor, file, page(line));
  return found;
}

const each = (lines, labels) => Object.fromEntries(lines.map((line) => [line, labels]));
const inVue = (file) => (line) => VUE_SITE[file].replace(MORE, () => line);

describe('keys', () => {
  test.each(Object.keys(SYNTAXES))('in a whole or half-typed marker, in %s', async (syntax) => {
    const { file, page } = SYNTAXES[syntax];
    const editor = await startEditor(siteIn(syntax));
    const lines = [
      '<p data-text-key="‸',
      '<p data-text-key="‸"',
      '<p data-text-key="‸"></p>',
      "<p data-text-key='hero.‸",
      '<p class="a > b" data-text-key="he‸ro.sub">Text</p>',
      '<p data-text-key="hero.subtitle‸">Text</p>',
      '<p data-text-key="hero.‸>Text</p>',
      '<p\n data-text-key="‸\n>Text</p>',
      '<div><p>It\'s <b data-text-key="h‸',
      '<p data-text-key=‸',
    ];
    expect(await labelsByLine(editor, file, page, lines)).toEqual(each(lines, HOME_KEYS));
  });

  test.each([
    [
      'vue',
      [
        "<p>{{ t('‸') }}</p>",
        "<p>{{ t('‸",
        "<p>{{ t('hero.‸ }}</p>",
        '<p :title="t(\'‸',
        '<p :title="t(\'‸)"></p>',
        '<p>{{ t(`‸`) }}',
        '<p :data-text-key="\'‸\'"></p>',
      ],
    ],
    [
      'jsx',
      [
        "<p>{t('‸')}</p>",
        "<p>{t('‸",
        '<p>{t("hero.‸}</p>',
        "<img alt={t('‸",
        "{[1].map((n) => <p>{t('‸",
        "<p data-text-key={'‸",
        "<p>{t('‸')",
      ],
    ],
    ['astro', ["<p>{t('home', '‸')}</p>", "<p>{t('home', '‸", "<p>é{t('home', 'hero.‸}</p>"]],
  ])('in a whole or half-typed text call, in %s', async (syntax, lines) => {
    const { file, page } = SYNTAXES[syntax];
    const editor = await startEditor(siteIn(syntax));
    expect(await labelsByLine(editor, file, page, lines)).toEqual(each(lines, HOME_KEYS));
  });

  test('in an Angular class field, for the page that the call names', async () => {
    const { file, page } = SYNTAXES.angular;
    const editor = await startEditor(siteIn('angular'));
    const text = page('').replace('class Home {', "class Home {\n  team = t('about', '‸");
    expect(await labelsFor(editor, file, text)).toEqual(['hero.title', 'team.title', 'footer.note']);
  });

  test("in a renamed call, but not in another library's t or in a fallback", async () => {
    const { file, page } = SYNTAXES.jsx;
    const renamed = (line) =>
      `import { t } from 'i18next';\n${page(line).replace('const t', 'const text').replace('{t(', '{text(')}`;
    const editor = await startEditor(siteIn('jsx'));
    const lines = [
      "<p>{text('‸",
      "<p>{t('‸",
      "<p>{text('hero.title', '‸",
      '<p className="‸',
      '<p data-text-key="a.b"‸',
    ];
    expect(await labelsByLine(editor, file, renamed, lines)).toEqual({
      ...each(lines, []),
      [lines[0]]: HOME_KEYS,
    });
  });

  test("in a wrapper's key prop, without the prefix that it adds", async () => {
    const editor = await startEditor(VUE_SITE);
    const lines = [
      '<EditableText page="home" text-key="‸',
      '<EditableText text-key="‸" page="home" />',
      '<EditableText page="home" textKey="hero.s‸" />',
    ];
    expect(await labelsByLine(editor, HOME, inVue(HOME), lines)).toEqual(
      each(lines, ['hero.subtitle', 'hero.title', 'footer.note']),
    );
    expect(
      await labelsFor(editor, HOME, inVue(HOME)('<EditableText page="home" text-key="a.b" fallback="‸')),
    ).toEqual([]);
  });

  test('while the file has a second fault elsewhere', async () => {
    const editor = await startEditor(VUE_SITE);
    const broken = (file) => (line) => inVue(file)(line).replace('</script>', 'const = ;\n</script>');
    const lines = ['<p data-text-key="‸', "<p>{{ t('‸"];
    expect(await labelsByLine(editor, HOME, broken(HOME), lines)).toEqual({
      [lines[0]]: ['hero.subtitle', 'hero.title', 'footer.note'],
      [lines[1]]: ['hero.subtitle', 'footer.note', 'hero.title'],
    });
    expect(await labelsFor(editor, ABOUT, broken(ABOUT)('<EditableText page="about" text-key="‸'))).toEqual([
      'hero.title',
      'team.title',
      'footer.note',
    ]);
  });

  test('in a new file that has never parsed', async () => {
    const editor = await startEditor(DATA);
    const text = "const { t } = useTextContent({ pageSlug: 'about' });\nconst = ;\nconst title = t('‸";
    expect(await labelsFor(editor, 'new.js', text)).toEqual(['hero.title', 'team.title', 'footer.note']);
    expect(await labelsFor(editor, 'New.vue', '<template>\n<p data-text-key="‸')).toEqual([
      'hero.title',
      'hero.subtitle',
      'team.title',
      'footer.note',
    ]);
  });

  test('an item has its text, and replaces the whole dotted key', async () => {
    const editor = await startEditor(VUE_SITE);
    const [first] = await itemsFor(editor, HOME, inVue(HOME)('<p data-text-key="hero.s‸ub.x">😀</p>'));
    expect(first).toEqual({
      label: 'hero.subtitle',
      kind: 21,
      detail: 'Fresh bread, daily',
      documentation: { kind: 'plaintext', value: 'Fresh bread, daily\n\n(page "home", not used yet)' },
      sortText: '0000',
      textEdit: {
        newText: 'hero.subtitle',
        range: { start: { line: 8, character: 22 }, end: { line: 8, character: 32 } },
      },
    });
  });

  test('with the page in front, once that is typed', async () => {
    const editor = await startEditor(VUE_SITE);
    const labels = await labelsFor(editor, HOME, inVue(HOME)('<p data-text-key="home.‸'));
    expect(labels.filter((label) => label.startsWith('home.'))).toEqual([
      'home.hero.subtitle',
      'home.hero.title',
      'home.footer.note',
    ]);
  });

  test('in a shared component, those that every page has come first', async () => {
    const editor = await startEditor(VUE_SITE);
    const items = await itemsFor(
      editor,
      APP,
      VUE_SITE[APP].replace('</footer>', '<p data-text-key="‸\n</footer>'),
    );
    expect(
      items.map(({ label, documentation }) => `${label} ${documentation.value.split('\n').at(-1)}`),
    ).toEqual([
      'hero.title (page "home")',
      'footer.note (global)',
      'hero.subtitle (page "home", missing on page "about")',
      'team.title (page "about", missing on page "home")',
    ]);
  });

  test('the arrays, for getArray', async () => {
    const editor = await startEditor({
      [CONTENT_FILE]: 'global:\n  faq.0.question: Why\n  faq.1.question: How\n  a.b: C\n',
    });
    const text = "const { getArray } = useTextContent({ pageSlug: 'home' });\nconst all = getArray('‸";
    expect(await labelsFor(editor, 'faq.js', text)).toEqual(['faq']);
  });

  test('from an unsaved content.yaml, narrowed to what is typed when there are very many', async () => {
    const editor = await startEditor(DATA);
    editor.type(
      CONTENT_FILE,
      `global:\n${Array.from({ length: 1500 }, (_, n) => `  key.n${n}: Text\n`).join('')}`,
    );
    const list = await editor.request(
      'textDocument/completion',
      editor.type('a.html', '<p data-text-key="n1499‸'),
    );
    expect([list.isIncomplete, list.items.map(({ label }) => label)]).toEqual([true, ['key.n1499']]);
  });
});

describe('page slugs', () => {
  test("in a hook's options, a call and a wrapper's prop", async () => {
    const editor = await startEditor({
      ...VUE_SITE,
      ...siteIn('astro'),
      'package.json': VUE_SITE['package.json'],
    });
    expect(await labelsFor(editor, 'src/a.js', "const { t } = useTextContent({ pageSlug: '‸")).toEqual(SLUGS);
    expect(await labelsFor(editor, 'src/a.js', "const t = useTextContent('‸")).toEqual(SLUGS);
    expect(await labelsFor(editor, SYNTAXES.astro.file, SYNTAXES.astro.page("<p>{t('‸"))).toEqual(SLUGS);
    expect(await labelsFor(editor, HOME, inVue(HOME)('<EditableText page="‸'))).toEqual(SLUGS);
  });

  test('those that a YAML file lacks', async () => {
    const editor = await startEditor(DATA);
    expect(await labelsFor(editor, CONTENT_FILE, `${CONTENT.split('  about:')[0]}  ab‸`)).toEqual(['about']);
    editor.close(CONTENT_FILE);
    expect(await labelsFor(editor, PAGES_FILE, `${PAGES.split('about')[0]}‸`)).toEqual(['about']);
  });
});

test("content.yaml is offered the keys that a page's code lacks", async () => {
  const editor = await startEditor({
    ...VUE_SITE,
    [HOME]: inVue(HOME)('<p data-text-key="hero.note">New</p>'),
  });
  expect(await labelsFor(editor, CONTENT_FILE, CONTENT.replace('  about:', '    he‸\n  about:'))).toEqual([
    'hero.note',
  ]);
  expect(await labelsFor(editor, CONTENT_FILE, `${CONTENT}    he‸`)).toEqual([]);
});

describe('attributes', () => {
  const ANNOTATIONS = [
    'data-text-key',
    'data-section',
    'data-section-label',
    'data-section-type',
    'data-dynamic',
  ];

  test.each(Object.keys(SYNTAXES))('the annotations that a tag lacks, in %s', async (syntax) => {
    const { file, page } = SYNTAXES[syntax];
    const editor = await startEditor(siteIn(syntax));
    expect(
      await labelsByLine(editor, file, page, [
        '<p ‸',
        '<p data-‸ data-section="a">',
        '<p>data-‸',
        '<p title="a ‸',
      ]),
    ).toEqual({
      '<p ‸': ANNOTATIONS,
      '<p data-‸ data-section="a">': ANNOTATIONS.filter((name) => name !== 'data-section'),
      '<p>data-‸': [],
      '<p title="a ‸': [],
    });
  });

  test('as snippets only for a client that takes them', async () => {
    const inserted = async (options) => {
      const [{ textEdit, insertTextFormat, command }] = await itemsFor(
        await startEditor(DATA, options),
        'a.html',
        '<p data-t‸',
      );
      return [textEdit.newText, insertTextFormat, command?.command];
    };
    expect(await inserted({})).toEqual(['data-text-key', undefined, undefined]);
    expect(await inserted({ capabilities: RICH, settings: { suggestCommand: 'suggest' } })).toEqual([
      'data-text-key="$1"',
      2,
      'suggest',
    ]);
  });

  test("the directives of the project's dialect, in JSX only", async () => {
    const editor = await startEditor({
      'package.json': '{}',
      '.babelrc': '{ "plugins": [["react-directives", { "prefix": "v" }]] }',
    });
    expect(await labelsFor(editor, 'a.jsx', 'const a = <p v-if={a > b} ‸')).toEqual([
      'v-else-if',
      'v-else',
      'v-for',
      'v-show',
      'v-class',
    ]);
    expect(await labelsFor(editor, 'a.jsx', 'const a = <p title={a ‸')).toEqual([]);
    expect(await labelsFor(editor, 'a.tsx', 'const a: Array<string ‸')).toEqual([]);
    expect(await labelsFor(editor, 'a.html', '<p ‸')).toEqual([]);
  });

  test('with no compiler found, directives only once their prefix is typed', async () => {
    const editor = await startEditor({ 'package.json': '{}' }, { capabilities: RICH });
    expect(await labelsFor(editor, 'a.jsx', 'const a = <p ‸')).toEqual([]);
    const [first] = await itemsFor(editor, 'a.jsx', 'const a = <p $‸');
    expect([first.label, first.textEdit.newText]).toEqual(['$if', '\\$if={$1}']);
  });
});
