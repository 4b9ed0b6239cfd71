export default defineNuxtConfig({
  app: { head: { title: 'Millpond Cycles' } },
});
