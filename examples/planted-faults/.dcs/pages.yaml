version: 3
siteSlug: quay-bakery
pages:
  - slug: home
    path: /
    type: static
    title: Home
  - slug: visit
    path: /visit
    type: static
    title: Visit
