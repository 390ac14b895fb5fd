<!-- A message is the same object until it changes, so a delta renders only its own row. -->
<script setup lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { type ChatPage, endingOf, hasFooter, LABELS, userTextOf } from '@rillmark/chat-page';
import { computed } from 'vue';
import AnswerText from './AnswerText.vue';
import FileChips from './FileChips.vue';
import IconButton from './IconButton.vue';
import InlineEditor from './InlineEditor.vue';
import ToolCall from './ToolCall.vue';

const { page, message } = defineProps<{
  page: ChatPage;
  message: ChatMessage;
  isLast: boolean;
  isEditing: boolean;
  /** Whether a reply is being written. */
  isBusy: boolean;
}>();

const versions = computed(() => page.versionsOf(message));
const ending = computed(() => endingOf(message));
</script>

<template>
  <article class="message" :data-id="message.id" :data-role="message.role" :aria-label="LABELS[message.role]">
    <FileChips v-if="message.attachments" :files="message.attachments" />
    <AnswerText v-if="message.role === 'assistant'" :message />
    <ToolCall v-else-if="message.role === 'tool'" :message />
    <p v-else-if="userTextOf(message) && !isEditing" class="bubble" dir="auto">{{ userTextOf(message) }}</p>
    <InlineEditor
      v-if="isEditing"
      :label="LABELS.editMessage"
      :text="message.content"
      @save="page.edit(message, $event)"
      @cancel="page.cancelEditing"
    />
    <footer v-else-if="hasFooter(message)">
      <span v-if="versions.previous || versions.next" class="versions">
        <IconButton
          name="previous"
          :disabled="isBusy || !versions.previous"
          @click="page.showVersion($event, versions.previous)"
        />
        {{ versions.position }}
        <IconButton name="next" :disabled="isBusy || !versions.next" @click="page.showVersion($event, versions.next)" />
      </span>
      <IconButton
        v-if="message.role === 'user'"
        name="edit"
        :disabled="isBusy"
        @click="page.startEditing(message.id)"
      />
      <IconButton v-else-if="isLast" name="regenerate" :disabled="isBusy" @click="page.regenerate" />
      <IconButton v-for="{ key, name, run } in page.actionsOf(message, isLast)" :key="key" :name @click="run" />
      <span v-if="message.model">{{ message.model }}</span>
      <span v-if="ending" class="ending">{{ ending }}</span>
    </footer>
  </article>
</template>
