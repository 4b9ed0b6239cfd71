<script setup>
defineProps({ id: String, label: String });
</script>

<template>
  <section :data-section="id" :data-section-label="label">
    <slot />
  </section>
</template>
