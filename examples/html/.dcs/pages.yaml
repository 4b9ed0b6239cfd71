version: 3
siteSlug: millpond-cycles
pages:
  - slug: home
    path: /
    type: static
    title: Home
  - slug: about
    path: /about
    type: static
    title: About
  - slug: repairs
    path: /services/repairs
    type: static
    title: Repairs
