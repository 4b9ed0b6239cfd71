import { mismatched, missing, testCases, twice, unlabelled } from '../support/marked-site.js';

const file = 'src/Page.astro';
const page = (markup) => `---\nimport Part from './Part.astro';\n---\n${markup}`;

testCases({ file }, [
  [
    'counts places after emoji and accents',
    `---
const bread = '🍞 é';
---
<p title="🍞" data-text-key="«a.x»">Crème 🍞</p><p data-text-key={'«a.y»'}>{bread}</p>`,
    missing('a.x'),
    missing('a.y'),
  ],
  [
    'takes an inline script that returns',
    '<script is:inline define:vars={{ a: 1 }}>if (a) return; // é</script><p data-text-key="«a.x»">A</p>',
    missing('a.x'),
  ],
  ['says nothing of list items with no end tags', '<ul><li>One<li>Two</ul>'],
  [
    'counts places after CRLF and a byte-order mark',
    '\uFEFF---\r\nconst a = 1;\r\n---\r\n<p data-text-key="«a.x»">A</p>\r\n',
    missing('a.x'),
  ],
  [
    'reads unquoted values and template literals',
    `---
const name = 'y';
---
<p data-text-key=«a.x»>A</p>
<p data-text-key=«\`a.\${name}\`»>B</p>
<p data-text-key=\`«a.z»\`>C</p>`,
    missing('a.x'),
    missing('a.y'),
    missing('a.z'),
  ],
  [
    'reads a whole document, without its comments, scripts and styles',
    `<!doctype html>
<html>
  <head><meta charset="utf-8"><style>p { color: red }</style></head>
  <body>
    <!-- <p data-text-key="a.x">A</p> -->
    {/* <p data-text-key="a.x">A</p> */}
    <p data-text-key="«a.y»">A<br>B</p>
    <script>document.body.innerHTML = '<p data-text-key="a.x">A</p>';</script>
    <script is:inline type="application/ld+json">{ "a": 1 }</script>
    <pre is:raw>{ not code }</pre>
  </body>
</html>`,
    missing('a.y'),
  ],
  [
    'takes set:html and set:text for text',
    `---
import { t } from '@duffcloudservices/cms-astro';
---
<p data-text-key="a.one" set:html={Astro.props.html} />
<p data-text-key="«a.two»" set:text={t('home', 'a.three', 'C')} />
<p data-text-key="a.three"><Fragment set:html={Astro.props.html} /></p>`,
    mismatched('a.two'),
  ],
  [
    'obeys disable comments',
    `---
import { t } from '@duffcloudservices/cms-astro';
t('home', 'a.w', '🍞'); // eslint-disable-line
---
<!-- eslint-disable-next-line -->
<p data-text-key="a.x">A</p>
{/* eslint-disable-next-line */}
<p data-text-key="a.y">B</p>
<p data-text-key="«a.z»">C</p>`,
    missing('a.z'),
  ],
  [
    'follows branches and loops',
    `---
const { open, posts } = Astro.props;
if (!posts) return Astro.redirect('/');
---
{open ? <p data-text-key="a.one">A</p> : <p data-text-key="a.one">B</p>}
{posts.map(() => <h2>A</h2><p data-text-key="«a.two»">B</p>)}
{['three', 'x'].map((name) => <p data-text-key={«\`a.\${name}\`»}>C</p>)}`,
    twice('a.two'),
    missing('a.x'),
  ],
  [
    'leaves Alpine.js attributes alone',
    `<div x-data="{ open: false }" @click.outside="open = false" :class="open">
  <p x-if="open" data-text-key="«a.one»">A</p>
  <p x-else data-text-key="«a.one»">B</p>
  <p data-text-key="a.two" x-text="title"></p>
  <div data-section="hero" :data-section-label="title"></div>
</div>`,
    twice('a.one'),
    twice('a.one'),
  ],
  [
    'does not count what a template element holds',
    `<p data-text-key="a.one">A</p>
<template><p data-text-key="a.one">A</p></template>`,
  ],
  [
    'passes props, defaults and the shorthand',
    {
      'src/Part.astro': `---
interface Props { id: string; label?: string; tag?: string }
const { id, label, tag: Tag = 'section', ...rest } = Astro.props as Props;
---
<Tag data-section={id} data-section-label={label} {...rest}><slot /></Tag>`,
      'src/Page.astro': `---
import Part from './Part.astro';
const label = 'Hero';
---
<Part id="hero" {label} />
<«Part» id="more" />`,
    },
    unlabelled('more'),
  ],
  [
    'shows named slots where the component does',
    {
      'src/Part.astro':
        '<slot name="title" /><slot name="title" /><slot><p data-text-key="a.two">B</p></slot>',
      'src/Page.astro': page(
        '<Part>{open && <p slot="title" data-text-key="«a.one»">A</p>}<p data-text-key="a.two">B</p></Part>',
      ),
    },
    twice('a.one'),
  ],
  [
    'gives each arm its own slot',
    {
      'src/Part.astro': '<slot name="top" /><slot name="top" /><slot name="end" />',
      'src/Page.astro': page(
        '<Part>{open ? <b slot="top">A</b> : <p slot="end" data-text-key="a.one">B</p>}</Part>',
      ),
    },
  ],
  [
    'knows which slots are given',
    {
      'src/Part.astro': `{Astro.slots.has('title') ? <slot name="title" /> : <p data-text-key="a.one">A</p>}`,
      'src/Page.astro': page('<Part><Fragment slot="title"><p data-text-key="a.one">B</p></Fragment></Part>'),
    },
  ],
]);
