<script setup lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { toolCallOf } from '@rillmark/chat-page';
import { computed } from 'vue';

const { message } = defineProps<{ message: ChatMessage }>();

const call = computed(() => toolCallOf(message));
</script>

<template>
  <details class="tool-call">
    <summary>{{ call.verb }} <code>{{ message.toolName }}</code></summary>
    <dl>
      <div v-for="{ name, text } in call.details" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ text }}</dd>
      </div>
    </dl>
  </details>
</template>
