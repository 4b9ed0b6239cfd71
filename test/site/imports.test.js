import { describe, expect, it } from 'vitest';
import fs from 'node:fs';
import path from 'node:path';
import { jsx, keysByPath, mark, pagesAt } from '../routers/pages.js';
import { makeSite } from '../support/site.js';

const SETTINGS = { pages: { home: 'web/src/pages/Home.tsx' } };
const CARD = { 'web/src/ui/Card.tsx': jsx('card') };
const ELEMENT = mark('card');

const pageWith = (head, tag = 'Card') => ({
  'web/src/pages/Home.tsx': `${head}\nexport default () => <${tag} />;`,
});
const shownBy = (head, files, tag) => keysByPath({ ...pageWith(head, tag), ...files }, SETTINGS)[''];
const options = (compilerOptions, rest) => JSON.stringify({ ...rest, compilerOptions });

describe('finding the file', () => {
  const UI = { paths: { '#ui/*': ['./src/ui/*'] } };
  const vite = (alias, head = '') => ({
    'web/vite.config.ts': `${head}\nexport default defineConfig(() => ({ resolve: { alias: ${alias} } }));`,
  });

  it.each([
    ['no extension', '../ui/Card', {}],
    ['.js for a TypeScript file', '../ui/Card.js', {}],
    ['an index', '../ui', { 'web/src/ui/index.ts': `export { default } from './Card';` }],
    ['@/ with no config', '@/ui/Card', {}],
    ['~/ with no config', '~/ui/Card', { 'web/package.json': '{}' }],
    ['src/ with no config', 'src/ui/Card', {}],
    ['a path from the root', '/src/ui/Card.tsx', {}],
    [
      'paths, with comments',
      '#ui/Card',
      {
        'web/tsconfig.json': `// aliases\n{ "compilerOptions": { "paths": { "#ui/*": ["./none/*", "./src/ui/*",] } } }`,
      },
    ],
    ['baseUrl', 'ui/Card', { 'web/jsconfig.json': options({ baseUrl: 'src' }) }],
    [
      'an extended config',
      'ui/Card',
      {
        'web/tsconfig.json': options({}, { extends: '../base' }),
        'base.json': options({ paths: { 'ui/*': ['./web/src/ui/*'] } }),
      },
    ],
    [
      'a base that is not installed',
      '#ui/Card',
      { 'web/tsconfig.json': options(UI, { extends: 'astro/tsconfigs/strict' }) },
    ],
    [
      'a base that is not generated yet',
      '#ui/Card',
      { 'web/tsconfig.json': options(UI, { extends: './.nuxt/tsconfig.json' }) },
    ],
    [
      'a chain that ends in a base that is not installed',
      '#ui/Card',
      {
        'web/tsconfig.json': options({}, { extends: ['./paths.json'] }),
        'web/paths.json': options(UI, { extends: '@tsconfig/strictest' }),
      },
    ],
    [
      'a reference',
      '#ui/Card',
      {
        'web/tsconfig.json': options({}, { files: [], references: [{ path: './tsconfig.web.json' }] }),
        'web/tsconfig.web.json': options(UI, { extends: '@vue/tsconfig' }),
      },
    ],
    [
      'configs that extend each other',
      '#ui/Card',
      {
        'web/tsconfig.json': options(UI, { extends: './b.json' }),
        'web/b.json': options({}, { extends: './tsconfig.json' }),
      },
    ],
    ['a config that does not parse', '@/ui/Card', { 'web/tsconfig.json': '{ "compilerOptions": ' }],
    [
      'imports in package.json',
      '#ui/Card',
      { 'web/package.json': '{ "imports": { "#ui/*": "./src/ui/*.tsx" } }' },
    ],
    ['an alias made by resolve', '@ui/Card', vite(`{ '@ui': path.resolve(__dirname, 'src', 'ui') }`)],
    [
      'an alias made from a URL',
      '@ui/Card',
      vite(`{ '@ui': fileURLToPath(new URL('./src/ui', import.meta.url)) }`),
    ],
    [
      'an alias in a template',
      '@ui/Card',
      vite("{ '@ui/': `${source}/ui/` }", `const source = resolve(import.meta.dirname, 'src');`),
    ],
    ['aliases in a variable', 'ui/Card', vite('aliases', `const aliases = { ui: '/src/ui' };`)],
    ['a list of aliases', '$ui/Card', vite(`[{ find: '$ui', replacement: resolve('src/ui') }]`)],
    [
      'an alias by a regular expression',
      '#/Card',
      vite(`[{ find: /^#\\//, replacement: resolve('src/ui') + '/' }]`),
    ],
    [
      'an alias for webpack',
      'Ui/Card',
      {
        'web/webpack.config.js': `module.exports = { resolve: { alias: { Ui: path.join(__dirname, 'src/ui') } } };`,
      },
    ],
    [
      'an alias before the usual meaning of @',
      '@/Card',
      { ...vite(`{ '@': resolve('src/ui') }`), 'web/src/Card.tsx': jsx('other') },
    ],
  ])('follows %s', (_, specifier, files) => {
    expect(shownBy(`import Card from '${specifier}';`, { ...CARD, ...files })).toBe('card');
  });

  it.each(['../ui/Gone', '../ui/Card.tsx?raw', 'ui-kit', 'ui/Card'])('leaves %s unresolved', (specifier) => {
    const installed = { 'web/node_modules/ui-kit/index.jsx': jsx('kit') };
    expect(shownBy(`import Card from '${specifier}';`, { ...CARD, ...installed })).toBe('?');
  });

  it('follows a link into a workspace', () => {
    const root = makeSite({
      '.dcs/content.yaml': '',
      ...pageWith(`import Card from '@shop/ui';`),
      'packages/ui/package.json': '{ "name": "@shop/ui", "exports": "./Card.tsx" }',
      'packages/ui/Card.tsx': jsx('card'),
    });
    fs.mkdirSync(path.join(root, 'node_modules/@shop'), { recursive: true });
    fs.symlinkSync(path.join(root, 'packages/ui'), path.join(root, 'node_modules/@shop/ui'), 'junction');
    expect(pagesAt(root, '.dcs/content.yaml', SETTINGS)[0].keys).toEqual(['card']);
  });
});

describe('finding the export', () => {
  it.each([
    [
      'a renamed export',
      `import { Tile as Card } from '../ui';`,
      `export { default as Tile } from './Card';`,
    ],
    [
      'an import that is exported again',
      `import { Card } from '../ui';`,
      `import Own from './Card'; export { Own as Card };`,
    ],
    [
      'a chain of export *',
      `import { Card } from '../ui';`,
      `export * from 'ui-kit'; export * from './cycle'; export * from './named';`,
    ],
    ['a namespace', `import * as ui from '../ui'; const { Card } = ui;`, `export * from './named';`],
    [
      'an exported namespace',
      `import { all } from '../ui'; const Card = all.Card;`,
      `export * as all from './named';`,
    ],
    [
      'an object of components',
      `import ui from '../ui'; const { Card } = ui;`,
      `import Card from './Card'; export default { Card };`,
    ],
    ['lazy', `import { lazy } from 'react'; const Card = lazy(() => import('../ui/Card'));`, ''],
    [
      'lazy with a named export',
      `import React from 'react'; const Card = React.lazy(() => import('../ui/named').then((m) => ({ default: m.Card })));`,
      '',
    ],
    ['require', `const Card = require('../ui/Card').default;`, ''],
  ])('follows %s', (_, head, barrel) => {
    const files = {
      ...CARD,
      'web/src/ui/index.ts': barrel,
      'web/src/ui/cycle.ts': `export * from './index';`,
      'web/src/ui/named.tsx': `export const Other = () => ${mark('other')}; export function Card() { return ${ELEMENT}; }`,
    };
    expect(shownBy(head, files)).toBe('card');
  });

  it.each([
    `export default memo(() => ${ELEMENT});`,
    `const Card = React.memo(React.forwardRef<HTMLElement, {}>((props, ref) => ${ELEMENT})); Card.displayName = 'Card'; export default Card;`,
    `function Inner() { return ${ELEMENT}; } export default forwardRef(function Card() { return <Inner />; }) as Component;`,
    `export default class extends React.Component { render() { return ${ELEMENT}; } }`,
    `const framed = (Inner) => (props) => <Inner {...props} />; export default framed(() => ${ELEMENT});`,
    `export { Card as default }; function Card() { return ${ELEMENT}; }`,
  ])('reads %s', (code) => {
    const files = { 'web/src/ui/Card.tsx': `import React, { memo, forwardRef } from 'react';\n${code}` };
    expect(shownBy(`import Card from '../ui/Card';`, files)).toBe('card');
  });

  it.each([
    `Card.Body = () => ${ELEMENT}; export default Card;`,
    `export default Object.assign(Card, { Body: () => ${ELEMENT} });`,
  ])('reads a member in %s', (code) => {
    const files = { 'web/src/ui/Card.tsx': `const Card = () => ${mark('outer')}; ${code}` };
    expect(shownBy(`import Card from '../ui/Card';`, files, 'Card.Body')).toBe('card');
  });

  it.each([
    ['export * in a circle', `export * from './b';`, `export * from './a';`],
    [
      'a name that two files pass to each other',
      `export { Card } from './b';`,
      `export { Card } from './a';`,
    ],
    ['a file that does not parse', 'export const Card = <', ''],
  ])('leaves %s unresolved', (_, a, b) => {
    expect(shownBy(`import { Card } from '../a';`, { 'web/src/a.tsx': a, 'web/src/b.tsx': b })).toBe('?');
  });
});
