<script setup lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { LABELS, markdownOf, reasoningOf, sourcesOf } from '@rillmark/chat-page';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/vue';
import { computed } from 'vue';

const { message } = defineProps<{ message: ChatMessage }>();

const plugins = [katex, mermaid, shiki];
const reasoning = computed(() => reasoningOf(message));
</script>

<template>
  <!-- An image's address can carry the conversation to another site, so such an image waits for a click. -->
  <details v-if="reasoning" class="reasoning">
    <summary>{{ reasoning.summary }}</summary>
    <StreamMarkdown v-bind="reasoning.markdown" :plugins :image-origins="[]" />
  </details>
  <StreamMarkdown v-bind="markdownOf(message, plugins)" :image-origins="[]" caret />
  <ol v-if="sourcesOf(message).length > 0" class="sources" :aria-label="LABELS.sources">
    <li v-for="{ id, url, title } in sourcesOf(message)" :key="id">
      <a :href="url" target="_blank" rel="noreferrer">{{ title || url }}</a>
    </li>
  </ol>
</template>
