import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ESLINT, findings, makeProject, messagesIn, outline, run } from '../support/command.js';
import { writeFiles } from '../support/site.js';
import { contentWith, marked } from '../support/small-site.js';

/** Leaves a line for each file that ESLint lints rather than takes from its cache. */
const WITNESS = `{
  plugins: { witness: { rules: { seen: { create(context) {
    fs.appendFileSync(import.meta.dirname + '/linted.log', context.filename + '\\n');
    return {};
  } } } } },
  rules: { 'witness/seen': 2 },
}`;
const STANDALONE = '...annolint.configs.standalone';
const BY_HAND = `files: ['**/*.jsx'], languageOptions: { parser: annolint.parser }, plugins: { annolint }, rules: { 'annolint/no-missing-key': 2 }`;

const component = (markup, imports = '') => `${imports}\nexport default () => <>\n${markup}</>;\n`;
const PAGE = component(`${marked('hero.title')}<Card />`, `import Card from './Card.jsx';`);
const SITE = {
  '.dcs/content.yaml': contentWith('hero.title', 'card.title'),
  'src/Page.jsx': PAGE,
  'src/Card.jsx': component(marked('card.title')),
};
const WITHOUT_HERO = { '.dcs/content.yaml': contentWith('card.title') };
const HERO_MISSING = 'src/Page.jsx:3:19 error no-missing-key';

function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

function projectWith(files, entries = STANDALONE) {
  return makeProject({
    ...files,
    'eslint.config.mjs': `import fs from 'node:fs';
import annolint from 'eslint-plugin-annolint';
export default [{ ignores: ['*.mjs'] }, ${entries}, ${WITNESS}];\n`,
  });
}

/** Runs Node in a project. Gives the findings, the files that were really linted, and any warning. */
async function observe(root, folder, args) {
  const log = path.join(root, 'linted.log');
  fs.writeFileSync(log, '');
  const output = await run(path.resolve(root, folder), process.execPath, args);
  const linted = fs.readFileSync(log, 'utf8').split('\n').filter(Boolean);
  return {
    found: messagesIn(root, output).map(outline).sort(),
    linted: linted.map((file) => path.relative(root, file)).sort(),
    warning: /AnnolintCacheWarning: (.*)/.exec(output.stderr)?.[1].replace(root, '<root>'),
  };
}

function runsOf(version) {
  const cached = (root, args = [], folder = '.') =>
    observe(root, folder, [ESLINT[version], '-f', 'json', '--cache', ...args]);

  /** The findings of a cached run before an edit and after it. */
  async function around(root, edit, ...where) {
    const before = await cached(root, ...where);
    writeFiles(root, edit);
    const after = await cached(root, ...where);
    expect([before.warning, after.warning]).toEqual([undefined, undefined]);
    return [before.found, after.found];
  }

  return { cached, around };
}

describe.each([9, 10])('eslint %i --cache', (version) => {
  const { cached, around } = runsOf(version);

  it.each([[[]], [['--cache-strategy', 'content']], [['--concurrency', '2']]])(
    'follows edits to other files, and stays warm otherwise, with %j',
    async (args) => {
      const root = projectWith(SITE);
      expect(await around(root, WITHOUT_HERO, args)).toEqual([[], [HERO_MISSING]]);

      writeFiles(root, {
        '.dcs/content.yaml': `# A note\n${contentWith('card.title').replace('Text', 'Other text')}`,
        'src/Page.jsx': `// A note\n${PAGE}`,
        'src/helpers/new.js': 'export const one = 1;\n',
      });
      expect(await cached(root, args)).toEqual({
        found: ['src/Page.jsx:4:19 error no-missing-key'],
        linted: ['.dcs/content.yaml', 'src/Page.jsx', 'src/helpers/new.js'],
      });

      writeFiles(root, { 'src/Page.jsx': PAGE.replace('hero.title', 'card.title') });
      expect((await cached(root, args)).found).toEqual([
        'src/Card.jsx:3:19 error no-duplicate-key',
        'src/Page.jsx:3:19 error no-duplicate-key',
      ]);
    },
  );

  it('works for rules that are wired by hand', async () => {
    expect(await around(projectWith(SITE, `{ ${BY_HAND} }`), WITHOUT_HERO)).toEqual([[], [HERO_MISSING]]);
  });

  describe('with settings.annolint', () => {
    const OWN = `annolint: { contentFile: 'texts.yaml' }`;
    const FILES = {
      'texts.yaml': contentWith('hero.title'),
      'src/Page.jsx': component(marked('hero.title')),
    };
    const EDIT = { 'texts.yaml': contentWith('card.title') };

    it.each([
      ['beside a preset', `${STANDALONE}, { settings: { ${OWN} } }`],
      ['beside cacheSettings', `{ ${BY_HAND}, settings: { ...annolint.cacheSettings(), ${OWN} } }`],
    ])('works %s', async (_, entries) => {
      expect(await around(projectWith(FILES, entries), EDIT)).toEqual([[], [HERO_MISSING]]);
    });

    it('warns if the key cannot see them', async () => {
      const root = projectWith(FILES, `{ ${BY_HAND}, settings: { ${OWN} } }`);
      expect((await cached(root)).warning).toBe(
        "ESLint's cache will not notice changes to texts.yaml or to other files in <root>. Add ...annolint.cacheSettings(import.meta.dirname) to the settings in your ESLint config.",
      );
      expect((await observe(root, '.', [ESLINT[version], '-f', 'json'])).warning).toBeUndefined();
    });

    it('prints them as they are written', async () => {
      const root = projectWith(FILES, `${STANDALONE}, { settings: { react: { version: '19' }, ${OWN} } }`);
      const { stdout } = await run(root, process.execPath, [
        ESLINT[version],
        '--print-config',
        'src/Page.jsx',
      ]);
      expect(JSON.parse(stdout).settings).toEqual({
        react: { version: '19' },
        annolint: { contentFile: 'texts.yaml' },
      });
    });

    it('leaves a faulty setting for the lint to report', async () => {
      const root = projectWith(FILES, `${STANDALONE}, { settings: { annolint: { contentFile: 1 } } }`);
      await expect(cached(root)).rejects.toThrow('settings.annolint.contentFile must be a string');
    });
  });

  describe('through the API, with a cwd of its own', () => {
    const SCRIPT = {
      'api.mjs': `import { ESLint } from '${version === 9 ? 'eslint9' : 'eslint'}';
const results = await new ESLint({ cwd: import.meta.dirname, cache: true }).lintFiles('.');
console.log(JSON.stringify(results));\n`,
    };
    const fromOutside = (root) => observe(root, '..', [path.join(root, 'api.mjs')]);

    it('works if cacheSettings names the folder', async () => {
      const entries = `${STANDALONE}, { settings: annolint.cacheSettings(import.meta.dirname) }`;
      const root = projectWith({ ...SITE, ...SCRIPT }, entries);
      await fromOutside(root);
      expect(await fromOutside(root)).toEqual({ found: [], linted: [] });
      writeFiles(root, WITHOUT_HERO);
      expect(await fromOutside(root)).toMatchObject({ found: [HERO_MISSING], warning: undefined });
    });

    it('warns otherwise', async () => {
      const { warning } = await fromOutside(projectWith({ ...SITE, ...SCRIPT }));
      expect(warning).toMatch(/^ESLint's cache will not notice changes to \.dcs\/content\.yaml /);
    });
  });
});

describe('what the cache key covers', () => {
  const { cached, around } = runsOf(10);

  it('follows a finding that moves to an equal key in an untouched file', async () => {
    const source = component(
      '<p data-text-key={`card.${A}`} />\n<p data-text-key={`card.${B}`} />',
      `import { A, B } from './keys.js';`,
    );
    const keys = (first, second) => ({ 'src/keys.js': `export const A = '${first}', B = '${second}';\n` });
    const root = projectWith({ ...WITHOUT_HERO, 'src/Two.jsx': source, ...keys('none', 'title') });
    const [before, after] = await around(root, keys('title', 'none'));
    expect(after).toEqual(await findings(root));
    expect(after).not.toEqual(before);
  });

  it('follows the files that decide the directive compilers', async () => {
    const manifest = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }) });
    const root = projectWith({ 'src/a.jsx': component('<p x-else />'), ...manifest({}) });
    const edit = manifest({ alpinejs: '3' });
    expect(await around(root, edit)).toEqual([['src/a.jsx:3:4 error valid-if'], []]);
    writeFiles(root, manifest({ alpinejs: '3', lodash: '4' }));
    expect((await cached(root)).linted).toEqual([]);
  });

  it('works from a subfolder', async () => {
    expect(await around(projectWith(SITE), WITHOUT_HERO, [], 'src')).toEqual([[], [HERO_MISSING]]);
  });

  it('works for a path outside the working folder', async () => {
    const root = projectWith({ ...under('a', SITE), ...under('b', SITE) });
    const edit = under('b', WITHOUT_HERO);
    expect(await around(root, edit, ['../b'], 'a')).toEqual([[], [`b/${HERO_MISSING}`]]);
  });

  it('works in a repository of several sites', async () => {
    const root = projectWith({ ...under('sites/a', SITE), ...under('sites/b', SITE) });
    expect(await around(root, under('sites/b', WITHOUT_HERO))).toEqual([[], [`sites/b/${HERO_MISSING}`]]);
  });

  it('follows the content for build output that is linted along with the rest', async () => {
    const root = projectWith({
      '.dcs/content.yaml': SITE['.dcs/content.yaml'],
      'dist/a.html': marked('hero.title'),
    });
    expect(await around(root, WITHOUT_HERO)).toEqual([[], ['dist/a.html:1:19 error no-missing-key']]);
  });

  it('follows other files of a build folder that is named, in workers too', async () => {
    const root = projectWith({ ...under('dist', SITE), '.dcs/content.yaml': SITE['.dcs/content.yaml'] });
    fs.rmSync(path.join(root, 'dist/.dcs'), { recursive: true });
    const edit = { 'dist/src/Card.jsx': component(marked('hero.title')) };
    const args = ['--concurrency', '2', 'dist'];
    expect(await around(root, edit, args)).toEqual([
      [],
      ['dist/src/Card.jsx:3:19 error no-duplicate-key', 'dist/src/Page.jsx:3:19 error no-duplicate-key'],
    ]);
    expect((await cached(root, args)).linted).toEqual([]);
  });
});
