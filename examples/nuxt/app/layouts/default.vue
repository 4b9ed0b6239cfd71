<template>
  <nav>
    <NuxtLink to="/">Home</NuxtLink>
    <NuxtLink to="/about">About</NuxtLink>
    <NuxtLink to="/services/repairs">Repairs</NuxtLink>
  </nav>
  <slot />
  <footer data-section="footer" data-section-label="Footer">
    <p data-text-key="footer.hours">Open Tuesday to Saturday, nine to five</p>
  </footer>
</template>
