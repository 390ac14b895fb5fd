<script setup lang="ts">
import type { Greeting, Suggestion } from '@rillmark/chat-page';

defineProps<{ greeting: Greeting }>();
const emit = defineEmits<{ suggest: [suggestion: Suggestion] }>();
</script>

<template>
  <div class="welcome">
    <h2>{{ greeting.heading }}</h2>
    <p>{{ greeting.hint }}</p>
    <div>
      <button
        v-for="suggestion in greeting.suggestions"
        :key="suggestion.text"
        type="button"
        class="text-button"
        @click="emit('suggest', suggestion)"
      >
        {{ suggestion.text }}
      </button>
    </div>
  </div>
</template>
