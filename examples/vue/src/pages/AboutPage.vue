<script setup>
import EditableText from '@/components/EditableText.vue';
import PageSection from '@/components/PageSection.vue';
</script>

<template>
  <PageSection id="hero" label="Introduction">
    <h1><EditableText page="about" text-key="hero.title" fallback="A workshop in the old mill" /></h1>
  </PageSection>
</template>
