import { describe, expect, it } from 'vitest';
import { lintFile, lintSite, makeSite } from '../support/site.js';
import { exampleFiles, findingsOf, pagesOf } from './pages.js';

const branches = {
  vue: (inner) => `<div v-if="isOpen()">${inner}</div><div v-else>${inner}</div>`,
  jsx: (inner) => `{isOpen() ? <div>${inner}</div> : <div>${inner}</div>}`,
  angular: (inner) => `@if (isOpen()) {<div>${inner}</div>} @else {<div>${inner}</div>}`,
};

function parts(folder, extension) {
  const [banner, text, section] = ['BookingBanner', 'EditableText', 'PageSection'].map(
    (name) => `${folder}/${name}.${extension}`,
  );
  return { banner, wrappers: [text, section], bannerTag: '<BookingBanner />' };
}

function pagesIn(folder, extension, names = ['index', 'about', 'services/repairs']) {
  const [home, about, repairs] = names.map((name) => `${folder}/${name}.${extension}`);
  return { home, about, repairs };
}

const NAMED_PAGES = ['HomePage', 'AboutPage', 'RepairsPage'];

/** `around` lists what stands around every page. Its last file has the footer, unless `footer` says. */
const STACKS = {
  vue: {
    ...parts('src/components', 'vue'),
    ...pagesIn('src/pages', 'vue', NAMED_PAGES),
    around: ['index.html', 'src/App.vue'],
    exclusive: branches.vue,
  },
  nuxt: {
    ...parts('app/components', 'vue'),
    ...pagesIn('app/pages', 'vue'),
    around: ['app/app.vue', 'app/layouts/default.vue'],
    exclusive: branches.vue,
  },
  vitepress: {
    ...parts('docs/.vitepress/theme/components', 'vue'),
    ...pagesIn('docs', 'md'),
    around: ['docs/.vitepress/theme/SiteLayout.vue'],
    exclusive: branches.vue,
  },
  react: {
    ...parts('src/components', 'jsx'),
    ...pagesIn('src/pages', 'jsx', NAMED_PAGES),
    around: ['index.html', 'src/App.jsx', 'src/SiteLayout.jsx'],
    exclusive: branches.jsx,
  },
  'react-data-router': {
    ...parts('src/components', 'tsx'),
    ...pagesIn('src/pages', 'tsx', NAMED_PAGES),
    around: ['index.html', 'src/SiteLayout.tsx'],
    exclusive: branches.jsx,
  },
  'next-app': {
    ...parts('components', 'tsx'),
    ...pagesIn('app', 'tsx', ['(shop)/page', '(story)/about/page', '(shop)/services/repairs/page']),
    around: ['app/layout.tsx'],
    aroundShop: ['app/(shop)/layout.tsx'],
    exclusive: branches.jsx,
  },
  'next-pages': {
    ...parts('components', 'jsx'),
    ...pagesIn('pages', 'jsx'),
    around: ['pages/_app.jsx'],
    exclusive: branches.jsx,
  },
  astro: {
    ...parts('src/components', 'astro'),
    ...pagesIn('src/pages', 'astro'),
    around: ['src/layouts/SiteLayout.astro'],
    exclusive: branches.jsx,
  },
  angular: {
    ...pagesIn('src/app/pages', 'ts', ['home-page', 'about-page', 'repairs-page']),
    banner: 'src/app/components/booking-banner.ts',
    bannerTag: '<app-booking-banner />',
    wrappers: ['src/app/components/editable-text.ts', 'src/app/components/page-section.ts'],
    around: ['src/app/app.ts'],
    footer: 'src/app/app.html',
    exclusive: branches.angular,
  },
};

const FOOTER_KEY = '<p data-text-key="footer.hours">Hours</p>';

function replaced(files, file, from, to) {
  expect(files[file]).toContain(from);
  return { ...files, [file]: files[file].replace(from, to) };
}

const withoutBookingOnRepairs = (files) =>
  replaced(
    files,
    '.dcs/content.yaml',
    'take a day\n    booking.title: Book a slot in the workshop',
    'take a day',
  );

const bySlug = (pages) => Object.fromEntries(pages.map(({ slug, ...page }) => [slug, page]));

describe.each(Object.entries(STACKS))('the %s example', (stack, site) => {
  const { home, about, repairs, banner, bannerTag, wrappers, around, aroundShop = [] } = site;
  const footer = site.footer ?? around.at(-1);
  const files = exampleFiles(stack);

  it('is clean', () => {
    expect(findingsOf(files)).toEqual([]);
  });

  it('has three pages', () => {
    expect(bySlug(pagesOf(files))).toEqual({
      home: {
        path: '/',
        keys: [
          'home.hero.title',
          'home.offers.hire.title',
          'home.offers.tours.title',
          'booking.title',
          'footer.hours',
        ],
        sections: ['hero', 'offers', 'booking', 'footer'],
        components: [...around, ...aroundShop, ...wrappers, banner, home].sort(),
        unresolved: [],
      },
      about: {
        path: '/about',
        keys: ['about.hero.title', 'footer.hours'],
        sections: ['hero', 'footer'],
        components: [...around, ...wrappers, about].sort(),
        unresolved: [],
      },
      repairs: {
        path: '/services/repairs',
        keys: ['repairs.hero.title', 'booking.title', 'footer.hours'],
        sections: ['hero', 'booking', 'footer'],
        components: [...around, ...aroundShop, ...wrappers, banner, repairs].sort(),
        unresolved: [],
      },
    });
  });

  it('has the same pages in a folder below .dcs', () => {
    const moved = Object.entries(files).map(([name, text]) => [
      name.startsWith('.dcs') ? name : `apps/site/${name}`,
      text,
    ]);
    const outline = (pages) => pages.map(({ slug, keys }) => ({ slug, keys }));
    expect(outline(pagesOf(Object.fromEntries(moved)))).toEqual(outline(pagesOf(files)));
  });

  it('has the same pages with no package.json and no main file', () => {
    const rest = Object.entries(files).filter(([name]) => !/^(package\.json|src\/main\.\w+)$/.test(name));
    const outline = (pages) => pages.map(({ slug, keys }) => ({ slug, keys }));
    expect(outline(pagesOf(Object.fromEntries(rest)))).toEqual(outline(pagesOf(files)));
  });

  it("reports a page that repeats its layout's key, in both files", () => {
    expect(findingsOf(replaced(files, about, '</h1>', `</h1>${FOOTER_KEY}`)).sort()).toEqual(
      [about, footer].map((file) => `${file} no-duplicate-key "footer.hours"`).sort(),
    );
  });

  it('reports a component that is used twice', () => {
    expect(findingsOf(replaced(files, repairs, bannerTag, bannerTag + bannerTag))).toEqual([
      `${banner} no-duplicate-section "booking"`,
      `${banner} no-duplicate-key "booking.title"`,
    ]);
  });

  it('spares one key on two routes', () => {
    const marker = '</h1><p data-text-key="note.text">Note</p>';
    const content = replaced(files, '.dcs/content.yaml', 'global:', 'global:\n  note.text: Note');
    expect(findingsOf(replaced(replaced(content, about, '</h1>', marker), repairs, '</h1>', marker))).toEqual(
      [],
    );
  });

  it('spares a component in two branches that exclude each other', () => {
    expect(findingsOf(replaced(files, repairs, bannerTag, site.exclusive(bannerTag)))).toEqual([]);
  });

  it("reports a shared component's key for the one page that lacks it", () => {
    expect(lintSite(withoutBookingOnRepairs(files))).toMatchObject([
      {
        file: banner,
        at: 'booking.title',
        message: expect.stringContaining('"booking.title" is not in content.yaml for page "repairs"'),
      },
    ]);
  });

  it('reports a wrapper that is given no label, at the caller', () => {
    expect(findingsOf(replaced(files, about, ' label="Introduction"', ''))).toEqual([
      `${about} require-section-label "hero"`,
    ]);
  });

  it('gives a file the same findings alone as among all', () => {
    const faulty = replaced(withoutBookingOnRepairs(files), about, '</h1>', `</h1>${FOOTER_KEY}`);
    const all = lintSite(faulty);
    expect(all).toHaveLength(3);
    for (const file of [about, footer, banner, home])
      expect(lintFile(makeSite(faulty), file)).toEqual(all.filter((finding) => finding.file === file));
  });
});

describe('the html example', () => {
  const files = exampleFiles('html');

  it('is clean, though every page has the same hero key', () => {
    expect(findingsOf(files)).toEqual([]);
  });

  it('has three pages', () => {
    expect(pagesOf(files).map(({ slug, path, keys, components }) => [slug, path, keys, components])).toEqual([
      ['about', '/about', ['hero.title', 'footer.hours'], ['about.html']],
      [
        'home',
        '/',
        ['hero.title', 'offers.hire.title', 'offers.tours.title', 'booking.title', 'footer.hours'],
        ['index.html'],
      ],
      [
        'repairs',
        '/services/repairs',
        ['hero.title', 'booking.title', 'footer.hours'],
        ['services/repairs/index.html'],
      ],
    ]);
  });

  it('reports a key that one page has twice', () => {
    expect(findingsOf(replaced(files, 'about.html', '</h1>', `</h1>${FOOTER_KEY}`))).toEqual([
      'about.html no-duplicate-key "footer.hours"',
      'about.html no-duplicate-key "footer.hours"',
    ]);
  });

  it('reports a key for the one page that lacks it', () => {
    expect(findingsOf(withoutBookingOnRepairs(files))).toEqual([
      'services/repairs/index.html no-missing-key "booking.title"',
    ]);
  });
});
