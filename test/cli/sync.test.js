import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { annolint, findings, git, makeProject, run, ANNOLINT } from '../support/command.js';
import { makeSite } from '../support/site.js';
import { contentWith, marked } from '../support/small-site.js';

const CONTENT_FILE = '.dcs/content.yaml';
const contentOf = (root, file = CONTENT_FILE) => fs.readFileSync(path.join(root, file), 'utf8');
const bytesOf = (root) => fs.readFileSync(path.join(root, CONTENT_FILE));

const CONTENT = `# The bakery
version: 1
global:
  nav.home: Home # shown first
pages:
  home:
    hero.title: Welcome
  about:
    story.title: Our story
`;
const SITE = {
  [CONTENT_FILE]: CONTENT,
  '.dcs/pages.yaml': `pages:
  - { slug: home, path: /, type: static, title: Home }
  - { slug: about, path: /about, type: static, title: About }\n`,
  'package.json': '{ "dependencies": { "next": "15" } }',
  'app/layout.jsx': `export default ({ children }) => <body>{children}<p data-text-key="footer.note">Since 1900</p></body>;\n`,
  'app/page.jsx': `import { useTextContent } from '@duffcloudservices/cms';
export default function Home() {
  const { t } = useTextContent({ pageSlug: 'home', defaults: { 'hero.text': 'Fresh: daily' } });
  return <p>{t('hero.text')}{t('hero.button', 'Order')}{t('hero.badge')}</p>;
}\n`,
  'app/about/page.jsx': `export default () => <p data-text-key="story.text">
  Three generations
  of bakers
</p>;\n`,
};
const SYNCED = `# The bakery
version: 1
global:
  nav.home: Home # shown first
  footer.note: Since 1900
pages:
  home:
    hero.title: Welcome
    hero.text: "Fresh: daily"
    hero.button: Order
  about:
    story.title: Our story
    story.text: Three generations of bakers
`;
const BY_HAND = `The code has no text for 1 key, so add these to .dcs/content.yaml by hand:
  home: hero.badge  app/page.jsx:4:60
`;

/** Through a shell's pipe, which keeps the bytes. */
function applyDryRun(root) {
  return run(root, 'sh', ['-c', '"$0" "$1" sync --dry-run | git apply', process.execPath, ANNOLINT]);
}

it('adds each key to its page with the text from its default, fallback or element, once', async () => {
  const root = makeSite(SITE);
  expect(await annolint(root, 'sync')).toEqual({
    status: 0,
    stdout: `Added 4 keys to .dcs/content.yaml:
  home: hero.text
  home: hero.button
  about: story.text
  global: footer.note
${BY_HAND}`,
    stderr: '',
  });
  expect(contentOf(root)).toBe(SYNCED);
  expect((await findings(root)).filter((found) => found.includes('error'))).toEqual([
    'app/page.jsx:4:60 error no-missing-key',
  ]);

  const { ino } = fs.statSync(path.join(root, CONTENT_FILE));
  expect((await annolint(root, 'sync')).stdout).toBe(BY_HAND);
  expect([contentOf(root), fs.statSync(path.join(root, CONTENT_FILE)).ino]).toEqual([SYNCED, ino]);
  expect(fs.readdirSync(path.join(root, '.dcs'))).toEqual(['content.yaml', 'pages.yaml']);
});

it('prints a diff for --dry-run, and writes nothing', async () => {
  const root = makeSite({ [CONTENT_FILE]: 'global:\n  a.one: One\n', 'a.html': marked('a.two') });
  expect((await annolint(root, 'sync', '--dry-run')).stdout).toBe(`--- a/.dcs/content.yaml
+++ b/.dcs/content.yaml
@@ -1,2 +1,3 @@
 global:
   a.one: One
+  a.two: Text
`);
  expect(contentOf(root)).toBe('global:\n  a.one: One\n');
});

describe('keeps the way the file is saved', () => {
  const BEFORE = 'global:\n  a.one: Café\n';
  const AFTER = `${BEFORE}  a.two: Crème\n`;
  const PAGE = { 'a.html': '<p data-text-key="a.two">Crème</p>\n<p data-text-key="a.three"></p>\n' };
  const PATCHABLE = {
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    'no last line end': (text) => Buffer.from(text.trimEnd()),
    'quotes and four spaces': (text) =>
      Buffer.from(`---\n${text.replaceAll('  ', '    ').replace('a.one', '"a.one"')}`),
  };
  const UTF16 = {
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  };

  it.each(Object.entries({ ...PATCHABLE, ...UTF16 }))('with %s', async (_, save) => {
    const root = makeSite({ ...PAGE, [CONTENT_FILE]: save(BEFORE) });
    await annolint(root, 'sync');
    expect(bytesOf(root)).toEqual(save(AFTER));
  });

  it.each(Object.entries(PATCHABLE))('in a diff that git applies, with %s', async (_, save) => {
    const root = makeSite({ ...PAGE, [CONTENT_FILE]: save(BEFORE) });
    expect((await applyDryRun(root)).status).toBe(0);
    expect(bytesOf(root)).toEqual(save(AFTER));
  });
});

it('leaves out the keys for which a comment turns no-missing-key off', async () => {
  const root = makeSite({
    [CONTENT_FILE]: contentWith('a.one'),
    'line.html': `<!-- eslint-disable-next-line annolint/no-missing-key -->\n${marked('a.line')}${marked('a.two')}`,
    'all.html': `<!-- eslint-disable -->\n${marked('a.all')}`,
    'off.html': `<!-- eslint annolint/no-missing-key: off -->\n${marked('a.off')}`,
    'other.html': `<!-- eslint-disable annolint/no-duplicate-key -->\n${marked('a.three')}`,
  });
  await annolint(root, 'sync');
  expect(contentOf(root)).toBe(contentWith('a.one', 'a.two', 'a.three'));
});

it('adds the keys of the files that parse, and names the others', async () => {
  const root = makeSite({ [CONTENT_FILE]: contentWith('a.one'), 'a.html': marked('a.two'), 'b.jsx': '<p' });
  expect((await annolint(root, 'sync')).stderr).toBe(
    'annolint: b.jsx does not parse, so its keys are left out.\n',
  );
  expect(contentOf(root)).toBe(contentWith('a.one', 'a.two'));
});

it('does not create content.yaml', async () => {
  const root = makeSite({ 'package.json': '{}', 'a.html': marked('a.one') });
  expect(await annolint(root, 'sync')).toEqual({
    status: 2,
    stdout: '',
    stderr:
      'annolint: Cannot add keys, because .dcs/content.yaml does not exist. Create it, or set settings.annolint.contentFile.\n',
  });
});

describe('in a repository of several sites', () => {
  const [FIRST, SECOND] = ['sites/a/.dcs/content.yaml', 'sites/café [b]/.dcs/content.yaml'];
  const SITES = {
    [FIRST]: contentWith('a.one'),
    'sites/a/index.html': `${marked('a.two')}<p data-text-key="a.empty"></p>`,
    [SECOND]: contentWith('b.one'),
    'sites/café [b]/index.html': marked('b.two'),
  };
  const BOTH = [contentWith('a.one', 'a.two'), contentWith('b.one', 'b.two')];
  const contents = (root) => [contentOf(root, FIRST), contentOf(root, SECOND)];

  it('gives each its own keys', async () => {
    const root = makeSite(SITES);
    await annolint(root, 'sync', 'sites/a');
    expect(contents(root)).toEqual([BOTH[0], SITES[SECOND]]);
    await annolint(root, 'sync');
    expect(contents(root)).toEqual(BOTH);
  });

  it('prints one diff that git applies', async () => {
    const root = makeSite(SITES);
    await git(root, 'init');
    expect(await applyDryRun(root)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(contents(root)).toEqual(BOTH);
  });

  it('changes none if one content.yaml is broken', async () => {
    const broken = 'global:\n<<<<<<< HEAD\n  b.one: One\n';
    const root = makeSite({ ...SITES, [SECOND]: broken });
    expect(await annolint(root, 'sync')).toEqual({
      status: 2,
      stdout: '',
      stderr: `annolint: ${SECOND}: Cannot edit the content file: it has a merge-conflict marker on line 2. Nothing was changed.\n`,
    });
    expect(contents(root)).toEqual([SITES[FIRST], broken]);
  });

  it('keeps the keys of all that share a content file', async () => {
    const root = makeProject({
      'shared/content.yaml': contentWith('a.one'),
      'a/package.json': '{}',
      'a/index.html': marked('a.two'),
      'b/package.json': '{}',
      'b/index.html': marked('a.three') + marked('a.two'),
      'eslint.config.mjs': `import annolint from 'eslint-plugin-annolint';
const contentFile = import.meta.dirname + '/shared/content.yaml';
export default [annolint.configs.recommended, { settings: { annolint: { contentFile } } }];`,
    });
    await annolint(root, 'sync');
    expect(contentOf(root, 'shared/content.yaml')).toBe(contentWith('a.one', 'a.two', 'a.three'));
  });
});
