<template>
  <RouterView />
  <footer data-section="footer" data-section-label="Footer">
    <p data-text-key="footer.hours">Open from seven until the bread runs out</p>
  </footer>
</template>
