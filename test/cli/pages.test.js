import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { ANNOLINT, run } from '../support/command.js';
import { makeSite } from '../support/site.js';

const pages = (root, ...args) => run(root, process.execPath, [ANNOLINT, 'pages', ...args]);

const SITE = {
  '.dcs/content.yaml': 'version: 1\nglobal:\n  nav.title: Shop\npages:\n  home:\n    hero.title: Hi\n',
  '.dcs/pages.yaml': `version: 3
pages:
  - { slug: home, path: /, type: static, title: Home }
  - { slug: team, path: /about/team/, type: static, title: Team }
`,
  'src/main.jsx': `import { createRoot } from 'react-dom/client';
import './site.css';
import App from './App';
createRoot(document.body).render(<App />);`,
  'src/site.css': '',
  'src/App.jsx': `import { Route, Routes } from 'react-router';
import { Home, Team } from './pages';
export default () => (
  <>
    <b data-text-key="nav.title">Shop</b>
    <Routes><Route index element={<Home />} /><Route path="about/team" element={<Team />} /></Routes>
  </>
);`,
  'src/pages/index.js': "export * from './Home';\nexport * from './Team';",
  'src/pages/Home.jsx': `import './home.css';
export const Home = () => (
  <div data-section="hero" data-section-label="Hero">
    <h1 data-text-key="hero.title">Hi</h1>
    <p data-section="note" data-section-label="Note"><i data-text-key="nav.title">Shop</i></p>
  </div>
);`,
  'src/pages/home.css': '',
  'src/pages/Team.jsx': `import { Chart } from 'charts';
import { Card } from '../Card';
import { people } from 'people';
export const Team = () => <><Chart /><Card />{people.map((one) => <p data-text-key={\`team.\${one.id}\`}>x</p>)}</>;`,
  'src/Card.jsx': 'export const Card = () => <p>Plain</p>;',
  'src/Unused.jsx': 'export const Unused = () => <p>Plain</p>;',
};

test('prints each page as a tree, with what could not be worked out', async () => {
  expect(await pages(makeSite(SITE))).toEqual({
    status: 0,
    stderr: '',
    stdout: `home  /
├─ [hero] Hero
│  ├─ hero.title
│  └─ [note] Note
│     └─ nav.title  (can show twice)
├─ outside every section
│  └─ nav.title  (can show twice)
└─ components
   ├─ src/App.jsx
   └─ src/pages/Home.jsx

team  /about/team/
├─ outside every section
│  └─ nav.title
├─ components
│  ├─ src/App.jsx
│  ├─ src/pages/Team.jsx
│  └─ src/Card.jsx
└─ not worked out
   ├─ src/pages/Team.jsx:4:30  <Chart> comes from the package charts
   └─ src/pages/Team.jsx:4:85  the text key is known only as team.*
`,
  });
});

test('--json gives the same, from any folder of the site', async () => {
  const [home, team] = JSON.parse((await pages(path.join(makeSite(SITE), 'src/pages'), '--json')).stdout);
  expect(home).toEqual({
    slug: 'home',
    path: '/',
    sections: [
      { id: 'hero', label: 'Hero', keys: ['hero.title'], parent: null },
      { id: 'note', label: 'Note', keys: ['nav.title'], parent: 'hero' },
    ],
    keys: ['nav.title', 'hero.title'],
    unresolved: [],
    duplicateKeys: ['nav.title'],
    duplicateSections: [],
    textCalls: [],
    components: ['src/App.jsx', 'src/pages/Home.jsx'],
    site: '../..',
  });
  expect(team.unresolved[0]).toEqual({
    file: 'src/pages/Team.jsx',
    line: 4,
    column: 30,
    reason: '<Chart> comes from the package charts',
  });
});

describe('--affected', () => {
  const slugsFor = async (root, ...files) =>
    JSON.parse((await pages(root, '--json', '--affected', ...files)).stdout).map(({ slug }) => slug);

  test.for([
    ['src/pages/Home.jsx', ['home']],
    ['src/Card.jsx', ['team']],
    ['src/pages/home.css', ['home']],
    ['src/App.jsx', ['home', 'team']],
    ['src/main.jsx', ['home', 'team']],
    ['src/site.css', ['home', 'team']],
    ['.dcs/content.yaml', ['home', 'team']],
    ['src/Unused.jsx', []],
    ['README.md', []],
  ])('%s touches %j', async ([file, slugs]) => {
    expect(await slugsFor(makeSite(SITE), file)).toEqual(slugs);
  });

  test('a deleted file touches the pages that imported it', async () => {
    const root = makeSite(SITE);
    fs.rmSync(path.join(root, 'src/Card.jsx'));
    expect(await slugsFor(root, 'src/Card.jsx')).toEqual(['team']);
  });

  test.for(['src/parts/Gone.jsx', 'src/parts/Gone/index.jsx'])('so does %s behind an alias', async (file) => {
    const root = makeSite({ ...SITE, 'src/Card.jsx': `import '@/parts/Gone';\n${SITE['src/Card.jsx']}` });
    expect(await slugsFor(root, file)).toEqual(['team']);
    expect(await slugsFor(root, file.replace('parts', 'others'))).toEqual([]);
  });
});

test('names the route that may serve a listed page', async () => {
  const root = makeSite({
    '.dcs/content.yaml': 'global: {}',
    '.dcs/pages.yaml': `pages:\n${['web', 'seo'].map((slug) => `  - { slug: ${slug}, path: /work/${slug}, type: static, title: A }\n`).join('')}`,
    'src/pages/work/[id].astro': '<p>A</p>',
  });
  const [{ unresolved }] = JSON.parse((await pages(root, '--json')).stdout);
  expect(unresolved.map(({ reason }) => reason)).toEqual([
    'this page has no route of its own, but /work/:id may serve it',
  ]);
});

test('says which files do not parse, and keeps control codes off the terminal', async () => {
  const root = makeSite({
    ...SITE,
    'src/Card.jsx': 'export const Card = () => <p',
    'src/pages/Home.jsx': SITE['src/pages/Home.jsx'].replace('"Hero"', '{"\\x1b[2J"}'),
  });
  const { stdout, stderr } = await pages(root);
  expect(stderr).toBe('annolint: src/Card.jsx does not parse, so what it shows is left out.\n');
  expect(stdout).toContain('[hero] \\u001b[2J');
});

test('cannot run where there is no site', async () => {
  expect(await pages(makeSite({ 'a.js': '' }))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Found no site'),
  });
});
