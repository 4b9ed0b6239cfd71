/** A content.yaml with these keys under `global`. */
export function contentWith(...keys) {
  return `version: 1\nglobal:\n${keys.map((key) => `  ${key}: Text\n`).join('')}pages: {}\n`;
}

/** A line of markup whose key starts in column 19. */
export function marked(key) {
  return `<p data-text-key="${key}">Text</p>\n`;
}

/** A component whose key starts on line 2, in column 19. */
export function vueWith(...keys) {
  return `<template>\n${keys.map(marked).join('')}</template>\n`;
}

export const CONTENT = { '.dcs/content.yaml': contentWith('hero.title') };

/** Its one finding is a warning, on line 1 in column 20. */
export const GENERIC_SECTION = '<div data-section="section-1" data-section-label="One"></div>\n';

/** Its one finding is strict and fixable: the element prints a text call, and has no marker. */
export const UNMARKED = `<script setup>
import { useTextContent } from '@duffcloudservices/cms';
const { t } = useTextContent({ pageSlug: 'home' });
</script>
<template>
<p>{{ t('hero.title', 'Café') }}</p>
</template>
`;
