<script setup>
import DefaultTheme from 'vitepress/theme';

const { Layout } = DefaultTheme;
</script>

<template>
  <Layout>
    <template #layout-bottom>
      <footer data-section="footer" data-section-label="Footer">
        <p data-text-key="footer.hours">Open Tuesday to Saturday, nine to five</p>
      </footer>
    </template>
  </Layout>
</template>
