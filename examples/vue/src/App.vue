<template>
  <nav>
    <RouterLink to="/">Home</RouterLink>
    <RouterLink to="/about">About</RouterLink>
    <RouterLink to="/services/repairs">Repairs</RouterLink>
  </nav>
  <RouterView />
  <footer data-section="footer" data-section-label="Footer">
    <p data-text-key="footer.hours">Open Tuesday to Saturday, nine to five</p>
  </footer>
</template>
