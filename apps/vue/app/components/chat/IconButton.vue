<script setup lang="ts">
import { ICONS, type IconName, labelOf } from '@rillmark/chat-page';

defineProps<{
  name: IconName;
  /** What it acts on, for its label. */
  subject?: string;
  /** It can still hold the focus. */
  disabled?: boolean;
}>();
const emit = defineEmits<{ click: [event: MouseEvent] }>();
</script>

<template>
  <button
    type="button"
    class="icon-button"
    :data-icon="name"
    :title="labelOf(name)"
    :aria-label="labelOf(name, subject)"
    :aria-disabled="disabled"
    @click="disabled || emit('click', $event)"
  >
    <svg viewBox="0 0 20 20" aria-hidden="true"><path :d="ICONS[name].path" /></svg>
  </button>
</template>
