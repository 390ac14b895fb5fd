<script setup lang="ts">
import { LABELS, SUGGESTIONS, type Suggestion } from '@rillmark/chat-page';

const emit = defineEmits<{ suggest: [suggestion: Suggestion] }>();
</script>

<template>
  <div class="welcome">
    <h2>{{ LABELS.welcome }}</h2>
    <p>{{ LABELS.hint }}</p>
    <div>
      <button
        v-for="suggestion in SUGGESTIONS"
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
