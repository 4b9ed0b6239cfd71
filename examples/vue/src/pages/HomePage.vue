<script setup>
import BookingBanner from '@/components/BookingBanner.vue';
import EditableText from '@/components/EditableText.vue';
import PageSection from '@/components/PageSection.vue';

const offers = [
  { id: 'hire', title: 'Hire by the day' },
  { id: 'tours', title: 'Guided rides' },
];
</script>

<template>
  <PageSection id="hero" label="Introduction">
    <h1><EditableText page="home" text-key="hero.title" fallback="Bicycles for the towpath" /></h1>
  </PageSection>
  <PageSection id="offers" label="Offers">
    <h2 v-for="offer in offers" :key="offer.id">
      <EditableText page="home" :text-key="`offers.${offer.id}.title`" :fallback="offer.title" />
    </h2>
  </PageSection>
  <BookingBanner />
</template>
