<script setup lang="ts">
import { LABELS } from '@rillmark/chat-page';

defineProps<{ models: readonly string[]; model?: string }>();
const emit = defineEmits<{ choose: [model: string] }>();
</script>

<template>
  <select
    :aria-label="LABELS.model"
    :value="model"
    @change="emit('choose', ($event.target as HTMLSelectElement).value)"
  >
    <option v-for="key in models" :key>{{ key }}</option>
  </select>
</template>
