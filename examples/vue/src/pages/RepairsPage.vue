<script setup>
import BookingBanner from '@/components/BookingBanner.vue';
import EditableText from '@/components/EditableText.vue';
import PageSection from '@/components/PageSection.vue';
</script>

<template>
  <PageSection id="hero" label="Introduction">
    <h1><EditableText page="repairs" text-key="hero.title" fallback="Most repairs take a day" /></h1>
  </PageSection>
  <BookingBanner />
</template>
