export const HOME_PAGE = `export default function Home({ text }) {
  return (
    <main>
      <section data-section="hero" data-section-label="Welcome">
        <h1 data-text-key="hero.title">{text.title}</h1>
        <a data-text-key="hero.order">Order a loaf</a>
      </section>
      <section data-section="loaves" data-section-label="Our loaves">
        <h2 data-text-key="loaves.title">{text.loaves}</h2>
      </section>
    </main>
  );
}
`;

const APP = `import { Route, Routes } from 'react-router';
import Home from './Home';
import Visit from './Visit';

export default function App() {
  return (
    <Routes>
      <Route path="/" element={<Home />} />
      <Route path="/visit" element={<Visit />} />
    </Routes>
  );
}
`;

const VISIT_PAGE = `export default function Visit() {
  return (
    <section data-section="map" data-section-label="Map">
      <h1 data-text-key="map.title">Find us by the ferry</h1>
    </section>
  );
}
`;

export const CONTENT = `version: 1
global:
  footer.hours: Open from seven
pages:
  home:
    hero.title: Bread worth getting up for
    loaves.title: Fresh today
    loaves.rye: Dark rye
    loaves.spelt: Seeded spelt
  visit:
    map.title: Find us by the ferry
`;

const PAGES = `version: 3
siteSlug: quay-bakery
pages:
  - { slug: home, path: /, type: static, title: Home }
  - { slug: visit, path: /visit, type: static, title: Visit }
`;

/** A site with nothing installed. Its one fault: content.yaml lacks `hero.order`. */
export const BAKERY = {
  'package.json': JSON.stringify({ type: 'module', dependencies: { 'react-router': '^7.0.0' } }),
  '.dcs/content.yaml': CONTENT,
  '.dcs/pages.yaml': PAGES,
  'src/App.jsx': APP,
  'src/Home.jsx': HOME_PAGE,
  'src/Visit.jsx': VISIT_PAGE,
};

export const MISSING_KEY = 'Text key "hero.order" is not in content.yaml';
