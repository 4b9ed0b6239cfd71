import { describe, expect, it } from 'vitest';
import { driftOf, findingsOf, keysByPath, mark, registered, slugsByPath } from './pages.js';

const CORE = `import { Component, Input, NgModule, inject, input } from '@angular/core';
import { provideRouter, Router, RouterModule, type Routes } from '@angular/router';`;
const PARTS = `import { A } from './a'; import { B } from './b'; import { Frame } from './frame'; import { App } from './app';`;

const component = (name, template, { selector = `app-${name.toLowerCase()}`, body = '' } = {}) =>
  `${CORE}\n@Component({ selector: '${selector}', template: \`${template}\` })\nexport class ${name} { ${body} }\n`;

const ngModule = (name, metadata, head = '') =>
  `${CORE}${PARTS}${head}\n@NgModule({ ${metadata} })\nexport class ${name} {}\n`;

function site(routes, more = {}) {
  return {
    'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
      import { App } from './app'; import { config } from './config'; bootstrapApplication(App, config).catch(console.error);`,
    'src/config.ts': `${CORE}${PARTS} const routes: Routes = ${routes}; export const config = { providers: [provideRouter(routes)] };`,
    'src/app.ts': component('App', `${mark('app')}<router-outlet></router-outlet>`, {
      selector: 'shop-root',
    }),
    'src/a.ts': component('A', mark('a')),
    'src/b.ts': component('B', mark('b')),
    'src/frame.ts': component('Frame', `${mark('frame')}<router-outlet />`),
    ...more,
  };
}

describe('routes', () => {
  it.each([
    [
      'two layouts at the empty path',
      `[{ path: '', component: Frame, children: [{ path: 'b', component: B }] }, { path: '', children: [{ path: '', component: A }] }]`,
      {},
      { '/b': 'app frame b', '/': 'app a' },
    ],
    [
      'loadComponent',
      `[{ path: 'a', loadComponent: async () => (await import('./a')).A }, { path: 'b', loadComponent: () => import('./default') }]`,
      { 'src/default.ts': component('B', mark('b')).replace('export', 'export default') },
      { '/a': 'app a', '/b': 'app b' },
    ],
    [
      'loadChildren with a table',
      `[{ path: 'one', loadChildren: () => import('./more').then((m) => m.ROUTES) }, { path: 'two', component: Frame, loadChildren: () => import('./more') }]`,
      {
        'src/more.ts': `${PARTS} export const ROUTES = [{ path: ':id', component: B }]; export default ROUTES;`,
      },
      { '/one/:id': 'app b', '/two/:id': 'app frame b' },
    ],
    [
      'loadChildren with a module',
      `[{ path: 'shop', loadChildren: () => import('./shop').then(({ Shop }) => Shop) }]`,
      {
        'src/shop.ts': ngModule(
          'Shop',
          'imports: [CommonModule, Routing]',
          `import { Routing } from './routing';`,
        ),
        'src/routing.ts': ngModule(
          'Routing',
          `imports: [RouterModule.forChild([{ path: '', component: B }])], exports: [RouterModule]`,
        ),
      },
      { '/shop': 'app b' },
    ],
    [
      'a named outlet and a wildcard',
      `[{ path: '', component: A }, { path: 'chat', outlet: 'side', component: B }, { path: '**', redirectTo: '' }]`,
      { 'src/app.ts': component('App', `${mark('app')}<router-outlet /><router-outlet name="side" />`) },
      { '/': 'app a' },
    ],
  ])('reads %s', (_, routes, more, pages) => {
    expect(keysByPath(site(routes, more))).toEqual(pages);
  });

  it('reads an app of modules, with a feature that is imported outright', () => {
    const files = site('[]', {
      'src/main.ts': `import { Root } from './root'; platformBrowserDynamic().bootstrapModule(Root);`,
      'src/config.ts': ngModule('Routing', `imports: [RouterModule.forRoot([{ path: '', component: A }])]`),
      'src/feature.ts': ngModule(
        'Feature',
        `imports: [RouterModule.forChild([{ path: 'b', component: B }])]`,
      ),
      'src/root.ts': ngModule(
        'Root',
        'imports: [Feature, Routing], bootstrap: [App]',
        `import { Routing } from './config'; import { Feature } from './feature';`,
      ),
    });
    expect(keysByPath(files)).toEqual({ '/': 'app a', '/b': 'app b' });
  });

  it('names the page that the empty path redirects to', () => {
    const files = site(
      `[{ path: '', redirectTo: 'home', pathMatch: 'full' }, { path: 'home', component: A }]`,
      registered({ home: '/' }),
    );
    expect(slugsByPath(files)).toEqual({ '/home': 'home' });
    expect(driftOf(files)).toEqual([]);
  });

  it.each([`{ matcher, component: B }`, `{ path: 'b', loadChildren: () => import('remote/routes') }`])(
    'sees no drift with %s',
    (record) => {
      expect(
        driftOf(site(`[{ path: '', component: A }, ${record}]`, registered({ home: '/', b: '/b/c' }))),
      ).toEqual([]);
    },
  );

  it.each(['router = inject(Router);', 'constructor(public router: Router) {}'])(
    'does not put on every page what the shell shows by the address, with %s',
    (body) => {
      const shell = component('App', `@if (router.url === '/b') {${mark('a')}}<router-outlet />`, { body });
      const files = site(`[{ path: '', component: A }]`, { 'src/app.ts': shell });
      expect(findingsOf(files, { rules: ['no-duplicate-key'] })).toEqual([]);
    },
  );
});

describe('selectors and inputs', () => {
  const TEXT = '<p [attr.data-text-key]="name">Text</p>';

  it.each([
    ['app-card', '@Input() name = "usual";', '<app-card /><app-card name="given" />', 'usual given'],
    ['[appCard]', `@Input('appCard') name!: string;`, '<div appCard="given"></div>', 'given'],
    [
      'section[card], app-card',
      `@Input({ alias: 'key' }) name!: string;`,
      `<section card [key]="'given'"></section><div card></div>`,
      'given',
    ],
  ])('matches %s', (selector, body, use, keys) => {
    const files = site(`[{ path: '', component: A }]`, {
      'src/a.ts': component('A', use),
      'src/card.ts': component('Card', TEXT, { selector, body }),
    });
    expect(keysByPath(files)).toEqual({ '/': `app ${keys}` });
  });

  it.each([
    ['directly', `import { Card } from './two/card';`],
    ['through a barrel', `import { Card } from './two';`],
  ])('takes, of two with one selector, the one that is imported %s', (_, head) => {
    const files = site(`[{ path: '', component: A }]`, {
      'src/a.ts': head + component('A', '<app-card />'),
      'src/one/card.ts': component('Card', mark('one')),
      'src/two/card.ts': component('Card', mark('two')),
      'src/two/index.ts': `export * from './card';`,
    });
    expect(keysByPath(files)).toEqual({ '/': 'app two' });
  });
});
