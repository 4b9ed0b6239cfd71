import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { siteOf } from '../../eslint-plugin/site/sites.ts';
import { lintFile, lintSite, makeSite, writeFiles } from '../support/site.js';

const DCS = {
  '.dcs/content.yaml':
    'version: 1\nglobal:\n  a.one: One\n  a.two: Two\npages:\n  home:\n    home.intro: Hi\n',
  '.dcs/pages.yaml': 'version: 3\npages:\n  - { slug: home, path: /, type: static, title: Home }\n',
};
const MARKER = '<p data-text-key="a.one">One</p>';
const options = { rules: ['no-duplicate-key', 'no-missing-key'], settings: { pages: { home: 'Page.jsx' } } };
const brief = (findings) => findings.map(({ file, messageId, at }) => [file, messageId, at]);

/** `Page` shows level 0, and each level shows the next as `body` says. */
function levels(count, body, leaf) {
  const level = (index) =>
    `import Next from './L${index + 1}';\nimport { flags } from 'flags';\nexport default ({ id }) => ${body(index)};`;
  return {
    ...DCS,
    'Page.jsx': 'import First from \'./L0\';\nexport default () => <First id="a" />;',
    ...Object.fromEntries(Array.from({ length: count }, (_, index) => [`L${index}.jsx`, level(index)])),
    [`L${count}.jsx`]: `export default ({ id }) => ${leaf};`,
  };
}

describe('a tree that doubles at each of thirty levels', () => {
  test('shares the work of equal uses, and finds the duplicate', () => {
    const files = levels(30, () => '<><Next id={id} /><Next id={id} /></>', MARKER);
    expect(brief(lintSite(files, options))).toEqual([['L30.jsx', 'uses', 'a.one']]);
  });

  test('has no duplicate where the two uses exclude each other', () => {
    const files = levels(30, (index) => `(flags.f${index} ? <Next /> : <Next />)`, MARKER);
    expect(lintSite(files, options)).toEqual([]);
  });

  const differing = () => '<><Next id={id + "l"} /><Next id={id + "r"} /></>';

  test('gives the page one finding where every use differs', () => {
    const findings = lintSite(levels(30, differing, '<p data-text-key={`a.${id}`}>One</p>'), options);
    expect(findings.map(({ file, message }) => [file, message])).toEqual([
      [
        'Page.jsx',
        expect.stringContaining('too large to check: it uses components in more than 20,000 different ways'),
      ],
    ]);
  });

  test('is not followed where it holds no annotation', () => {
    expect(lintSite(levels(30, differing, '<p>{id}</p>'), options)).toEqual([]);
  });
});

describe('what leads back to itself', () => {
  const lint = (files) => brief(lintSite({ ...DCS, ...files }, options));

  test('modules that import each other', () => {
    expect(
      lint({
        'Page.jsx':
          "import { KEY } from './keys';\nexport const PREFIX = 'a';\nexport default () => <p data-text-key={KEY}>x</p>;",
        'keys.js': "import { PREFIX } from './Page';\nexport const KEY = `${PREFIX}.three`;",
      }),
    ).toEqual([['Page.jsx', 'missing', 'KEY']]);
  });

  test('constants that depend on each other are unknown', () => {
    expect(
      lint({ 'Page.jsx': 'const a = b, b = a;\nexport default () => <p data-text-key={a}>x</p>;' }),
    ).toEqual([]);
  });

  test('a component that shows itself repeats its fixed key', () => {
    const tree = `export default function Tree({ node }) { return <>${MARKER}{node.next && <Tree node={node.next} />}</>; }`;
    expect(lint({ 'Page.jsx': tree })).toEqual([['Page.jsx', expect.stringMatching(/uses|loop/), 'a.one']]);
  });

  test('a recursion over known data is followed to its end', () => {
    const page = `const data = { key: 'a.one', next: { key: 'a.two', next: { key: 'a.one', next: { key: 'b.last' } } } };
      const Item = ({ node }) => <><p data-text-key={node.key}>x</p>{node.next && <Item node={node.next} />}</>;
      export default () => <Item node={data} />;`;
    const messages = lintSite({ ...DCS, 'Page.jsx': page }, options).map(({ message }) =>
      message.split('.').slice(0, 2).join('.'),
    );
    expect(messages.sort()).toEqual([
      expect.stringContaining('"a.one" can show twice'),
      expect.stringContaining('"b.last" is not in'),
    ]);
  });

  test('a helper that renders itself, and one that never returns', () => {
    const page = `const spin = (n) => spin(n + 1) + spin(n + 2);
      const draw = (node) => <ul>{node.children.map(draw)}</ul>;
      export default ({ tree }) => <div data-text-key={spin(0)}>{draw(tree)}</div>;`;
    expect(lint({ 'Page.jsx': page })).toEqual([]);
  });

  test('a component that is not resolved shows its children', () => {
    const page = `import Gone from './Gone';\nexport default () => <Gone>${MARKER}${MARKER}</Gone>;`;
    expect(lint({ 'Page.jsx': page })).toEqual([
      ['Page.jsx', 'other', 'a.one'],
      ['Page.jsx', 'other', 'a.one'],
    ]);
  });

  test('children that a component never shows clash with nothing, but their keys are looked up', () => {
    const page = `const Nothing = () => null;\nexport default () => <>${MARKER}<Nothing>${MARKER}<b data-text-key="banner.removed">x</b></Nothing></>;`;
    expect(lint({ 'Page.jsx': page })).toEqual([['Page.jsx', 'missing', 'banner.removed']]);
  });
});

describe('the cache', () => {
  const files = {
    ...DCS,
    'Page.jsx': `import Part from './Part';\nexport default () => <>${MARKER}<Part /></>;`,
    'Part.jsx': 'export default () => <p>Plain</p>;',
    'Other.jsx': 'export default () => <p data-text-key="a.two">Two</p>;',
  };
  const twice = [['Page.jsx', 'other', 'a.one']];

  test('notices an edit, a new file and a deletion', () => {
    const root = makeSite(files);
    const lint = () => brief(lintFile(root, 'Page.jsx', options));
    expect(lint()).toEqual([]);
    writeFiles(root, { 'Part.jsx': "export { default } from './Inner';" });
    expect(lint()).toEqual([]);
    writeFiles(root, { 'Inner.jsx': `export default () => ${MARKER};` });
    expect(lint()).toEqual(twice);
    fs.rmSync(path.join(root, 'Inner.jsx'));
    expect(lint()).toEqual([]);
    writeFiles(root, { '.dcs/content.yaml': DCS['.dcs/content.yaml'].replace('a.one', 'first.text') });
    expect(lint()).toEqual([['Page.jsx', 'missing', 'a.one']]);
  });

  test('forgets an unsaved text when another file is linted', () => {
    const root = makeSite(files);
    const unsaved = lintFile(root, 'Part.jsx', { ...options, text: `export default () => ${MARKER};` });
    expect(brief(unsaved)).toEqual([['Part.jsx', 'other', 'a.one']]);
    expect(lintFile(root, 'Page.jsx', options)).toEqual([]);
  });

  test('redoes only the pages that an edit touches', () => {
    const root = makeSite(files);
    const settings = { pages: { home: 'Page.jsx', other: 'Other.jsx' } };
    const pagesWith = (text) =>
      siteOf(path.join(root, 'Other.jsx'), settings, { text }).analysed.views.filter(({ route }) => route);
    const [home, other] = pagesWith(files['Other.jsx']);
    const after = pagesWith(files['Other.jsx'].replace('a.two', 'a.one'));
    expect(after[0]).toBe(home);
    expect([other, after[1]].map(({ markers }) => markers[0].key.text)).toEqual(['a.two', 'a.one']);
  });
});

test('code whose calls multiply without end is left unknown, and the markup beside it is still checked', () => {
  const helpers = Array.from(
    { length: 30 },
    (_, index) => `const f${index} = (x) => [f${index + 1}(x), f${index + 1}(x)];`,
  );
  const handlers = Array.from({ length: 200 }, (_, index) => `onA${index}={(event) => f0(event)}`);
  const page = `${helpers.join('\n')}\nconst f30 = (x) => x;\nexport default () => <p data-text-key="banner.removed" ${handlers.join(' ')}>x</p>;`;
  const root = makeSite({ ...DCS, 'Page.jsx': page });
  expect(brief(lintFile(root, 'Page.jsx', options))).toEqual([['Page.jsx', 'missing', 'banner.removed']]);
  const [view] = siteOf(path.join(root, 'Page.jsx'), options.settings).analysed.views;
  expect(view.unresolved.map(({ reason }) => reason)).toEqual([
    'there is too much code to follow every call',
  ]);
});

test('a helper that walks unknown data in many directions leaves the keys beside it checked', () => {
  const walks = Array.from({ length: 12 }, (_, index) => `walk(node.part${index})`).join(', ');
  const files = {
    ...DCS,
    'walk.js': `export const walk = (node) => (node.isLeaf ? node.text : [${walks}].join(''));`,
    'Page.jsx': `import { walk } from './walk';
      export default ({ tree }) => <p data-text-key="no.such">{walk(tree)}</p>;`,
  };
  expect(lintSite(files).map(({ rule, at }) => `${rule} ${at}`)).toEqual(['no-missing-key no.such']);
});

test('render props inside each other are no recursion, though one loop calls them all', () => {
  const page = `import { rows } from 'api';
    const List = ({ show }) => rows.map((row) => show(row));
    export default () => <List show={() => <List show={() => <List show={() => <p data-text-key="a.one">A</p>} />} />} />;`;
  const findings = lintSite({ ...DCS, 'Page.jsx': page }, { rules: ['no-duplicate-key'] });
  expect(findings.map(({ at }) => at)).toEqual(['a.one']);
});

test('annotations that cloneElement adds land on the child', () => {
  const page = `import { cloneElement } from 'react';
    const Part = ({ id, label, children }) => cloneElement(children, { 'data-section': id, 'data-section-label': label });
    const Text = ({ name, children }) => cloneElement(children, { 'data-text-key': name });
    export default () => <Part id="hero" label=""><div><Text name="no.such"><h1>A</h1></Text></div></Part>;`;
  expect(lintSite({ ...DCS, 'Page.jsx': page }).map(({ rule, at }) => `${rule} ${at}`)).toEqual([
    'require-section-label label=""',
    'no-missing-key no.such',
  ]);
});
