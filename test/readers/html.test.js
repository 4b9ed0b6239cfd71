import { PAGES, invalid, missing, testCases, twice } from '../support/marked-site.js';

testCases({ file: 'parts/hero.html' }, [
  [
    'reads each way to write an attribute',
    `<p title="🍞" data-text-key="«a.w»">A</p>\r\n<p data-text-key = '«a.x»'>B<P DATA-TEXT-KEY=«a.y»>C<p data-text-key="a&#46;one">D`,
    missing('a.w'),
    missing('a.x'),
    missing('a.y'),
  ],
  [
    'closes what HTML closes',
    `<ul><li data-text-key="a.one">A<li data-text-key="a.two">B</ul>
<p><b data-text-key="a.three">C<p>D`,
  ],
  ['reads rows outside a table', '<tr><td data-text-key="«a.x»">A</td></tr>', missing('a.x')],
  [
    'leaves out comments, scripts, text areas and escaped code',
    `<!-- <p data-text-key="a.x">A</p> -->
<script>document.write('<p data-text-key="a.x">A</p>')</script>
<textarea><p data-text-key="a.x">A</p></textarea>
<pre>&lt;p data-text-key="a.x"&gt;</pre>`,
  ],
  [
    'looks up the keys of a template, and does not count them',
    `<p data-text-key="a.one">A</p>
<template x-if="open"><p data-text-key="a.one">B</p><p data-text-key="«a.x»"></p></template>`,
    missing('a.x'),
  ],
  [
    'takes what Alpine.js binds for unknown',
    `<div data-section="hero" :data-section-label="title">
  <p data-text-key="a.one" x-text="title"></p>
  <p x-bind:data-text-key="key">B</p>
</div>
<div data-section="more" x-bind="labelled"></div>`,
  ],
  [
    'takes the holes of template languages for unknown',
    `<p data-text-key="{{ key }}">A</p>
<p data-text-key="<%= key %>">B</p>
<p data-text-key="@@key">C</p>
<p data-text-key="%KEY%">D</p>
<p data-text-key="a.one"><?php echo $title ?></p>
<div data-section="hero" {{ attributes }}></div>
<div data-section="more" {% if label %}data-section-label="More"{% endif %}></div>`,
  ],
  [
    'does not count keys where a server picks what shows',
    '{% if a %}<p data-text-key="a.one">A</p>{% else %}<p data-text-key="a.one">B</p>{% endif %}',
  ],
  [
    'counts keys in plain HTML',
    '<p data-text-key="«a.one»">A</p><p hidden data-text-key="«a.one»">B</p>',
    twice('a.one'),
    twice('a.one'),
  ],
  [
    'allows for a script that fills an empty element',
    '<p data-text-key="a.one"></p><img data-text-key="«a.two»"><script src="/text.js"></script>',
    invalid('a.two'),
  ],
]);

testCases({ site: { '.dcs/pages.yaml': PAGES }, rules: ['require-section', 'no-key-outside-section'] }, [
  [
    'allows for sections that a server adds',
    {
      'index.html': '{% extends "base.html" %}<p data-text-key="a.one">A</p>',
      'about.html': '<!doctype html><body><!--#include virtual="/story.html" --></body>',
    },
  ],
]);
