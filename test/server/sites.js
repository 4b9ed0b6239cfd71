/** Small sites for the protocol tests. */

export const CONTENT_FILE = '.dcs/content.yaml';
export const PAGES_FILE = '.dcs/pages.yaml';

export const CONTENT = `version: 1
global:
  footer.note: All rights reserved
pages:
  home:
    hero.title: Welcome # the first thing that visitors read
    hero.subtitle: "Fresh bread, daily"
  about:
    hero.title: About us
    team.title: Our team
`;

export const PAGES = `version: 3
pages:
  - slug: home
    path: /
    type: static
    title: Home
  - slug: about
    path: /about
    type: static
    title: About
`;

export const DATA = { [CONTENT_FILE]: CONTENT, [PAGES_FILE]: PAGES };

const manifest = (...names) =>
  JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

export const HOME = 'src/Home.vue';
export const ABOUT = 'src/About.vue';
export const APP = 'src/App.vue';

/** Two routes in a shell, with a text wrapper. It has no findings. */
export const VUE_SITE = {
  ...DATA,
  'package.json': manifest('vue', 'vue-router', '@duffcloudservices/cms'),
  'src/main.js': `import { createApp } from 'vue';
import { createRouter } from 'vue-router';
import About from './About.vue';
import App from './App.vue';
import Home from './Home.vue';
const router = createRouter({ routes: [{ path: '/', component: Home }, { path: '/about', component: About }] });
createApp(App).use(router).mount('#app');
`,
  [APP]: `<template>
  <RouterView />
  <footer data-section="footer" data-section-label="Footer">
    <p data-text-key="footer.note">All rights reserved</p>
  </footer>
</template>
`,
  [HOME]: `<script setup>
import { useTextContent } from '@duffcloudservices/cms';
import EditableText from './EditableText.vue';
const { t } = useTextContent({ pageSlug: 'home', defaults: { 'hero.title': 'Hello' } });
</script>
<template>
  <section data-section="hero" data-section-label="Hero">
    <h1 data-text-key="hero.title">{{ t('hero.title') }}</h1>
    <!-- more -->
  </section>
</template>
`,
  [ABOUT]: `<script setup>
import EditableText from './EditableText.vue';
</script>
<template>
  <section data-section="team" data-section-label="Team">
    <h1 data-text-key="hero.title">About us</h1>
    <EditableText page="about" text-key="team.title" />
    <!-- more -->
  </section>
</template>
`,
  'src/EditableText.vue': `<script setup>
import { useTextContent } from '@duffcloudservices/cms';
const props = defineProps(['page', 'textKey', 'fallback']);
const { t } = useTextContent({ pageSlug: props.page });
</script>
<template>
  <span :data-text-key="\`\${page}.\${textKey}\`">{{ t(textKey, fallback) }}</span>
</template>
`,
};

export const MORE = '<!-- more -->';

const hero = (title, line) => `<section data-section="hero" data-section-label="Hero">
  <h1 data-text-key="hero.title">${title}</h1>
  ${line}
</section>`;

const ANGULAR_READER = `import { Component } from '@angular/core';
function t(page: string, key: string, fallback: string) {
  return __DCS_CONTENT__.pages[page][key] ?? fallback;
}`;

const ANGULAR = {
  'package.json': manifest('@angular/core'),
  'src/app.routes.ts': `import { Routes } from '@angular/router';
import { Home } from './home.component';
export const routes: Routes = [{ path: '', component: Home }];
`,
};

const angularClass = `export class Home {
  title = t('home', 'hero.title', 'Welcome');
}
`;

/** For each syntax, the home page with one more line of markup after its title. */
export const SYNTAXES = {
  vue: {
    file: 'src/Home.vue',
    files: { 'package.json': manifest('vue') },
    page: (line) => `<script setup>
import { useTextContent } from '@duffcloudservices/cms';
const { t } = useTextContent({ pageSlug: 'home' });
</script>
<template>
${hero("{{ t('hero.title', 'Welcome') }}", line)}
</template>
`,
  },
  jsx: {
    file: 'src/Home.jsx',
    files: { 'package.json': manifest('react') },
    page: (line) => `import { useTextContent } from '@duffcloudservices/cms-react';
export default function Home() {
  const t = useTextContent('home');
  return (
${hero("{t('hero.title', 'Welcome')}", line)}
  );
}
`,
  },
  astro: {
    file: 'src/pages/index.astro',
    files: { 'package.json': manifest('astro') },
    page: (line) => `---
import { t } from '@duffcloudservices/cms-astro';
// Café ☕
---
${hero("{t('home', 'hero.title', 'Welcome')}", line)}
`,
  },
  angular: {
    file: 'src/home.component.ts',
    files: ANGULAR,
    page: (line) => `${ANGULAR_READER}
@Component({
  selector: 'app-home',
  template: \`
${hero('{{ title }}', line)}
\`,
})
${angularClass}`,
  },
  'angular template file': {
    file: 'src/home.component.html',
    files: {
      ...ANGULAR,
      'src/home.component.ts': `${ANGULAR_READER}
@Component({ selector: 'app-home', templateUrl: './home.component.html' })
${angularClass}`,
    },
    page: (line) => `${hero('{{ title }}', line)}\n`,
  },
  markdown: {
    file: 'index.md',
    files: { 'package.json': manifest('vitepress'), '.vitepress/config.js': 'export default {};\n' },
    page: (line) => `# Home\n\n${hero('Welcome', line)}\n`,
  },
  html: {
    file: 'index.html',
    files: { 'about.html': '<!doctype html>\n<p>About</p>\n' },
    page: (line) => `<!doctype html>\n<body>\n${hero('Welcome', line)}\n</body>\n`,
  },
};

export function siteIn(syntax, line = '') {
  const { file, files, page } = SYNTAXES[syntax];
  return { ...DATA, ...files, [file]: page(line) };
}
