version: 1
global:
  footer.hours: Open from seven until the bread runs out
pages:
  home:
    hero.title: Bread worth getting up for
    hero.subtitle: Baked on the quay every morning
    loaves.rye.name: Dark rye
    loaves.spelt.name: Seeded spelt
  visit:
    map.title: Find us by the ferry
