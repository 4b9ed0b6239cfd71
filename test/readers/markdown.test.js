import { describe } from 'vitest';
import { HOOK, PAGES, PARSING_ERROR, missing, testCases, unlabelled } from '../support/marked-site.js';

const file = 'docs/index.md';
const MARKER = '<p data-text-key="a.x">A</p>';

describe('code samples', () => {
  testCases(
    { file },
    Object.entries({
      'a fence': `\`\`\`html\n${MARKER}\n\`\`\``,
      'a fence of tildes': `~~~vue{1}\n${MARKER}\n~~~`,
      'a fence in a fence': `\`\`\`\`md\n\`\`\`html\n${MARKER}\n\`\`\`\n${MARKER}\n\`\`\`\``,
      'a fence that is left open': `\`\`\`\n${MARKER}`,
      'a fence in a list': `1. Write:\n\n   \`\`\`html\n   ${MARKER}\n   \`\`\``,
      'a fence in a quote': `> \`\`\`html\n> ${MARKER}\n> \`\`\``,
      'a fence in a container': `::: tip\n\`\`\`html\n${MARKER}\n\`\`\`\n:::`,
      'a fence straight after a tag': `<details>\n<summary>More</summary>\n\`\`\`html\n${MARKER}\n\n${MARKER}\n\`\`\`\n</details>`,
      'a fence with CRLF': `Text\r\n\r\n\`\`\`\r\n${MARKER}\r\n\`\`\`\r\n`,
      'a block written as HTML': `<pre><code class="html">${MARKER}</code></pre>`,
      'an indented block': `Text\n\n    ${MARKER}`,
      'a span': `Write \`${MARKER}\` or \`\`${MARKER} \` \`\`.`,
      'a span over two lines': 'Write `<p\ndata-text-key="a.x">` there.',
      'a span in a heading, a link and an image': `# \`${MARKER}\`\n\n[\`${MARKER}\`](/a) ![\`${MARKER}\`](/a.png)`,
      'a span in a table': `| \`a\` | B |\n| - | - |\n| \`a \\| b\` | \`${MARKER}\` |`,
      'a span after a tag': `<kbd>K</kbd> writes \`${MARKER}\`.\n\n<div>\nWrite \`${MARKER}\`.\n</div>`,
      'a span after a tag with an @': `<a @click="go">A</a> \`${MARKER}\` and @you \`${MARKER}\``,
      'a span in a footnote': `Text[^1]\n\n[^1]: \`<p data-text-key="a.x">\``,
      escapes: `\\<p data-text-key="a.x"> &lt;p data-text-key="a.x"&gt;`,
      'a comment': `<!--\n\n${MARKER}\n\n-->`,
      'a link reference as a comment': `[//]: # (${MARKER})`,
      'front matter': `---\nsample: ${MARKER}\n---\n`,
    }).map(([name, source]) => [`leaves out ${name}`, source]),
  );
});

describe('ordinary documents', () => {
  testCases({ file: 'README.md' }, [
    [
      'takes prose that looks like markup',
      `Returns Promise<Array<string>> if a < b, or <none>. Mail <me@example.com>, see <https://example.com/a>.

Run tool <file> [<options>] </dev/null, and use \${{ secrets.TOKEN }}, {{ a b }}, {{#each}} or {{ alone.`,
    ],
    [
      'takes loose and upper-case HTML',
      `<P ALIGN="center"><IMG SRC="logo.png"><br></br>
<a href="/a" href="/b">Docs

<details><summary>More</summary>

<ul><li>One<li>Two</ul></div>`,
    ],
    [
      'takes a tag that prose only names',
      'Add <PackageReference Include="Kit" Version="1"> to the project, or wrap it in <Provider store="main">.',
    ],
    [
      'takes a script that prose only names',
      `Put a <script> tag in the head, and it's done.

Vue has <script setup> too, which isn't the same.`,
    ],
    [
      'takes a script with gaps in it',
      `<script>
  start({ ... });
</script>`,
    ],
    [
      'takes front matter of other tools',
      `---
title: {{ title }}: [
---

Text`,
    ],
    ['takes an empty file', ''],
  ]);
});

describe('VitePress', () => {
  const site = {
    'docs/.vitepress/theme/index.ts': `import Part from './Part.vue';
import SiteText from './SiteText.vue';
export default { enhanceApp({ app }) { app.component('Part', Part).component('SiteText', SiteText); } };`,
    'docs/.vitepress/theme/Part.vue': `<script setup>defineProps(['sectionId', 'label']);</script>
<template><div :data-section="sectionId" :data-section-label="label"><slot /></div></template>`,
    'docs/.vitepress/theme/SiteText.vue': `<script setup>defineProps(['page', 'textKey', 'fallback']);</script>
<template><span :data-text-key="\`\${page}.\${textKey}\`">{{ fallback }}</span></template>`,
    '.dcs/pages.yaml': PAGES,
    'docs/about.md': '# About',
  };
  testCases({ file, site }, [
    [
      'follows global wrappers round Markdown',
      `---
title: 🍞
---

<Part section-id="hero" label="Hero">

# <SiteText page="home" text-key="hero.title" fallback="Welcome" />

> Say \`code\` and <SiteText page="home" text-key="«hero.x»" fallback="A" />

| Name | \`Text\` |
| ---- | ---- |
| \`a\`  | <span data-text-key="«a.x»">\`b\`</span> |

- <span :data-text-key="\`«a.y»\`">B</span>

</Part>

<«Part» section-id="more" />`,
      missing('home.hero.x'),
      missing('a.x'),
      missing('a.y'),
      unlabelled('more'),
    ],
    [
      'reads tags over several lines',
      `<Part
  section-id="hero"
  label="Hero"
>
    <p data-text-key="«a.x»">A</p>

> <SiteText
>   page="home"
>   text-key="«hero.x»"
>   fallback="A"
> />

</Part>`,
      missing('a.x'),
      missing('home.hero.x'),
    ],
    [
      'reads an attribute with blank lines and indents in a block',
      `<Part section-id="hero" label="Hero">
    <div>
        <p data-text-key="«a.x»">A</p>
    </div>
</Part>`,
      missing('a.x'),
    ],
    [
      'reads a script block and the front matter',
      `---
key: a.y
---

<script setup lang="ts">
${HOOK}const { t } = useTextContent({ pageSlug: 'home' });

const names: string[] = [\`one\`, \`x\`];
</script>

# {{ t('«a.z»') }}

<Part section-id="hero" label="Hero">
<p v-for="name in names" :data-text-key="«\`a.\${name}\`»">A</p>
<p :data-text-key="«$frontmatter.key»">B</p>
</Part>`,
      missing('a.z'),
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'reads nothing as code in a v-pre container',
      `<script setup>
${HOOK}const { t } = useTextContent({ pageSlug: 'home' });
</script>

::: v-pre
{{ t('a.x') }}
<p :title="t('a.w')">A</p>
:::

\`{{ t('a.y') }}\` {{ t('«a.z»') }}`,
      missing('a.z'),
    ],
    [
      'takes a chain round Markdown as exclusive',
      `<Part section-id="hero" label="Hero">
<div v-if="a" data-text-key="a.one">

**A**

</div>
<div v-else data-text-key="a.one">

B

</div>
</Part>`,
    ],
    [
      'reports a wrapper that is left open',
      `«»<Part section-id="hero" label="Hero">

Text`,
      PARSING_ERROR,
    ],
  ]);
  testCases({ file, site, rules: ['require-section'] }, [
    [
      'allows for sections in an included file',
      { 'docs/index.md': '<!--@include: ./parts/hero.md-->', 'docs/about.md': '«# About»' },
      'require-section about',
    ],
  ]);
});
