<script setup lang="ts">
import { LABELS } from '@rillmark/chat-page';

defineProps<{ text: string }>();
const emit = defineEmits<{ retry: [] }>();
</script>

<template>
  <p class="failure" role="alert">
    {{ text }}
    <button type="button" class="text-button" @click="emit('retry')">{{ LABELS.retry }}</button>
  </p>
</template>
