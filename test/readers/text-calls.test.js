import { describe } from 'vitest';
import { HOOK, missing, testCases, twice, unlabelled } from '../support/marked-site.js';

const file = 'src/Page.jsx';

describe('shapes', () => {
  testCases({ file }, [
    [
      'reads the hook with options',
      `${HOOK}export function Page() {
  const { t } = useTextContent({ pageSlug: 'home', defaults: { 'a.x': 'A' } });
  return <img alt={t('«a.x»')} title={t('hero.title', 'B')} aria-label={t('«story.title»')} />;
}`,
      missing('a.x'),
      missing('story.title'),
    ],
    [
      'reads the hook with a slug',
      `import { useTextContent } from '@duffcloudservices/cms-react';
export function Page() {
  const t = useTextContent('home');
  return [t('hero.title', 'A'), t('«story.title»', 'B')];
}`,
      missing('story.title'),
    ],
    [
      'reads the Astro function, for a page and for global',
      {
        'src/Page.astro': `---
import { t as text } from '@duffcloudservices/cms-astro';
const title = text('about', 'story.title', 'A');
---
<p>{text('global', 'a.one', 'B')} {text('global', '«hero.title»', 'C')}</p>`,
      },
      missing('hero.title'),
    ],
    [
      'reads a function that reads the injected content',
      {
        'src/page.ts': `import { Component } from '@angular/core';
declare const __DCS_CONTENT__: any;
function t(page: string, key: string, fallback: string): string {
  return __DCS_CONTENT__?.pages?.[page]?.[key] ?? fallback;
}
@Component({ template: '<p>{{ title }}</p>' })
export class Page { title = t('home', 'hero.title', 'A'); unused = t('home', '«a.x»', 'B'); }`,
      },
      missing('a.x'),
    ],
    [
      'reads getArray',
      `${HOOK}const { getArray } = useTextContent({ pageSlug: 'home' });
getArray('item');
getArray('«plan»');`,
      missing('plan.*'),
    ],
    [
      'follows new names, members and helpers',
      `import { useTextContent as useText } from '@duffcloudservices/cms';
export function Page() {
  const { t: text } = useText({ pageSlug: 'home' });
  const content = useText({ pageSlug: 'about' });
  const ofHero = (name) => text(\`hero.\${name}\`);
  return <a onClick={() => alert(text('«a.x»'))}>{content.t('«hero.title»')}{ofHero('title')}{ofHero('«y»')}</a>;
}`,
      missing('a.x'),
      missing('hero.title'),
      missing('hero.y'),
    ],
    [
      'follows a hook of the site, and t as a prop',
      {
        'src/text.js': `${HOOK}export const useHome = () => useTextContent({ pageSlug: 'home' });`,
        'src/Page.jsx': `import { useHome } from './text';
const Title = ({ t }) => <h1>{t('«story.title»')}</h1>;
export const Page = () => <Title t={useHome().t} />;`,
      },
      missing('story.title'),
    ],
    [
      'reads calls in Vue scripts, props and interpolations',
      {
        'src/Page.vue': `<script setup>
const { t } = useTextContent({ pageSlug: 'home' });
const title = computed(() => t('«a.x»'));
</script>
<template><Card :title="t('«a.y»')">{{ t('«a.z»') }}</Card></template>`,
      },
      missing('a.x'),
      missing('a.y'),
      missing('a.z'),
    ],
    [
      'takes any page when the slug is not known',
      `${HOOK}export function Page({ slug }) {
  const { t } = useTextContent({ pageSlug: slug });
  return [t('hero.title'), t('story.title'), t('«a.x»')];
}`,
      missing('a.x'),
    ],
    [
      'leaves every other t alone',
      `${HOOK}import { useTranslation } from 'react-i18next';
import { useTextContent as useOther } from 'other-cms';
const { t } = useTextContent({ pageSlug: 'home' });
export function Page({ formatters }) {
  const { t } = useTranslation();
  return [t('a.x'), useOther('home').t('a.x'), i18n.t('a.x')];
}
export const all = (formatters) => formatters.map((t) => t('a.x'));`,
    ],
  ]);
});

describe('settings.textFunctions', () => {
  const textFunctions = ['copy', { name: 'text', from: 'kit', page: 1, key: 0 }];
  testCases({ file, settings: { textFunctions } }, [
    [
      'reads a function by its name',
      `copy('«a.x»'); site.copy('«a.y»'); copy('story.title');`,
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'reads an import by its source, with its own order of arguments',
      `import { text as read } from 'kit';
import { text } from 'other';
read('«hero.title»', 'about'); read('hero.title', 'home'); text('a.x', 'home');`,
      missing('hero.title'),
    ],
    [
      'reads Vue templates and Angular pipes',
      {
        'src/Page.vue': `<template>{{ copy('«a.x»') }}</template>`,
        'src/page.ts': `import { Component } from '@angular/core';
@Component({ template: \`{{ '«a.y»' | copy }}\` })
export class Page {}`,
      },
      missing('a.x'),
      missing('a.y'),
    ],
  ]);
});

describe('settings.components', () => {
  const components = {
    KitText: { key: 'textKey', page: 'page' },
    KitSection: { section: 'id', label: 'label' },
  };
  testCases({ file, settings: { components } }, [
    [
      'reads the props that it names',
      `import { KitSection, KitText as Text } from 'kit';
export const Page = () => (
  <«KitSection» id="hero">
    <Text textKey="«a.x»" /><Text page="home" textKey="hero.title" /><Text page="home" textKey="«a.y»" /><Text />
  </KitSection>
);`,
      unlabelled('hero'),
      missing('a.x'),
      missing('home.a.y'),
    ],
    [
      'reads kebab-case tags and props',
      {
        'src/Page.vue': '<template><kit-text text-key="«a.one»" /><KitText text-key="«a.one»" /></template>',
        'parts/hero.html': '<kit-text text-key="«a.x»"></kit-text>',
      },
      twice('a.one'),
      twice('a.one'),
      missing('a.x'),
    ],
  ]);
});
