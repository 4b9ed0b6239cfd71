import { describe, expect, it } from 'vitest';
import { lintFile, makeSite } from '../support/site.js';
import { driftOf, jsx, keysByPath, mark, pagesAt, registered, slugsByPath, vue } from './pages.js';

const document = (body) => `<!doctype html><html><body>${body}</body></html>`;
const shell = (script, inside = '') =>
  document(`<div id="root">${inside}</div><script type="module" src="${script}"></script>`);
const reactMain = (name) =>
  `import { createRoot } from 'react-dom/client'; import App from './${name}'; createRoot(root).render(<App />);`;
const TWO = registered({ home: '/', b: '/b' });

describe('plain HTML', () => {
  it('counts paths from the outermost index, and leaves out partials', () => {
    const files = {
      'site/index.html': document(mark('a')),
      'site/b/index.html': document(mark('b')),
      'site/c.htm': document(mark('c')),
      'site/header.html': mark('header'),
      'site/_layouts/default.html': document(mark('layout')),
    };
    expect(keysByPath(files)).toEqual({ '/': 'a', '/b': 'b', '/c': 'c' });
  });

  it('keeps a page that has a widget', () => {
    const files = {
      ...TWO,
      'index.html': document(`${mark('a')}<div id="app"></div><script src="w.js"></script>`),
      'b.html': document(mark('b')),
    };
    expect(keysByPath(files)).toEqual({ '/': 'a', '/b': 'b' });
  });

  it('sees drift only where nothing else could serve the page', () => {
    const files = { ...TWO, 'index.html': document(mark('a')) };
    expect(driftOf(files)).toEqual(['.dcs/pages.yaml no-page-drift "b"']);
    expect(driftOf({ ...files, 'b.php': '' })).toEqual([]);
    expect(driftOf({ ...files, 'b.md': '# B' })).toEqual([]);
  });
});

describe('a built site', () => {
  const files = {
    ...TWO,
    '.gitignore': 'dist\n',
    '.dcs/content.yaml': 'version: 1\npages:\n  home:\n    a.title: A\n  b:\n    b.title: B\n',
    'src/pages/index.astro': mark('a.title'),
    'dist/index.html': document(
      `<div id="app">${mark('a.title')}</div><script src="/assets/main.js"></script>`,
    ),
    'dist/b/index.html': document(mark('a.title')),
    'dist/assets/main.js': 'createApp(x).mount("#app");',
  };

  it('has pages of its own, named from the same pages.yaml', () => {
    expect(pagesAt(makeSite(files), 'dist/index.html').map(({ slug, keys }) => [slug, keys])).toEqual([
      ['b', ['a.title']],
      ['home', ['a.title']],
    ]);
  });

  it('has each key looked up in its page', () => {
    const root = makeSite(files);
    const missing = (file) => lintFile(root, file, { rules: ['no-missing-key'] }).map(({ at }) => at);
    expect([missing('dist/index.html'), missing('dist/b/index.html')]).toEqual([[], ['a.title']]);
  });
});

describe('an app with no router', () => {
  const REACT = {
    'index.html': shell('/src/main.jsx'),
    'src/main.jsx': reactMain('Root'),
    'src/Root.jsx': jsx('a'),
  };

  it.each([
    ['React', REACT],
    ['React, with no main file', { 'src/App.jsx': jsx('a') }],
    [
      'Vue',
      {
        'src/main.js': `import { createApp } from 'vue'; import Root from './Root.vue'; createApp(Root).mount('#app');`,
        'src/Root.vue': vue('a'),
      },
    ],
    [
      'Angular',
      {
        'src/index.html': document('<app-root>Loading</app-root>'),
        'src/app.ts': `import { Component } from '@angular/core'; @Component({ selector: 'app-root', template: '${mark('a')}' }) export class App {}`,
      },
    ],
    [
      'Angular, with an empty table',
      {
        'src/app.config.ts': `import { provideRouter } from '@angular/router'; export const providers = [provideRouter([])];`,
        'src/app.ts': `import { Component } from '@angular/core'; @Component({ selector: 'app-root', template: '${mark('a')}' }) export class App {}`,
      },
    ],
  ])('is the one page that pages.yaml lists, in %s', (_, files) => {
    const site = { ...files, ...registered({ landing: '/' }) };
    expect(slugsByPath(site)).toEqual({ '/': 'landing' });
    expect(keysByPath(site)).toEqual({ '/': 'a' });
  });

  it.each(['', '<p>Loading</p>'])(
    'is no page where pages.yaml lists several, with "%s" in its shell',
    (inside) => {
      const files = { ...REACT, ...TWO, 'index.html': shell('/src/main.jsx', inside) };
      expect(keysByPath(files)).toEqual({});
      expect(driftOf(files)).toEqual([]);
    },
  );

  it('is one page for each HTML file that starts an app', () => {
    const files = {
      ...REACT,
      ...TWO,
      'b/index.html': shell('../src/b.jsx'),
      'src/b.jsx': reactMain('Other'),
      'src/Other.jsx': jsx('b'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'a', '/b': 'b' });
  });
});
