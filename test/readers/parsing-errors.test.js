import { PARSING_ERROR, missing, testCases } from '../support/marked-site.js';

const OTHER = { 'src/Other.jsx': '<p data-text-key="«a.x»">A</p>;' };

testCases(
  {},
  Object.entries({
    'src/a.jsx': 'export const a = <p data-text-key="a.y">{1 +«»}</p>;',
    'src/a.ts': 'const a = 1;\nconst b: «»= 2;',
    'src/tag.vue': '<template>\n  «»<p data-text-key="a.y">A\n</template>',
    'src/script.vue': '<template><p /></template>\n<script setup>\nconst a = «»;\n</script>',
    'src/binding.vue': '<template><p :title="a «»b" /></template>',
    'src/a.astro': '---\nconst a = "🍞" + «»;\n---\n<p data-text-key="a.y">A</p>',
    'docs/script.md': '# A\n\n<script setup>\nconst a = «»;\n</script>\n',
    'docs/tag.md': '# A\n\n«»<div data-section="hero">\n',
    'src/inline.ts':
      "import { Component } from '@angular/core';\n@Component({ template: '<p>A«»</div>' })\nexport class A {}",
  }).map(([file, text]) => [
    `reports ${file} once, and goes on`,
    { [file]: text, ...OTHER },
    PARSING_ERROR,
    missing('a.x'),
  ]),
);

testCases({}, [
  [
    'reports a templateUrl file in that file',
    {
      'src/page.ts': `import { Component } from '@angular/core';
@Component({ templateUrl: './page.html' })
export class Page {}`,
      'src/page.html': '<p>A</p>«»</div>',
    },
    PARSING_ERROR,
  ],
  [
    'takes a component that does not parse for unknown',
    {
      'src/Part.jsx': 'export const Part = «»;',
      'src/Page.jsx': `import { Part } from './Part';
export const Page = () => <p data-text-key="a.one"><Part /></p>;`,
    },
    PARSING_ERROR,
  ],
  [
    'takes a component in Flow for unknown',
    {
      'src/Part.js': '/* @flow */\nexport const Part = (props: {| name: ?string |}) => <p />;',
      'src/Page.jsx': `import { Part } from './Part';
export const Page = () => <Part><p data-text-key="«a.x»">A</p></Part>;`,
    },
    missing('a.x'),
  ],
  ['takes empty files', { 'a.vue': '', 'a.astro': '', 'a.html': '', 'a.tsx': '' }],
]);
