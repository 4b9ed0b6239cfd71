import { testRule } from '../support/marked-site.js';

const absent = (id, prop = 'data-section-label') =>
  `Section "${id}" has no label, so the editor cannot list it. Add ${prop}.`;
const blank = (prop = 'data-section-label') =>
  `Section "hero" has a blank label, so the editor cannot list it. Fill in ${prop}.`;
const LABEL_HERO = 'Label it "Hero".';
const wrapped = (use, label = 'title') =>
  `const Part = ({ id, ${label} }) => <div data-section={id} data-section-label={title} />;\n${use};`;

testRule('require-section-label', {}, [
  [
    'accepts a label that is written, bound or may be spread',
    `<div data-section="a" data-section-label="A" data-dynamic><div data-section="b" data-section-label={title ?? ''} /><div data-section="c" {...rest} /></div>;`,
  ],
  ['accepts an optional section with no label', wrapped('<Part />')],
  ['accepts a default label', wrapped('<Part id="hero" />', `title = 'Part'`)],
  [
    'makes a label from the id',
    '<div data-section="«blog-topPosts»" id="a" />;',
    {
      message: absent('blog-topPosts'),
      'Label it "Blog Top Posts".':
        '<div data-section="blog-topPosts" data-section-label="Blog Top Posts" id="a" />;',
    },
  ],
  [
    'fills in a blank label',
    '<div data-section="hero" data-section-label="« »" />;',
    { message: blank(), [LABEL_HERO]: '<div data-section="hero" data-section-label="Hero" />;' },
  ],
  [
    'fills in a label with no value',
    '<div data-section="hero" «data-section-label» />;',
    { message: blank(), [LABEL_HERO]: '<div data-section="hero" data-section-label="Hero" />;' },
  ],
  [
    'asks the caller of a wrapper for its prop',
    wrapped('<«Part» id="hero" />'),
    { message: absent('hero', 'title'), [LABEL_HERO]: wrapped('<Part title="Hero" id="hero" />') },
  ],
  [
    'asks the caller where the default is blank',
    wrapped('<«Part» id="hero" />', `title = ''`),
    {
      message: absent('hero', 'title'),
      [LABEL_HERO]: wrapped('<Part title="Hero" id="hero" />', `title = ''`),
    },
  ],
  [
    'reports a blank prop at the caller',
    wrapped('<Part id="hero" «title=""» />'),
    { message: blank('title'), [LABEL_HERO]: wrapped('<Part id="hero" title="Hero" />') },
  ],
  [
    'reports a wrapper that takes no label in the wrapper',
    `const Part = ({ id }) => <div data-section={«id»} />;
<><Part id="hero" /><Part id="more" /></>;`,
    absent('hero'),
  ],
  [
    'offers no one label for many sections',
    `export default () => ['hero', 'more'].map((id) => <div data-section={«id»} />);`,
    absent('hero'),
  ],
  [
    'offers no attribute in an object',
    `import { h } from 'vue';
h('div', { 'data-section': '«hero»' });`,
    absent('hero'),
  ],
]);
