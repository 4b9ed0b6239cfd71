import { describe, expect, it } from 'vitest';
import { driftOf, jsx, keysByPath, mark, registered, slugsByPath } from './pages.js';

const NEXT = { 'package.json': '{ "dependencies": { "next": "*" } }' };
const layout = (key) => jsx(key, '{children}');

describe('the app router', () => {
  it('nests layouts and templates, and leaves out what is no page', () => {
    const files = {
      ...NEXT,
      'src/app/(shop)/layout.tsx': layout('shop'),
      'src/app/(shop)/page.tsx': jsx('home'),
      'src/app/(shop)/loading.tsx': jsx('home'),
      'src/app/(shop)/news/template.tsx': layout('template'),
      'src/app/(shop)/news/[id]/page.tsx': `export { default } from '@/screens/Story';`,
      'src/app/(bare)/layout.tsx': layout('bare'),
      'src/app/(bare)/docs/[[...rest]]/page.tsx': jsx('docs'),
      'src/app/(shop)/@modal/(.)news/page.tsx': jsx('modal'),
      'src/app/_drafts/page.tsx': jsx('draft'),
      'src/app/api/route.ts': 'export const GET = () => null;',
      'src/screens/Story.tsx': jsx('story'),
    };
    expect(keysByPath(files)).toEqual({
      '/': 'shop home',
      '/news/:id': 'shop template story',
      '/docs/*': 'bare docs',
    });
  });

  it('follows async pages, dynamic imports and a test of the path', () => {
    const files = {
      ...NEXT,
      'app/layout.jsx': jsx('root', '<Bar />{children}', `import Bar from './bar';`),
      'app/bar.jsx': `import { usePathname } from 'next/navigation';
        export default function Bar() { if (usePathname().startsWith('/admin')) return null; return ${mark('bar')}; }`,
      'app/page.jsx': `import dynamic from 'next/dynamic'; const Map = dynamic(() => import('./map'), { ssr: false });
        export default async function Page({ params }) { await params; return <Map />; }`,
      'app/map.jsx': jsx('map'),
      'app/admin/page.jsx': jsx('admin'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'root bar map', '/admin': 'root admin' });
  });

  it.each([
    [
      { home: '/', about: '/about' },
      { '/:locale': 'home', '/:locale/about': 'about' },
    ],
    [
      { home: '/en', about: '/en/about' },
      { '/:locale': 'home', '/:locale/about': 'about' },
    ],
    [
      { home: '/', about: '/en/about', sobre: '/es/about' },
      { '/:locale': 'home', '/:locale/about': undefined },
    ],
  ])('joins a language segment to %o', (paths, slugs) => {
    const files = {
      ...NEXT,
      ...registered(paths),
      'app/[locale]/page.jsx': jsx('a'),
      'app/[locale]/about/page.jsx': jsx('b'),
    };
    expect(slugsByPath(files)).toEqual(slugs);
    expect(driftOf(files)).toEqual([]);
  });

  it.each([
    ['an MDX page', { 'app/about/page.mdx': '# About' }],
    ['rewrites', { 'next.config.js': 'module.exports = { async rewrites() { return list; } };' }],
    ['middleware', { 'middleware.ts': 'export default () => null;' }],
    ['a file in public', { 'public/about.html': `<!doctype html>${mark('a')}` }],
  ])('sees no drift with %s', (_, more) => {
    expect(
      driftOf({ ...NEXT, ...registered({ home: '/', about: '/about' }), 'app/page.jsx': jsx('a'), ...more }),
    ).toEqual([]);
  });

  it('takes a segment called app for no second app', () => {
    const files = {
      ...NEXT,
      'src/app/layout.tsx': layout('root'),
      'src/app/app/layout.tsx': layout('inner'),
      'src/app/app/page.tsx': jsx('a'),
    };
    expect(keysByPath(files)).toEqual({ '/app': 'root inner a' });
  });

  it("does not take another app's folders for Next.js", () => {
    const files = {
      'package.json': '{ "dependencies": { "react": "*" } }',
      'src/app/layout.tsx': layout('root'),
      'src/pages/Home.tsx': jsx('a'),
    };
    expect(keysByPath(files)).toEqual({});
  });
});

describe('the pages router', () => {
  const FRAME = `const Frame = ({ children }) => <div>${mark('frame')}{children}</div>;`;
  const USUAL = `const Usual = ({ children }) => <div>${mark('usual')}{children}</div>;`;

  it('follows getLayout', () => {
    const files = {
      ...NEXT,
      'pages/_app.jsx': `${USUAL} export default function App({ Component, pageProps }) {
        const getLayout = Component.getLayout ?? ((page) => <Usual>{page}</Usual>);
        return getLayout(<Component {...pageProps} />); }`,
      'pages/index.jsx': `${FRAME} const Page = () => ${mark('a')}; Page.getLayout = (page) => <Frame>{page}</Frame>; export default Page;`,
      'pages/b.jsx': jsx('b'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'frame a', '/b': 'usual b' });
  });

  it('follows a layout that the page names', () => {
    const files = {
      ...NEXT,
      'pages/_app.jsx': `${USUAL} export default function App({ Component }) { const Layout = Component.Layout || Usual; return <Layout><Component /></Layout>; }`,
      'pages/index.jsx': `${FRAME} export default function Page() { return ${mark('a')}; } Page.Layout = Frame;`,
      'pages/b.jsx': jsx('b'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'frame a', '/b': 'usual b' });
  });

  it('puts _document and a class in _app around each page', () => {
    const files = {
      ...NEXT,
      'pages/_document.jsx': `import { Html, Main } from 'next/document'; export default () => <Html><Main />${mark('end')}</Html>;`,
      'pages/_app.jsx': `import App from 'next/app'; export default class Own extends App { render() { const { Component } = this.props; return <>${mark('app')}<Component /></>; } }`,
      'pages/news/[...rest].jsx': jsx('news'),
      'pages/api/hello.js': 'export default () => null;',
    };
    expect(keysByPath(files)).toEqual({ '/news/*': 'app news end' });
  });

  it('keeps the page when _app is wrapped by a package', () => {
    const files = {
      ...NEXT,
      'pages/_app.jsx': `import { wrap } from 'translations'; export default wrap(({ Component }) => <Component />);`,
      'pages/index.jsx': jsx('a'),
    };
    expect(keysByPath(files)).toEqual({ '/': 'a ?' });
  });

  it('honours pageExtensions', () => {
    const files = {
      'next.config.js': `module.exports = { pageExtensions: ['page.tsx'] };`,
      'pages/_app.page.tsx': `export default ({ Component }) => <>${mark('app')}<Component /></>;`,
      'pages/about/index.page.tsx': jsx('about'),
      'pages/about/Card.tsx': jsx('card'),
    };
    expect(keysByPath(files)).toEqual({ '/about': 'app about' });
  });
});
