<script setup>
import PageSection from '../components/PageSection.vue';
</script>

<template>
  <!-- Fault: an id that says nothing. -->
  <PageSection id="section-1" label="Map">
    <h1 data-text-key="map.title">Find us by the ferry</h1>
    <!-- Fault: the footer in App.vue shows this key on the same page. -->
    <p data-text-key="footer.hours">Open from seven until the bread runs out</p>
  </PageSection>
</template>
