import { describe, expect, test } from 'vitest';
import { explainMissing, nearKeys } from '../../eslint-plugin/content/diagnose.ts';
import { lookup, lookupAll, matching } from '../../eslint-plugin/content/lookup.ts';
import { readContent } from '../../eslint-plugin/content/read-content.ts';

const content = readContent(`
global:
  nav.home: x
  title: x
  home.tagline: x
pages:
  home:
    hero.title: x
    hero.tile: x
    title: x
    tagline: x
    features.0.title: x
    cta: { primary: x }
    "team.lead ": x
  contact:
    contact.title: x
    title: x
    hero.title: x
    form.name: x
  v1.2:
    notes: x
`);
const name = (entry) => entry && `${entry.page ?? 'global'}/${entry.key}`;

describe('lookup', () => {
  test.each([
    ['home', 'title', 'home/title'],
    ['home', 'nav.home', 'global/nav.home'],
    ['home', 'home.hero.title', 'home/hero.title'],
    ['home', 'home.nav.home', 'global/nav.home'],
    ['home', 'home.tagline', 'global/home.tagline'],
    ['contact', 'contact.title', 'contact/contact.title'],
    ['home', 'contact.form.name', undefined],
    ['home', 'constructor', undefined],
    ['absent', 'absent.title', 'global/title'],
    ['global', 'title', 'global/title'],
    ['global', 'global.title', 'global/title'],
    ['home', 'global.title', 'global/title'],
    ['global', 'hero.title', undefined],
    [undefined, 'form.name', 'contact/form.name'],
    [undefined, 'contact.form.name', 'contact/form.name'],
    [undefined, 'v1.2.notes', 'v1.2/notes'],
    [undefined, 'global.nav.home', 'global/nav.home'],
    [undefined, 'home.form.name', undefined],
  ])('on page %s, %s means %s', (page, key, expected) => {
    expect(name(lookup(content, page, key))).toBe(expected);
  });

  test.each([
    ['home', 'title', ['home/title']],
    ['home', 'none', []],
    [undefined, 'title', ['home/title', 'contact/title', 'global/title']],
    [undefined, 'contact.title', ['contact/contact.title']],
    [undefined, 'home.hero.title', ['home/hero.title']],
  ])('on page %s, %s could mean %j', (page, key, expected) => {
    expect(lookupAll(content, page, key).map(name)).toEqual(expected);
  });

  test.each([
    ['home', /^hero\..*$/, ['home/hero.title', 'home/hero.tile']],
    ['home', /^home\.nav\..*$/, ['global/nav.home']],
    ['home', /^tit.*$/, ['home/title']],
    ['home', /^form\..*$/, []],
    ['global', /^global\.t.*$/, ['global/title']],
    [undefined, /^hero\.tit.*$/, ['home/hero.title', 'contact/hero.title']],
    [undefined, /^contact\.(form|nav)\..*$/, ['contact/form.name', 'global/nav.home']],
  ])('on page %s, %s reaches %j', (page, pattern, expected) => {
    expect(matching(content, page, pattern).map(name)).toEqual(expected);
  });
});

describe('a missing key', () => {
  const spelling = (key) => ({ kind: 'spelling', entry: lookup(content, 'home', key) });

  test.each([
    ['home', 'cta.primary', { kind: 'nested' }],
    [undefined, 'home.cta.primary', { kind: 'nested' }],
    ['home', 'home.Hero.Title', spelling('hero.title')],
    ['home', 'team.lead', spelling('team.lead ')],
    ['home', ' nav.home', spelling('nav.home')],
    ['home', 'contact.form.name', { kind: 'other-page', pages: ['contact'] }],
    ['home', 'home.form.name', { kind: 'other-page', pages: ['contact'] }],
    ['global', 'hero.title', { kind: 'other-page', pages: ['home', 'contact'] }],
    ['absent', 'form.name', { kind: 'other-page', pages: ['contact'] }],
    ['absent', 'none', { kind: 'no-page' }],
    ['global', 'none', { kind: 'absent' }],
    [undefined, 'none', { kind: 'absent' }],
  ])('on page %s, %j is explained', (page, key, expected) => {
    expect(explainMissing(content, page, key)).toEqual(expected);
  });

  test.each([
    ['home', 'hero.titel', ['hero.title']],
    ['home', 'hero.Tile', ['hero.tile', 'hero.title']],
    ['home', 'hreo.title', ['hero.title']],
    ['contact', 'contact.form.nane', ['contact.form.name']],
    ['contact', 'contcat.form.name', ['contact.form.name']],
    [undefined, 'form.nam', ['form.name']],
    ['home', 'form.nam', []],
    ['home', 'nav.help', []],
    ['home', 'hero.subtitle', []],
    ['home', 'features.1.title', []],
  ])('on page %s, %s is near %j', (page, key, expected) => {
    expect(nearKeys(content, page, key)).toEqual(expected);
  });

  test('has at most three near keys', () => {
    const crowded = readContent('global: { cards: x, cart: x, care: x, carp: x }');
    expect(nearKeys(crowded, 'home', 'card')).toEqual(['cards', 'cart', 'care']);
  });
});
