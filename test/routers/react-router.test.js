import { describe, expect, it } from 'vitest';
import { driftOf, findingsOf, jsx, keysByPath, mark, registered, slugsByPath } from './pages.js';

const imports = (from = 'react-router-dom') => `import { lazy, Suspense, Fragment } from 'react';
import { Routes, Route, Outlet, Navigate, Switch, Redirect, RouterProvider, useRoutes, useLocation,
  createBrowserRouter, createRoutesFromElements } from '${from}';
import A from './A'; import B from './B'; import Frame from './Frame';`;

function site(markup, head = '', more = {}, from = undefined) {
  return {
    'src/main.jsx': `import { createRoot } from 'react-dom/client'; import App from './App'; createRoot(root).render(<App />);`,
    'src/App.jsx': jsx('app', markup, `${imports(from)}\n${head}`),
    'src/A.jsx': jsx('a'),
    'src/B.jsx': jsx('b'),
    'src/Frame.jsx': jsx('frame', '<Outlet />', `import { Outlet } from 'react-router-dom';`),
    ...more,
  };
}

const TWO = '<Route path="/" element={<A />} /><Route path="/b" element={<B />} />';
const TWO_PAGES = { '/': 'app a', '/b': 'app b' };

describe('route elements', () => {
  it.each([
    [
      'nested, index and pathless routes',
      `<Route path="shop" element={<Frame />}><Route index element={<A />} /><Route element={<Outlet />}><Route path=":id" element={<B />} /></Route></Route>`,
      '',
      { '/shop': 'app frame a', '/shop/:id': 'app frame b' },
    ],
    ['fragments and comments', `<><Fragment>{/* two */}${TWO}</Fragment></>`, '', TWO_PAGES],
    [
      'a mapped table',
      `{pages.map(({ path, Page }) => <Route key={path} path={path} element={<Page />} />)}`,
      `const pages = [{ path: '/', Page: A }, { path: '/b', Page: B }];`,
      TWO_PAGES,
    ],
    [
      'spread records',
      `{pages.map((page) => <Route {...page} />)}`,
      `const pages = [{ path: '/', element: <A /> }, { path: '/b', Component: B }];`,
      TWO_PAGES,
    ],
    ['routes from a function', '{routes()}', `const routes = () => <>${TWO}</>;`, TWO_PAGES],
    [
      'lazy pages behind a guard',
      `<Route path="/" element={<Suspense fallback={null}><Guard><Later /></Guard></Suspense>} />`,
      `const Later = lazy(() => import('./A')); const Guard = ({ children }) => (useUser() ? children : <Navigate to="/" />);`,
      { '/': 'app a' },
    ],
    ['a redirect', `${TWO}<Route path="/old" element={<Navigate to="/b" replace />} />`, '', TWO_PAGES],
    [
      'descendant routes, with and without a slash',
      `<Route path="/shop/*" element={<Shop />} />`,
      `const Shop = () => <>${mark('shop')}<Routes>${TWO}<Route path="c" element={<B />} /></Routes></>;`,
      { '/shop': 'app shop a', '/shop/b': 'app shop b', '/shop/c': 'app shop b' },
    ],
    [
      'a layout behind a splat',
      `<Route path="/login" element={<B />} /><Route path="/*" element={<Inner />} />`,
      `const Inner = () => <>${mark('inner')}<Routes>${TWO}</Routes></>;`,
      { '/login': 'app b', '/': 'app inner a', '/b': 'app inner b' },
    ],
    [
      'a page that is not found',
      `${TWO}<Route path="*" element={<Frame />} />`,
      '',
      { ...TWO_PAGES, '/*': 'app frame' },
    ],
  ])('reads %s', (_, routes, head, pages) => {
    expect(keysByPath(site(`<Routes>${routes}</Routes>`, head))).toEqual(pages);
  });

  it('keeps two routes for one path apart', () => {
    const routes = '{user ? <Route path="/" element={<A />} /> : <Route path="/" element={<A />} />}';
    expect(findingsOf(site(`<Routes>${routes}</Routes>`), { rules: ['no-duplicate-key'] })).toEqual([]);
  });

  it('shows the matching route of each table', () => {
    const side = '<Routes><Route path="/b" element={<Frame />} /><Route path="*" element={null} /></Routes>';
    expect(keysByPath(site(`${side}<Routes>${TWO}</Routes>`))).toEqual({ '/': 'app a', '/b': 'app frame b' });
  });

  it('decides a test of the location for each page', () => {
    const head = `function Bar() { const { pathname } = useLocation(); return pathname === '/' ? ${mark('bar')} : null; }`;
    expect(keysByPath(site(`<Bar /><Routes>${TWO}</Routes>`, head))).toEqual({
      '/': 'app bar a',
      '/b': 'app b',
    });
  });

  it("finds routes inside a package's provider", () => {
    const files = site(`<Theme><Routes>${TWO}</Routes></Theme>`, `import { Theme } from 'theme-kit';`);
    expect(keysByPath(files)).toEqual({ '/': 'app a ?', '/b': 'app b ?' });
  });
});

describe('route objects', () => {
  const provided = (records, more) =>
    site('<RouterProvider router={router} />', `const router = createBrowserRouter(${records});`, more);

  it.each([
    [
      'elements made into records',
      `createRoutesFromElements(<Route element={<Outlet />}>${TWO}</Route>)`,
      TWO_PAGES,
    ],
    [
      'Outlet as a component',
      `[{ Component: Outlet, children: [{ index: true, Component: A }] }]`,
      { '/': 'app a' },
    ],
    [
      'each form of lazy',
      `[{ path: '/a', lazy: () => import('./route') },
        { path: '/b', async lazy() { const { default: Page } = await import('./B'); return { element: <Page /> }; } },
        { path: '/c', lazy: { Component: async () => (await import('./B')).default } },
        { path: '/d', lazy: () => import('./B').then((module) => ({ Component: module.default })) }]`,
      { '/a': 'app a', '/b': 'app b', '/c': 'app b', '/d': 'app b' },
    ],
    ['an error element', `[{ path: '/', element: <A />, errorElement: <A /> }]`, { '/': 'app a' }],
  ])('reads %s', (_, records, pages) => {
    const files = provided(records, { 'src/route.js': `export { default as Component } from './A';` });
    expect(keysByPath(files)).toEqual(pages);
    expect(findingsOf(files, { rules: ['no-duplicate-key'] })).toEqual([]);
  });

  it('reads useRoutes', () => {
    const head = `const Pages = () => useRoutes([{ path: '/', element: <A /> }, { path: 'b', element: <B /> }]);`;
    expect(keysByPath(site('<Pages />', head))).toEqual(TWO_PAGES);
  });

  it.each(['{children}<Outlet />', '{useOutlet()}'])(
    'shows the page once in a layout that has %s',
    (inner) => {
      const files = provided(`[{ Component: Frame, children: [{ index: true, Component: A }] }]`, {
        'src/Frame.jsx': jsx(
          'frame',
          inner + mark('end'),
          `import { Outlet, useOutlet } from 'react-router';`,
        ),
      });
      expect(keysByPath(files)).toEqual({ '/': 'app frame a end' });
      expect(findingsOf(files, { rules: ['no-duplicate-key'] })).toEqual([]);
    },
  );

  it('joins a redirect to pages.yaml, and counts a route that only has a loader', () => {
    const files = provided(
      `[{ path: '/', element: <Frame />, children: [{ index: true, element: <Navigate to="start" /> }, { path: 'start', element: <A /> }, { path: 'out', loader }] }]`,
      registered({ home: '/', out: '/out' }),
    );
    expect(slugsByPath(files)).toEqual({ '/start': 'home' });
    expect(driftOf(files)).toEqual([]);
  });

  it('sees no drift where the router cannot be read', () => {
    const files = site(
      '<RouterProvider router={wrap(createBrowserRouter)([])} />',
      '',
      registered({ a: '/a', b: '/b' }),
    );
    expect(driftOf(files)).toEqual([]);
  });
});

describe('starting the app', () => {
  it.each([
    ['ReactDOM.render', `import ReactDOM from 'react-dom'; ReactDOM.render(<App />, root);`],
    [
      'hydration or a fresh start',
      `import { createRoot, hydrateRoot } from 'react-dom/client'; if (isFilled) hydrateRoot(root, <App />); else createRoot(root).render(<App />);`,
    ],
    [
      'a callback',
      `import * as Dom from 'react-dom/client'; prepare().then(() => { Dom.createRoot(root).render(<App />); });`,
    ],
    [
      'createElement',
      `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; createRoot(root).render(createElement(App));`,
    ],
    [
      'a wrapper that is not known',
      `import { createRoot } from 'react-dom/client'; const Root = hot(App); createRoot(root).render(<Root />);`,
    ],
  ])('follows %s', (_, main) => {
    const files = site(`<Routes>${TWO}</Routes>`, '', { 'src/main.jsx': `import App from './App'; ${main}` });
    expect(keysByPath(files)).toEqual(TWO_PAGES);
  });
});

describe('version 5 and wouter', () => {
  const SWITCH = `<Switch><Route path="/b"><B /></Route><Route exact path="/" component={A} />
    <Route path="/c" render={() => <B />} /><Redirect from="/old" to="/b" /><Redirect to="/" /></Switch>`;

  it.each(['react-router-dom', 'wouter'])('reads a Switch of %s', (from) => {
    expect(keysByPath(site(SWITCH, '', {}, from))).toEqual({ ...TWO_PAGES, '/c': 'app b' });
  });

  it('reads a Switch inside a route that is not exact', () => {
    const head = `const Shop = () => <>${mark('shop')}<Switch><Route path="/shop/b" component={B} /></Switch></>;`;
    const markup = '<Switch><Route path="/shop" component={Shop} /><Route path="/" component={A} /></Switch>';
    expect(keysByPath(site(markup, head))).toEqual({ '/shop/b': 'app shop b', '/': 'app a' });
  });

  it('reads a list of paths, and routes with no Switch', () => {
    const markup = `<Route exact path={['/', '/home']} component={A} /><Route path="/b" component={B} />`;
    expect(keysByPath(site(markup))).toEqual(TWO_PAGES);
  });

  it("reads wouter's nested routes", () => {
    const markup =
      '<Route path="/" component={A} /><Route path="/shop" nest><Route path="/b" component={B} /></Route>';
    expect(keysByPath(site(markup, '', {}, 'wouter'))).toEqual({ '/': 'app a', '/shop/b': 'app b' });
  });
});

it('reads routes.ts and root.tsx of the framework mode', () => {
  const outlet = `import { Outlet } from 'react-router';`;
  const files = {
    'app/root.tsx': jsx(
      'root',
      '<Outlet />',
      `${outlet} export const Layout = ({ children }) => <body>${mark('body')}{children}</body>;`,
    ),
    'app/routes.ts': `import { index, layout, prefix, route, type RouteConfig } from '@react-router/dev/routes';
      export default [index('routes/a.tsx'), layout('./frame.tsx', [...prefix('shop', [route(':id', 'routes/b.tsx', { id: 'b' })])])] satisfies RouteConfig;`,
    'app/frame.tsx': jsx('frame', '<Outlet />', outlet),
    'app/routes/a.tsx': jsx('a'),
    'app/routes/b.tsx': jsx('b'),
  };
  expect(keysByPath(files)).toEqual({ '/': 'body root a', '/shop/:id': 'body root frame b' });
});
