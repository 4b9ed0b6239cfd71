import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { annolint, ESLINT, findings, makeProject, messagesIn, outline, run } from '../support/command.js';
import { lintSite, makeSite } from '../support/site.js';
import { CONTENT, contentWith, marked } from '../support/small-site.js';

describe('paths', () => {
  const FOLDER = 'my site (old) [2] {a,b} é';
  const PAGE = `${FOLDER}/src/[...slug]/a page.jsx`;
  const CARD = `${FOLDER}/src/(parts)/[id] card.jsx`;
  const EXPECTED = [`${CARD}:2:19 error no-duplicate-key`, `${PAGE}:4:19 error no-duplicate-key`];

  function project() {
    const root = makeProject({
      [`${FOLDER}/.dcs/content.yaml`]: CONTENT['.dcs/content.yaml'],
      [CARD]: `export default () =>\n${marked('hero.title')}`,
      [PAGE]: `import Card from '../(parts)/[id] card.jsx';\nimport Lost from '../self/Lost.jsx';
export default () => <><Card /><Lost />\n${marked('hero.title')}</>;`,
      'eslint.config.mjs': `import annolint from 'eslint-plugin-annolint';\nexport default annolint.configs.standalone;`,
    });
    const links = { up: '..', here: '.', self: 'self', ping: 'pong', pong: 'ping', broken: 'nowhere' };
    for (const [name, target] of Object.entries(links))
      fs.symlinkSync(target, path.join(root, FOLDER, 'src', name));
    return root;
  }

  it('may have spaces, brackets and symlink loops under the command', async () => {
    const root = project();
    expect(await findings(root)).toEqual(EXPECTED);
    expect(await findings(root, PAGE)).toEqual([EXPECTED[1]]);
  });

  it('may have them under eslint --cache', async () => {
    const root = project();
    const output = await run(root, process.execPath, [ESLINT[10], '--cache', '-f', 'json', CARD, PAGE]);
    expect([messagesIn(root, output).map(outline), output.stderr]).toEqual([EXPECTED, '']);
  });
});

describe.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])('%s', (name) => {
  const calling = (options, markup) => `import { useTextContent } from '@duffcloudservices/cms';
export default function Page() {
  const { t } = useTextContent(${options});
  return ${markup};
}`;
  const brief = (files, rules) => lintSite(files, { rules }).map(({ rule, at }) => `${rule} ${at}`);
  const CALL = calling(`{ pageSlug: 'home' }`, `<p>{t('${name}')}</p>`);

  it('is a key that can be missing', () => {
    const files = { ...CONTENT, 'a.html': marked(`${name}.${name}`), 'b.jsx': CALL };
    expect(brief(files, ['no-missing-key'])).toEqual([
      `no-missing-key ${name}.${name}`,
      `no-missing-key ${name}`,
    ]);
  });

  it('is a key that can be present, unused, or shown twice', () => {
    const content = { '.dcs/content.yaml': contentWith(name) };
    const rules = ['no-missing-key', 'valid-text-key', 'valid-content', 'no-unused-key', 'no-duplicate-key'];
    expect(brief({ ...content, 'b.jsx': CALL }, rules)).toEqual([]);
    expect(brief(content, rules)).toEqual([`no-unused-key ${name}`]);
    expect(brief({ ...content, 'a.html': marked(name).repeat(2) }, rules)).toEqual(
      Array(2).fill(`no-duplicate-key ${name}`),
    );
  });

  it('has a default only if one is written', () => {
    const withDefaults = (entries) => ({
      '.dcs/content.yaml': contentWith(name),
      'a.jsx': calling(`{ pageSlug: 'home', defaults: { ${entries} } }`, `<p>{t('${name}')}</p>`),
    });
    expect(brief(withDefaults(`['${name}']: 'Text'`), ['require-default'])).toEqual([]);
    expect(brief(withDefaults(`other: 'Text'`), ['require-default'])).toHaveLength(1);
  });

  it('is a page and a key that sync can add', async () => {
    const options = `{ pageSlug: '${name}', defaults: { ['${name}']: 'Text' } }`;
    const root = makeSite({
      '.dcs/content.yaml': 'pages: {}\n',
      'a.jsx': calling(options, `<p>{t('${name}')}</p>`),
    });
    await annolint(root, 'sync');
    expect(fs.readFileSync(path.join(root, '.dcs/content.yaml'), 'utf8').replaceAll('"', '')).toBe(
      `pages:\n  ${name}:\n    ${name}: Text\n`,
    );
  });
});
