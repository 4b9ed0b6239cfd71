<script setup>
import PageSection from '../components/PageSection.vue';

const loaves = [
  { id: 'rye', name: 'Dark rye' },
  { id: 'spelt', name: 'Seeded spelt' },
  { id: 'barley', name: 'Barley cob' },
];
</script>

<template>
  <PageSection id="hero" label="Welcome">
    <!-- Fault: a mistyped key. -->
    <h1 data-text-key="hero.titel">Bread worth getting up for</h1>
    <p data-text-key="hero.subtitle">Baked on the quay every morning</p>
  </PageSection>

  <!-- Fault: the wrapper is given no label. -->
  <PageSection id="loaves">
    <!-- Fault: content.yaml has a key for only two of the three loaves. -->
    <h2 v-for="loaf in loaves" :key="loaf.id" :data-text-key="`loaves.${loaf.id}.name`">{{ loaf.name }}</h2>
  </PageSection>
</template>
