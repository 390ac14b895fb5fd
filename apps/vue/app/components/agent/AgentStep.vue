<script setup lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { endingOf, LABELS, userTextOf } from '@rillmark/chat-page';
import AnswerText from '../chat/AnswerText.vue';
import ToolCall from '../chat/ToolCall.vue';

defineProps<{
  message: ChatMessage;
  /** The name of the node that begins here. */
  heading?: string;
}>();
</script>

<template>
  <article class="message" :data-role="message.role" :aria-label="LABELS[message.role]">
    <h2 v-if="heading" class="node">{{ heading }}</h2>
    <AnswerText v-if="message.role === 'assistant'" :message />
    <ToolCall v-else-if="message.role === 'tool'" :message />
    <p v-else class="bubble" dir="auto">{{ userTextOf(message) }}</p>
    <footer v-if="endingOf(message)"><span class="ending">{{ endingOf(message) }}</span></footer>
  </article>
</template>
