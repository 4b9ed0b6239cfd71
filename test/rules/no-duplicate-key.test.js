import { describe } from 'vitest';
import { HOOK, PAGES, testRule } from '../support/marked-site.js';

const alsoAt = (place, page = 'one page', key = 'a.one') =>
  `Text key "${key}" can show twice on ${page}: here and at ${place}. Give each element its own key.`;
const looped = (key) =>
  `Text key "${key}" can show twice on one page, because a loop repeats it. Build the key from the item or its index.`;
const P = '<p data-text-key="a.one">A</p>';
const MARKED = '<p data-text-key="«a.one»">A</p>';
const page = (markup) => `export const Page = ({ a, b, kind, rows }) => <>\n${markup}\n</>;`;

describe('within a component', () => {
  testRule('no-duplicate-key', {}, [
    ...Object.entries({
      'the arms of a ternary': `{a ? ${P} : b ? ${P} : ${P}}`,
      'a test and its negation': `{a.open && ${P}}{!a.open && ${P}}`,
      'a comparison and its negation': `{kind === 'a' && ${P}}{kind !== 'a' && ${P}}`,
      'comparisons with different literals': `{kind === 'a' && ${P}}{'b' === kind && ${P}}`,
      'an empty and a filled list': `{rows.length === 0 && ${P}}{rows.length > 0 && ${P}}`,
      'tests that are joined with others': `{a && b && ${P}}{(!a || !b) && ${P}}`,
      'markup that is switched off': `${P}{false && ${P}}`,
      'a loop of one item': `{['a'].map(() => ${P})}`,
      'a loop over a slice of one': `{rows.slice(0, 1).map(() => ${P})}`,
      'a loop with a condition on the item': `{rows.map((row) => row.isTop && ${P})}`,
      'a loop with a condition on the index': `{['a', 'b'].map((_, index) => index === 0 && ${P})}`,
      'a key that varies with the item':
        '{rows.map((row) => <p data-text-key={`item.${row.id}.title`}>A</p>)}',
      'keys that are not known':
        '<p data-text-key={a}>A</p><p data-text-key={b}>B</p>{rows.map(() => <p data-text-key={next()}>C</p>)}',
      'empty keys': '<p data-text-key="">A</p><p data-text-key="">B</p>',
    }).map(([name, markup]) => [`accepts ${name}`, page(markup)]),
  ]);

  testRule('no-duplicate-key', {}, [
    [
      'reports each place, and names another',
      page(`${MARKED}\n${MARKED}\n${MARKED}`),
      alsoAt('src/Page.jsx:3:19'),
      alsoAt('src/Page.jsx:2:19'),
      alsoAt('src/Page.jsx:2:19'),
    ],
    [
      'reports tests that can both hold',
      page(`{a && ${MARKED}}\n{b && ${MARKED}}`),
      alsoAt('src/Page.jsx:3:25'),
      alsoAt('src/Page.jsx:2:25'),
    ],
    [
      'reports a fixed key in a loop',
      page(`<div data-section="posts">{rows.map(() => a && ${MARKED})}</div>`),
      looped('a.one'),
    ],
    [
      'reports a fixed key in a loop over constants once',
      page(`{[1, 2, 3].map(() => ${MARKED})}`),
      looped('a.one'),
    ],
    [
      'reports a key that varies with the outer loop only',
      page('{rows.map((row) => row.tags.map(() => <p data-text-key={«`item.${row.id}.title`»}>A</p>))}'),
      looped('item.*.title'),
    ],
    [
      'counts no text calls',
      `${HOOK}const { t } = useTextContent('home');\n${page(`${P}{t('a.one')}{t('a.one')}`)}`,
    ],
  ]);
});

const LAYOUT = `---\nimport Layout from '../Layout.astro';\n---\n`;

describe('across a page', () => {
  testRule('no-duplicate-key', { site: { '.dcs/pages.yaml': PAGES } }, [
    ['accepts one key on two routes', { 'src/pages/index.astro': P, 'src/pages/about.astro': P }],
    [
      'reports a page that repeats its layout',
      {
        'src/Layout.astro': `${MARKED}<slot />`,
        'src/pages/index.astro': `${LAYOUT}<Layout>${MARKED}</Layout>`,
        'src/pages/about.astro': `${LAYOUT}<Layout />`,
      },
      alsoAt('src/pages/index.astro:4:27', 'page "home"'),
      alsoAt('src/Layout.astro:1:19', 'page "home"'),
    ],
    [
      'takes a key with and without its slug for one',
      {
        'src/pages/index.astro': `<p data-text-key="«hero.title»">A</p>
<p data-text-key="«home.hero.title»">B</p>`,
      },
      alsoAt('src/pages/index.astro:2:19', 'page "home"', 'hero.title'),
      alsoAt('src/pages/index.astro:1:19', 'page "home"', 'home.hero.title'),
    ],
    [
      'names a page that has no slug by its path',
      { 'src/pages/shop.astro': `${MARKED}\n${MARKED}` },
      alsoAt('src/pages/shop.astro:2:19', 'the page at /shop'),
      alsoAt('src/pages/shop.astro:1:19', 'the page at /shop'),
    ],
    [
      'names the two uses of a component',
      `const Card = () => ${MARKED};\n${page('<Card />\n<Card />')}`,
      'Text key "a.one" can show twice on one page, through the components at src/Page.jsx:3:2 and src/Page.jsx:4:2. Pass the key in as a prop.',
    ],
    [
      'accepts two uses that exclude each other',
      `const Card = () => ${P};\n${page('{a ? <Card /> : <Card />}')}`,
    ],
    [
      'reports the callers of a wrapper',
      `const Text = ({ name }) => <p data-text-key={name}>A</p>;\n${page('<Text name="«a.one»" />\n<Text name="«a.one»" />\n<Text name="a.two" />')}`,
      alsoAt('src/Page.jsx:4:13'),
      alsoAt('src/Page.jsx:3:13'),
    ],
  ]);
});

describe('past the limits', () => {
  const nested = Array.from(
    { length: 250 },
    (_, depth) => `const Part${depth} = () => <Part${depth + 1} />;`,
  );
  testRule('no-duplicate-key', { site: { '.dcs/pages.yaml': PAGES } }, [
    [
      'gives the page one finding',
      {
        'src/parts.jsx': `${nested.join('\n')}\nconst Part250 = () => ${P};\nexport default Part0;`,
        'src/pages/index.astro': `«---»\nimport Part from '../parts';\n---\n${P}<Part />`,
      },
      'This page is too large to check: its components are nested more than 200 deep, which is past the limit. Split it up, or look for a component that multiplies.',
    ],
  ]);
});
