<script setup>
import { useTextContent } from '@duffcloudservices/cms';

const props = defineProps({
  page: String,
  textKey: String,
  fallback: String,
});
const { t } = useTextContent({ pageSlug: props.page });
</script>

<template>
  <span :data-text-key="`${page}.${textKey}`">{{ t(textKey, fallback) }}</span>
</template>
